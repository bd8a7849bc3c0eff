package dev.conjugo.internal.plugins.linesearches;

import dev.conjugo.api.Parameter;

/** The parameters that several searches share. */
final class SearchParameters {
    static final Parameter<Double> DELTA = Parameter.real("delta", "δ, the share of the predicted decrease required")
            .byDefault(1e-4)
            .above(0)
            .below(0.5);
    static final Parameter<Double> SIGMA = Parameter.real("sigma", "σ, the share of the first slope that may remain")
            .byDefault(0.1)
            .above(0)
            .below(1);
    /** It can be large, because a step whose decrease is within rounding error must still pass a test of its slope. */
    static final Parameter<Double> ROUNDING = Parameter.real("rounding", "ε, the relative error in f that is forgiven")
            .byDefault(1e-10)
            .atLeast(0)
            .below(1);

    static final Parameter<Integer> TRIALS = Parameter.integer("trials", "the most points tried along one line")
            .byDefault(60)
            .atLeast(1)
            .atMost(1000);

    private SearchParameters() {}

    static void requireOrder(double delta, double sigma) {
        if (delta >= sigma) {
            throw SIGMA.refuse("must exceed delta (" + delta + "), but is " + sigma);
        }
    }
}
