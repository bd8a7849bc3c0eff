package dev.conjugo.api;

import static java.util.Objects.requireNonNull;

/**
 * The conditions that an acceptable step meets: one on the decrease in φ, and one on its slope. A {@link LineSearch}
 * can test its trials with them, and {@linkplain LineSearch#claims declare} them so that Conjugo checks its steps. δ
 * and σ are the c₁ and c₂ of Nocedal and Wright. Instances are immutable.
 */
public final class Conditions {
    private static final Inequality ANY_SLOPE = (line, alpha, allowance) -> true;

    /**
     * One condition on a step, for {@link Conditions#of}. When Conjugo checks a search, it evaluates the condition
     * right after the search returns, with the same line and the returned step.
     *
     * @since 0.2
     */
    @FunctionalInterface
    public interface Inequality {
        /**
         * Returns whether the step α meets the condition. It should return false if a value or slope that it reads is
         * NaN.
         *
         * @param allowance the error in φ(α) to tolerate as rounding: ε|φ(0)| after {@link Conditions#forgiving}, and
         *     otherwise 0
         */
        boolean holds(Line line, double alpha, double allowance);
    }

    private final String name;
    private final String constants;
    private final Inequality decrease;
    private final Inequality curvature;
    private final double epsilon;

    private Conditions(String name, String constants, Inequality decrease, Inequality curvature, double epsilon) {
        this.name = requireNonNull(name);
        this.constants = constants;
        this.decrease = requireNonNull(decrease);
        this.curvature = requireNonNull(curvature);
        this.epsilon = epsilon;
    }

    /** Returns Armijo's condition of sufficient decrease, φ(α) ≤ φ(0) + δαφ′(0), with no condition on the slope. */
    public static Conditions armijo(double delta) {
        return new Conditions("sufficient decrease", "δ = " + delta, sufficientDecrease(delta), ANY_SLOPE, 0);
    }

    /** Returns the weak Wolfe conditions: {@linkplain #armijo Armijo's condition}, and φ′(α) ≥ σφ′(0). */
    public static Conditions wolfe(double delta, double sigma) {
        Inequality weak = (line, alpha, allowance) -> line.slope(alpha) >= sigma * line.slope(0);
        return new Conditions("Wolfe", "δ = " + delta + ", σ = " + sigma, sufficientDecrease(delta), weak, 0);
    }

    /** Returns the strong Wolfe conditions: {@linkplain #armijo Armijo's condition}, and |φ′(α)| ≤ σ|φ′(0)|. */
    public static Conditions strongWolfe(double delta, double sigma) {
        Inequality strong = (line, alpha, allowance) -> Math.abs(line.slope(alpha)) <= -sigma * line.slope(0);
        return new Conditions("strong Wolfe", "δ = " + delta + ", σ = " + sigma, sufficientDecrease(delta), strong, 0);
    }

    /**
     * Returns conditions of your own. They may read the search's state, such as the earlier values of f that a
     * non-monotone search keeps.
     *
     * @param name what messages call them. It completes the sentence "Every step met …"
     * @param decrease the condition that {@link #isLowEnough} tests
     * @param curvature the condition that {@link #isFlatEnough} tests
     * @since 0.2
     */
    public static Conditions of(String name, Inequality decrease, Inequality curvature) {
        return new Conditions(name, "", decrease, curvature, 0);
    }

    private static Inequality sufficientDecrease(double delta) {
        return (line, alpha, allowance) ->
                line.value(alpha) - line.value(0) <= delta * alpha * line.slope(0) + allowance;
    }

    /** Returns a copy in which the decrease may fall short by ε|φ(0)|, to allow for rounding errors in f. */
    public Conditions forgiving(double epsilon) {
        return new Conditions(name, constants, decrease, curvature, epsilon);
    }

    /**
     * Returns whether α meets the condition on the decrease. This may evaluate φ(α). Armijo's condition is false if
     * φ(α) is not finite.
     */
    public boolean isLowEnough(Line line, double alpha) {
        return decrease.holds(line, alpha, epsilon * Math.abs(line.value(0)));
    }

    /**
     * Returns whether α meets the curvature condition. This may evaluate φ′(α). Both Wolfe conditions are false if
     * φ′(α) is not finite. For {@link #armijo} the result is always true.
     */
    public boolean isFlatEnough(Line line, double alpha) {
        return curvature.holds(line, alpha, epsilon * Math.abs(line.value(0)));
    }

    @Override
    public String toString() {
        String all = epsilon == 0 ? constants : constants + (constants.isEmpty() ? "" : ", ") + "ε = " + epsilon;
        return all.isEmpty() ? name : name + " (" + all + ")";
    }
}
