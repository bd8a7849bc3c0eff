package dev.conjugo.internal.core.solve;

import dev.conjugo.internal.core.bounds.Bounds;
import dev.conjugo.internal.core.step.Coefficients;
import dev.conjugo.internal.kernel.BoxKernels;
import dev.conjugo.internal.kernel.InnerProducts;
import dev.conjugo.internal.kernel.Kernels;

/**
 * Bounds on the variables. A search follows the projected path P(x + αd), so one step can bring any number of variables to their
 * bounds (Bertsekas 1976). The measure of stationarity is the norm of P(x − g) − x.
 */
final class Box implements FeasibleSet {
    /** A product that a correction shrinks below this fraction has lost bits, and is taken afresh. */
    private static final double CANCELLATION = 1.0 / 256;

    private final Bounds bounds;
    private final Kernels plain;
    private final BoxKernels kernels;
    private final StopRule.Norm norm;

    Box(Bounds bounds, Kernels kernels, StopRule.Norm norm) {
        this.bounds = bounds;
        this.kernels = kernels.within(bounds.lower(), bounds.upper());
        plain = kernels;
        this.norm = norm;
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    @Override
    public void trialPoint(double[] x, double alpha, double[] d, double[] target) {
        kernels.move(x, alpha, d, target);
    }

    @Override
    public double reduceAndMeasure(double[] x, double[] gradient, double[] gp, double[] d, InnerProducts products) {
        kernels.reduceGradient(x, gradient, gp, d, products);
        if (!Double.isFinite(products.gg) && !Double.isFinite(Kernels.largestEntry(gradient))) {
            return products.gg; // The projection would hide an infinite entry.
        }
        // The largest entry stands in where the squares underflow.
        return norm == StopRule.Norm.TWO
                ? Math.max(Math.sqrt(products.projectedSquare), products.largest)
                : products.largest;
    }

    @Override
    public boolean reduceDirection(IterationState state) {
        return record(kernels.reduceDirection(state.current.x, state.gradient(), state.direction()), state);
    }

    @Override
    public boolean formDirection(Coefficients sum, double[] diagonal, IterationState state) {
        double[] sums = kernels.direction(
                state.current.x,
                sum.a(),
                state.gradient(),
                sum.b(),
                state.direction(),
                sum.c(),
                state.previousGradient(),
                diagonal);
        return record(sums, state);
    }

    private static boolean record(double[] sums, IterationState state) {
        state.setDirectionProducts(sums[0], sums[1]);
        return sums[2] != 0;
    }

    @Override
    public void fitDirectionToStep(double alpha, IterationState state, InnerProducts products) {
        if (products.hasMetBounds) {
            double[] sums = kernels.fitDirectionToStep(
                    state.current.x,
                    state.trialPoint(),
                    alpha,
                    state.trialGradient(),
                    state.gradient(),
                    state.direction());
            double square = state.directionLength * state.directionLength;
            boolean cancels =
                    !(square + sums[2] > CANCELLATION * square && state.slope + sums[1] < CANCELLATION * state.slope);
            double[] d = state.direction();
            products.gd = cancels ? plain.dot(state.trialGradient(), d) : products.gd + sums[0];
            state.slope = cancels ? plain.dot(state.gradient(), d) : state.slope + sums[1];
            state.directionLength = Math.sqrt(cancels ? plain.dot(d, d) : square + sums[2]);
        }
    }
}
