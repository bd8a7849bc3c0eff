package dev.conjugo.internal.core.solve;

import dev.conjugo.internal.core.bounds.Bounds;
import dev.conjugo.internal.core.optimality.EvaluatedPoint;
import dev.conjugo.internal.core.optimality.Evaluator;
import dev.conjugo.internal.kernel.InnerProducts;
import dev.conjugo.internal.kernel.Kernels;

/** Evaluates for the checks of {@code gradient: auto}, within the feasible set. The objective never sees an x that is not finite. */
final class CheckEvaluator implements Evaluator {
    private final RunContext context;
    private final RunObjective objective;
    private final boolean usesDifferences;
    private final InnerProducts products = new InnerProducts();

    CheckEvaluator(RunContext context, boolean usesDifferences) {
        this.usesDifferences = usesDifferences;
        this.context = context;
        objective = context.objective();
    }

    @Override
    public Bounds bounds() {
        return context.bounds();
    }

    @Override
    public boolean isGradientByDifferences() {
        return usesDifferences;
    }

    @Override
    public boolean isGradientTrusted() {
        return context.termination().isGradientTrusted();
    }

    @Override
    public double value(double[] x) {
        if (!admit(x)) {
            return Double.NaN;
        }
        double f = objective.isSplit() ? objective.value(x) : objective.valueAndGradient(x, new double[x.length]);
        return Double.isFinite(f) ? f : Double.NaN;
    }

    @Override
    public boolean gradient(double[] x, double[] gradient) {
        if (!admit(x)) {
            return false;
        }
        if (objective.isSplit()) {
            objective.gradient(x, gradient);
        } else if (!Double.isFinite(objective.valueAndGradient(x, gradient))) {
            return false;
        }
        return Double.isFinite(measure(x, gradient));
    }

    @Override
    public EvaluatedPoint evaluate(double[] x) {
        double[] gradient = new double[x.length];
        if (!admit(x)) {
            return new EvaluatedPoint(x, Double.NaN, gradient, Double.NaN);
        }
        double f = objective.valueAndGradient(x, gradient);
        return new EvaluatedPoint(x, f, gradient, measure(x, gradient));
    }

    private double measure(double[] x, double[] gradient) {
        return context.feasibleSet().reduceAndMeasure(x, gradient, gradient, gradient, products);
    }

    private boolean admit(double[] x) {
        context.bounds().project(x);
        return Double.isFinite(Kernels.largestEntry(x));
    }
}
