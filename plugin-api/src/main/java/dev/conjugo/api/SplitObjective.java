package dev.conjugo.api;

/**
 * An objective that can also compute its value or its gradient alone. A line search can then try steps without
 * computing gradients that it does not need. The rules of {@link Objective#valueAndGradient} apply to all three
 * methods.
 */
public interface SplitObjective extends Objective {
    /** Returns f(x), which must be the same number that {@link #valueAndGradient} returns. */
    double value(double[] x);

    /** Writes the gradient at x into every entry of {@code gradient}. */
    void gradient(double[] x, double[] gradient);

    /** Calls {@link #gradient} and then {@link #value}. Override it if the two can share work. */
    @Override
    default double valueAndGradient(double[] x, double[] gradient) {
        gradient(x, gradient);
        return value(x);
    }
}
