package dev.conjugo.internal.core.solve;

import dev.conjugo.api.Objective;
import dev.conjugo.api.SplitObjective;
import org.jspecify.annotations.Nullable;

/** The objective with every call counted and held to the limits. Unless it is a {@link SplitObjective}, each call
 * counts as one value and one gradient. */
final class CountedObjective implements SplitObjective {
    private final Objective objective;
    private final PartInstance<?> problem;
    private final Progress progress;
    private final Termination termination;
    private final ErrorAttribution attribution;

    /** Gradients from counted values, if the objective has none of its own. */
    private final @Nullable SplitObjective differences;

    CountedObjective(
            Objective objective,
            PartInstance<?> problem,
            Progress progress,
            Termination termination,
            ErrorAttribution attribution) {
        this.objective = objective;
        this.problem = problem;
        this.progress = progress;
        this.termination = termination;
        this.attribution = attribution;
        differences = objective instanceof CentralDifferences ? new CentralDifferences(this::value) : null;
    }

    /** Whether {@link #value} and {@link #gradient} may be called. */
    boolean isSplit() {
        return objective instanceof SplitObjective;
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        if (differences != null) {
            return differences.valueAndGradient(x, gradient);
        }
        PartInstance<?> caller = attribution.current();
        count(1, 1);
        attribution.enter(problem);
        double f = objective.valueAndGradient(x, gradient);
        attribution.enter(caller);
        return f;
    }

    @Override
    public double value(double[] x) {
        PartInstance<?> caller = attribution.current();
        count(1, 0);
        attribution.enter(problem);
        double f = ((SplitObjective) objective).value(x);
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
