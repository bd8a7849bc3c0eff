package dev.conjugo.internal.plugins.linesearches;

import static dev.conjugo.internal.bracketing.SearchParameters.DELTA;
import static dev.conjugo.internal.bracketing.SearchParameters.ROUNDING;

import dev.conjugo.api.Arguments;
import dev.conjugo.api.Conditions;
import dev.conjugo.api.Line;
import dev.conjugo.api.LineSearch;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.internal.bracketing.RoundoffTolerance;
import dev.conjugo.internal.bracketing.SearchParameters;
import dev.conjugo.internal.bracketing.Trial;
import java.util.Optional;

/**
 * The weak Wolfe conditions by doubling and bisection: Algorithm 4.6 of Lewis and Overton (2013).
 *
 * <p>Deviations: the decrease is relaxed by a {@link RoundoffTolerance}, and a trial that is not finite is too long.
 */
final class WolfeBisection implements LineSearch {
    private static final Parameter<Double> SIGMA = SearchParameters.SIGMA.byDefault(0.9);
    private static final Parameter<Integer> TRIALS = SearchParameters.TRIALS.byDefault(100);

    static final Part<LineSearch> PART = Part.of(
                    LineSearch.class, "wolfe-bisection", "The weak Wolfe conditions, by doubling and bisection")
            .formula("φ(α) ≤ φ(0) + δαφ′(0) + ε|φ(0)| and φ′(α) ≥ σφ′(0)")
            .citation("Lewis, Overton 2013")
            .note("It doubles the step until it is too long, and then bisects. It evaluates"
                    + " the gradient only at steps with sufficient decrease.")
            .note("A step that has sufficient decrease only because of the term"
                    + " in ε must also have φ′(α) ≤ (2δ − 1)φ′(0).")
            .parameters(DELTA, SIGMA, ROUNDING, TRIALS)
            .fallback()
            .factory(WolfeBisection::new);

    private final WolfeConditions conditions;
    private final RoundoffTolerance roundoffTolerance;
    private final int trials;
    private final Trial trial = new Trial();

    private WolfeBisection(Arguments arguments) {
        conditions = WolfeConditions.read(arguments, SIGMA, false);
        roundoffTolerance = conditions.roundoffTolerance();
        trials = arguments.get(TRIALS);
    }

    @Override
    public Optional<Conditions> claims() {
        return conditions.asClaims();
    }

    @Override
    public double search(Line line, double firstTrial) {
        double roundoff = roundoffTolerance.forLine(line);
        double tooShort = 0;
        double tooLong = Double.POSITIVE_INFINITY;
        double alpha = firstTrial;
        for (int count = 0; count < trials && alpha > tooShort && alpha < tooLong; count++) {
            boolean isShort = false;
            if (line.value(alpha) - line.value(0) <= conditions.delta() * alpha * line.slope(0) + roundoff) {
                trial.evaluate(line, alpha);
                if (conditions.accept(trial, line, roundoff)) {
                    return alpha;
                }
                isShort = trial.slope < 0;
            }
            if (isShort) {
                tooShort = alpha;
            } else {
                tooLong = alpha;
            }
            alpha = tooLong == Double.POSITIVE_INFINITY ? 2 * alpha : tooShort + (tooLong - tooShort) / 2;
        }
        return Double.NaN;
    }
}
