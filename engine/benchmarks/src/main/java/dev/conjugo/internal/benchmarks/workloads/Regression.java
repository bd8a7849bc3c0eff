package dev.conjugo.internal.benchmarks.workloads;

import org.jspecify.annotations.Nullable;

/**
 * A generalised linear model: Σ (A(tᵢ) − yᵢtᵢ) + ½λ‖w‖², where tᵢ = rowᵢ·w + b. The intercept b is the last variable, and has no
 * penalty.
 */
final class Regression extends FusedObjective {
    /** The distribution of y, which decides A. */
    enum Family {
        /** A(t) = log(1 + eᵗ), and y is 0 or 1. */
        LOGISTIC,
        /** A(t) = eᵗ, and y is a count. */
        POISSON
    }

    private final Family family;
    private final FeatureRow[] rows;
    private final double[] targets;
    private final double lambda;

    Regression(Family family, FeatureRow[] rows, double[] targets, double lambda) {
        this.family = family;
        this.rows = rows;
        this.targets = targets;
        this.lambda = lambda;
    }

    @Override
    double evaluate(double[] x, double @Nullable [] g) {
        int intercept = x.length - 1;
        double f = ridge(lambda, x, intercept, g);
        for (int i = 0; i < rows.length; i++) {
            double t = rows[i].dot(x) + x[intercept];
            double mean;
            if (family == Family.LOGISTIC) {
                double small = Math.exp(-Math.abs(t));
                f += Math.max(t, 0) - targets[i] * t + Math.log(1 + small);
                mean = (t > 0 ? 1 : small) / (1 + small);
            } else {
                mean = Math.exp(t);
                f += mean - targets[i] * t;
            }
            if (g != null) {
                rows[i].addTo(g, mean - targets[i]);
                g[intercept] += mean - targets[i];
            }
        }
        return f;
    }
}
