package dev.conjugo.internal.core.solve;

/**
 * Keeps the first step of a fit from leaping. From a poor start, the lowest point along −g is often on a plateau, where a rate has
 * grown until its term has vanished. A shorter step lets the method learn some curvature first.
 */
final class FirstStepGuard {
    /** The most by which a leap may change any variable, as a fraction of its start. */
    private static final double LONGEST = 0.3;
    /** A step is no leap if the trapezium rule on its slopes gives its decrease to this fraction, as on a quadratic. */
    private static final double QUADRATIC = 0.01;

    private FirstStepGuard() {}

    /** The step to take in place of one that the search has accepted. */
    static double shorten(double alpha, IterationState state, LineFunction line) {
        double longest = alpha;
        for (int i = 0; i < state.direction().length; i++) {
            if (state.current.x[i] != 0) {
                longest = Math.min(longest, LONGEST * Math.abs(state.current.x[i] / state.direction()[i]));
            }
        }
        double decrease = line.value(0) - line.value(alpha);
        double trapezium = -alpha * (line.slope(0) + line.slope(alpha)) / 2;
        if (longest == alpha || Math.abs(decrease - trapezium) <= QUADRATIC * decrease) {
            return alpha;
        }
        if (line.isAcceptableStep(longest) && line.value(longest) < line.value(0)) {
            return longest;
        }
        line.valueAndSlope(alpha); // The step that is taken must be the latest trial.
        return alpha;
    }
}
