package dev.conjugo.internal.core.solve;

import dev.conjugo.api.Objective;
import dev.conjugo.api.SplitObjective;
import dev.conjugo.internal.core.bounds.Bounds;
import dev.conjugo.internal.core.difference.CentralDifferences;
import org.jspecify.annotations.Nullable;

/**
 * The objective with every call counted and held to the limits. Unless it is a {@link SplitObjective}, each call counts as one
 * value and one gradient. The first call must be to {@link #valueAndGradient}, at the start.
 */
final class CountedObjective implements RunObjective {
    private final Objective objective;
    private final PartInstance<?> problem;
    private final Progress progress;
    private final Termination termination;
    private final ErrorAttribution attribution;
    /** Gradients from counted values, if the objective has none of its own. */
    private final @Nullable CentralDifferences differences;
    /** Until the first call. */
    private @Nullable ObjectiveContract contract;

    /** @param start equal to the first call's x, but another array */
    CountedObjective(
            Objective objective,
            PartInstance<?> problem,
            double[] start,
            Bounds bounds,
            Progress progress,
            Termination termination,
            ErrorAttribution attribution) {
        this.objective = objective;
        this.problem = problem;
        this.progress = progress;
        this.termination = termination;
        this.attribution = attribution;
        contract = new ObjectiveContract(start);
        differences = objective instanceof CentralDifferences
                ? new CentralDifferences(this::countedValue, start.length, bounds)
                : null;
    }

    @Override
    public boolean isSplit() {
        return objective instanceof SplitObjective;
    }

    boolean usesDifferences() {
        return differences != null;
    }

    /** The least slope that the latest gradient could show. It is 0 unless the gradient comes from differences. */
    double resolution() {
        return differences == null ? 0 : differences.resolution();
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        if (differences != null) {
            return differences.valueAndGradient(x, gradient);
        }
        PartInstance<?> caller = attribution.current();
        count(1, 1);
        attribution.enter(problem);
        double f = contract == null ? objective.valueAndGradient(x, gradient) : firstCall(contract, x, gradient);
        attribution.enter(caller);
        return f;
    }

    private double firstCall(ObjectiveContract checks, double[] x, double[] gradient) {
        contract = null;
        ObjectiveContract.markUnwritten(gradient);
        double f = objective.valueAndGradient(x, gradient);
        checks.requireUnchanged(x);
        ObjectiveContract.requireWritten(f, gradient);
        return f;
    }

    @Override
    public double value(double[] x) {
        return differences != null ? differences.value(x) : countedValue(x);
    }

    private double countedValue(double[] x) {
        PartInstance<?> caller = attribution.current();
        count(1, 0);
        attribution.enter(problem);
        double f = objective instanceof CentralDifferences given
                ? given.function().applyAsDouble(x)
                : ((SplitObjective) objective).value(x);
        if (contract != null) {
            contract.requireUnchanged(x);
            contract = null;
        }
        attribution.enter(caller);
        return f;
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        if (differences != null) {
            differences.gradient(x, gradient);
            return;
        }
        PartInstance<?> caller = attribution.current();
        count(0, 1);
        attribution.enter(problem);
        ((SplitObjective) objective).gradient(x, gradient);
        attribution.enter(caller);
    }

    private void count(int values, int gradients) {
        termination.beforeEvaluation(values, gradients);
        progress.valueEvaluations += values;
        progress.gradientEvaluations += gradients;
    }
}
