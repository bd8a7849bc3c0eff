package dev.conjugo.internal.bracketing;

import dev.conjugo.api.Parameter;

/** The parameters that several searches share. */
public final class SearchParameters {
    public static final Parameter<Double> DELTA = Parameter.real(
                    "delta", "δ, the constant of the sufficient decrease condition, often written c₁")
            .byDefault(1e-4)
            .above(0)
            .below(0.5);
    public static final Parameter<Double> SIGMA = Parameter.real(
                    "sigma", "σ, the constant of the curvature condition, often written c₂")
            .byDefault(0.1)
            .above(0)
            .below(1);
    /** It can be large, because a step whose decrease is within rounding error must still pass a test of its slope. */
    public static final Parameter<Double> ROUNDING = Parameter.real(
                    "rounding", "ε, the relative rounding error in f that the test of decrease tolerates")
            .byDefault(1e-10)
            .atLeast(0)
            .below(1);

    public static final Parameter<Integer> TRIALS = Parameter.integer(
                    "trials", "the largest number of trial steps in one search")
            .byDefault(60)
            .atLeast(1)
            .atMost(1000);

    /** For a search that backtracks only in some of its forms. */
    public static final Parameter<Double> SHRINK = Parameter.real(
                    "shrink", "the factor by which backtracking shortens the trial step")
            .byDefault(0.5)
            .above(0)
            .below(1);

    private SearchParameters() {}

    public static void requireOrder(double delta, double sigma) {
        if (delta >= sigma) {
            throw SIGMA.refuse("must exceed delta (" + delta + "), but is " + sigma);
        }
    }
}
