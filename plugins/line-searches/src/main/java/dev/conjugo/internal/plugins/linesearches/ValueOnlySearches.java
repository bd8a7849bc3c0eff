package dev.conjugo.internal.plugins.linesearches;

import static dev.conjugo.internal.bracketing.SearchParameters.DELTA;

import dev.conjugo.api.Arguments;
import dev.conjugo.api.LineSearch;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.internal.bracketing.SearchParameters;

/**
 * The line searches that evaluate no gradient: backtracking (Armijo 1966), which is Algorithm 3.1 of Nocedal and Wright
 * (2006), and doubling and bisection to the conditions of Goldstein (1965).
 *
 * <p>Deviations: each test of a value is relaxed by ε|φ(0)|, and a value that is not finite means too long a step.
 */
final class ValueOnlySearches {
    /** Small, because these searches have no slope to check a step whose decrease is within rounding error. */
    private static final Parameter<Double> ROUNDING = SearchParameters.ROUNDING.byDefault(1e-15);

    private static final Parameter<Integer> TRIALS = SearchParameters.TRIALS.byDefault(100);
    private static final Parameter<Double> SHRINK = Parameter.real(
                    "shrink", "the factor by which backtracking shortens the trial step")
            .byDefault(0.5)
            .above(0)
            .below(1);
    private static final Parameter<Double> GOLDSTEIN_DELTA = DELTA.byDefault(0.25);

    static final Part<LineSearch> ARMIJO = Part.of(
                    LineSearch.class, "armijo", "Backtracking until the sufficient decrease condition holds")
            .formula("φ(α) ≤ φ(0) + δαφ′(0) + ε|φ(0)|")
            .citation("Armijo 1966")
            .note("Backtracking only shortens the step, so use a first trial that"
                    + " can grow again, such as unit or quadratic-probe.")
            .parameters(DELTA, SHRINK, ROUNDING, TRIALS)
            .factory(ValueOnlySearches::armijo);

    static final Part<LineSearch> GOLDSTEIN = Part.of(
                    LineSearch.class, "goldstein", "The Goldstein conditions, by doubling and bisection")
            .formula("φ(0) + (1 − δ)αφ′(0) − ε|φ(0)| ≤ φ(α) ≤ φ(0) + δαφ′(0) + ε|φ(0)|")
            .citation("Goldstein 1965")
            .parameters(GOLDSTEIN_DELTA, ROUNDING, TRIALS)
            .factory(ValueOnlySearches::goldstein);

    private ValueOnlySearches() {}

    private static LineSearch armijo(Arguments arguments) {
        double delta = arguments.get(DELTA);
        double shrink = arguments.get(SHRINK);
        double rounding = arguments.get(ROUNDING);
        int trials = arguments.get(TRIALS);
        return (line, firstTrial) -> {
            double roundoff = rounding * Math.abs(line.value(0));
            double alpha = firstTrial;
            for (int count = 0; count < trials && alpha > 0; count++) {
                double valueChange = line.value(alpha) - line.value(0);
                if (Double.isFinite(valueChange) && valueChange <= delta * alpha * line.slope(0) + roundoff) {
                    return alpha;
                }
                alpha *= shrink;
            }
            return Double.NaN;
        };
    }

    private static LineSearch goldstein(Arguments arguments) {
        double delta = arguments.get(GOLDSTEIN_DELTA);
        double rounding = arguments.get(ROUNDING);
        int trials = arguments.get(TRIALS);
        return (line, firstTrial) -> {
            double roundoff = rounding * Math.abs(line.value(0));
            double tooShort = 0;
            double tooLong = Double.POSITIVE_INFINITY;
            double alpha = firstTrial;
            for (int count = 0; count < trials && alpha > tooShort && alpha < tooLong; count++) {
                double valueChange = line.value(alpha) - line.value(0);
                double predicted = alpha * line.slope(0);
                if (!Double.isFinite(valueChange) || valueChange > delta * predicted + roundoff) {
                    tooLong = alpha;
                } else if (valueChange < (1 - delta) * predicted - roundoff) {
                    tooShort = alpha;
                } else {
                    return alpha;
                }
                alpha = tooLong == Double.POSITIVE_INFINITY ? 2 * alpha : tooShort + (tooLong - tooShort) / 2;
            }
            return Double.NaN;
        };
    }
}
