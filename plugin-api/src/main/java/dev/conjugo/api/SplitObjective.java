package dev.conjugo.api;

/** An objective that can also give its value or its gradient alone, which saves evaluations. */
public interface SplitObjective extends Objective {
    /** Returns f(x), the same number that {@link #valueAndGradient} would. */
    double value(double[] x);

    /** Overwrites every entry of {@code gradient}. */
    void gradient(double[] x, double[] gradient);

    /** Override this where the two share work. */
    @Override
    default double valueAndGradient(double[] x, double[] gradient) {
        gradient(x, gradient);
        return value(x);
    }
}
