package dev.conjugo.internal.benchmarks.workloads;

import org.jspecify.annotations.Nullable;

/**
 * ½‖Kx − b‖² + λ Σ √(|∇x|² + ε²) on a square picture: the total variation of Rudin, Osher and Fatemi, smoothed by ε. K is a blur,
 * or else the identity. ∇x is the forward differences, which are 0 across the edge.
 */
final class ImageRestoration extends FusedObjective {
    private final int side;
    private final double[] observed;
    private final @Nullable GaussianBlur blur;
    private final double lambda;
    private final double epsilon;
    private final double[] residual;

    ImageRestoration(int side, double[] observed, @Nullable GaussianBlur blur, double lambda, double epsilon) {
        this.side = side;
        this.observed = observed;
        this.blur = blur;
        this.lambda = lambda;
        this.epsilon = epsilon;
        residual = new double[observed.length];
    }

    @Override
    double evaluate(double[] x, double @Nullable [] g) {
        // The misfit goes first, as it overwrites g.
        return misfit(x, g) + totalVariation(x, g);
    }

    private double misfit(double[] x, double @Nullable [] g) {
        applyK(x, residual);
        double squares = 0;
        for (int i = 0; i < x.length; i++) {
            residual[i] -= observed[i];
            squares += residual[i] * residual[i];
        }
        if (g != null) {
            applyK(residual, g);
        }
        return squares / 2;
    }

    private void applyK(double[] from, double[] to) {
        if (blur == null) {
            System.arraycopy(from, 0, to, 0, from.length);
        } else {
            blur.apply(from, to);
        }
    }

    private double totalVariation(double[] x, double @Nullable [] g) {
        double sum = 0;
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                int here = row * side + column;
                int right = column + 1 < side ? here + 1 : here;
                int below = row + 1 < side ? here + side : here;
                double dx = x[right] - x[here];
                double dy = x[below] - x[here];
                double length = Math.sqrt(dx * dx + dy * dy + epsilon * epsilon);
                sum += length;
                if (g != null) {
                    double factor = lambda / length;
                    g[here] -= factor * (dx + dy);
                    g[right] += factor * dx;
                    g[below] += factor * dy;
                }
            }
        }
        return lambda * sum;
    }
}
