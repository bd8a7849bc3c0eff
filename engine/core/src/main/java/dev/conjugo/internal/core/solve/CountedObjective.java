package dev.conjugo.internal.core.solve;

import dev.conjugo.api.Objective;
import dev.conjugo.api.SplitObjective;
import org.jspecify.annotations.Nullable;

/** The objective behind the referee. One that is not split pays for both value and gradient at every call. */
final class CountedObjective implements Objective {
    private final Objective objective;
    private final Referee referee;

    /** Gradients from counted values, if the objective has none of its own. */
    private final @Nullable SplitObjective differences;

    CountedObjective(Objective objective, Referee referee) {
        this.objective = objective;
        this.referee = referee;
        differences = objective instanceof CentralDifferences ? new CentralDifferences(this::value) : null;
    }

    boolean isSplit() {
        return objective instanceof SplitObjective;
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        if (differences != null) {
            return differences.valueAndGradient(x, gradient);
        }
        Stage<?> caller = referee.charge(1, 1);
        double f = objective.valueAndGradient(x, gradient);
        referee.call(caller);
        return f;
    }

    /** Only if {@link #isSplit}. */
    double value(double[] x) {
        Stage<?> caller = referee.charge(1, 0);
        double f = ((SplitObjective) objective).value(x);
        referee.call(caller);
        return f;
    }

    /** Only if {@link #isSplit}. */
    void gradient(double[] x, double[] gradient) {
        if (differences != null) {
            differences.gradient(x, gradient);
            return;
        }
        Stage<?> caller = referee.charge(0, 1);
        ((SplitObjective) objective).gradient(x, gradient);
        referee.call(caller);
    }
}
