package dev.conjugo.internal.core.solve;

import dev.conjugo.internal.core.bounds.Bounds;
import dev.conjugo.internal.core.optimality.EvaluatedPoint;
import dev.conjugo.internal.core.step.Coefficients;
import dev.conjugo.internal.kernel.InnerProducts;
import dev.conjugo.internal.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * The objective and the feasible set in the variables z of some {@link Scales}. The measure of stationarity stays the one in x.
 * The first call, which an algorithm makes at its start, is answered from what is known already.
 */
final class ScaledProblem implements RunObjective, FeasibleSet {
    private final RunContext original;
    private final Scales scales;
    private final FeasibleSet scaledSet;
    private @Nullable EvaluatedPoint start;

    // Room for vectors in x. Without scales they are not needed.
    private final double[] point;
    private final double[] vector;
    private final InnerProducts products = new InnerProducts();

    ScaledProblem(RunContext original, Scales scales, EvaluatedPoint start) {
        this.original = original;
        this.scales = scales;
        this.start = start;
        scaledSet = scales.isNone()
                ? original.feasibleSet()
                : FeasibleSet.of(
                        original.bounds().dividedBy(scales::of, start.n()),
                        original.kernels(),
                        original.termination().norm());
        point = new double[scales.isNone() ? 0 : start.n()];
        vector = new double[point.length];
    }

    RunContext context() {
        return new RunContext(
                this,
                scales.isNone() ? scaledSet : this,
                original.progress(),
                original.termination(),
                original.attribution(),
                original.kernels(),
                original.guardsFirstStep());
    }

    /** The x of this z, in an array that the next call overwrites. */
    double[] unscaled(double[] z) {
        return scales.isNone()
                ? z
                : original.bounds().project(scales.multiply(z, point)); // A bound may have underflowed.
    }

    // The objective.

    @Override
    public boolean isSplit() {
        return original.objective().isSplit();
    }

    @Override
    public double value(double[] z) {
        return isReachable(z) ? original.objective().value(unscaled(z)) : Double.NaN;
    }

    @Override
    public void gradient(double[] z, double[] gradient) {
        if (isReachable(z)) {
            original.objective().gradient(unscaled(z), gradient);
            scale(gradient);
        } else {
            gradient[0] = Double.NaN;
        }
    }

    @Override
    public double valueAndGradient(double[] z, double[] gradient) {
        EvaluatedPoint known = start;
        if (known != null) {
            start = null;
            scales.multiply(known.gradient(), gradient);
            return known.f();
        }
        double f = isReachable(z) ? original.objective().valueAndGradient(unscaled(z), gradient) : Double.NaN;
        scale(gradient);
        return f;
    }

    /** A finite z may stand for an x that overflows. */
    private boolean isReachable(double[] z) {
        return scales.isNone() || Double.isFinite(Kernels.largestEntry(unscaled(z)));
    }

    private void scale(double[] gradient) {
        if (!scales.isNone()) {
            scales.multiply(gradient, gradient);
        }
    }

    // The feasible set.

    @Override
    public Bounds bounds() {
        return scaledSet.bounds();
    }

    @Override
    public void trialPoint(double[] z, double alpha, double[] d, double[] target) {
        scaledSet.trialPoint(z, alpha, d, target);
    }

    @Override
    public double reduceAndMeasure(double[] z, double[] gradient, double[] gp, double[] d, InnerProducts scaled) {
        scaledSet.reduceAndMeasure(z, gradient, gp, d, scaled);
        scales.divide(gradient, vector);
        return original.feasibleSet().reduceAndMeasure(unscaled(z), vector, vector, vector, products);
    }

    @Override
    public boolean reduceDirection(IterationState state) {
        return scaledSet.reduceDirection(state);
    }

    @Override
    public boolean formDirection(Coefficients sum, double[] diagonal, IterationState state) {
        return scaledSet.formDirection(sum, diagonal, state);
    }

    @Override
    public void fitDirectionToStep(double alpha, IterationState state, InnerProducts scaled) {
        scaledSet.fitDirectionToStep(alpha, state, scaled);
    }
}
