package dev.conjugo.internal.plugins.linesearches;

import static dev.conjugo.internal.bracketing.SearchParameters.DELTA;
import static dev.conjugo.internal.bracketing.SearchParameters.ROUNDING;
import static dev.conjugo.internal.bracketing.SearchParameters.SIGMA;
import static dev.conjugo.internal.bracketing.SearchParameters.TRIALS;

import dev.conjugo.api.Conditions;
import dev.conjugo.api.Line;
import dev.conjugo.api.LineSearch;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.internal.bracketing.Bracket;
import dev.conjugo.internal.bracketing.RoundoffTolerance;
import dev.conjugo.internal.bracketing.Trial;
import java.util.Optional;

/**
 * A line search for the weak or the strong Wolfe conditions (Wolfe 1969). It accepts the first trial that meets them,
 * and takes its trials from a {@link Bracket}, which follows Algorithms 3.5 and 3.6 of Nocedal and Wright (2006).
 *
 * <p>Deviations: sufficient decrease is relaxed by a {@link RoundoffTolerance}. {@link Bracket} lists the others.
 */
final class WolfeSearch implements LineSearch {
    private static final String CITATION = "Wolfe 1969";
    private static final Parameter<Double> WEAK_SIGMA = SIGMA.byDefault(0.9);

    static final Part<LineSearch> STRONG = Part.of(
                    LineSearch.class, "strong-wolfe", "The strong Wolfe conditions, by cubic interpolation")
            .formula("φ(α) ≤ φ(0) + δαφ′(0) + ε|φ(0)| and |φ′(α)| ≤ σ|φ′(0)|")
            .citation(CITATION)
            .parameters(DELTA, SIGMA, ROUNDING, TRIALS)
            .factory(arguments -> new WolfeSearch(WolfeConditions.read(arguments, SIGMA, true), arguments.get(TRIALS)));

    static final Part<LineSearch> WEAK = Part.of(
                    LineSearch.class, "wolfe", "The weak Wolfe conditions, by cubic interpolation")
            .formula("φ(α) ≤ φ(0) + δαφ′(0) + ε|φ(0)| and φ′(α) ≥ σφ′(0)")
            .citation(CITATION)
            .note("A step that has sufficient decrease only because of the term"
                    + " in ε must also have φ′(α) ≤ (2δ − 1)φ′(0).")
            .parameters(DELTA, WEAK_SIGMA, ROUNDING, TRIALS)
            .factory(arguments ->
                    new WolfeSearch(WolfeConditions.read(arguments, WEAK_SIGMA, false), arguments.get(TRIALS)));

    private final WolfeConditions conditions;
    private final RoundoffTolerance roundoffTolerance;
    private final int trials;
    private final Bracket bracket = new Bracket();
    private final Trial trial = new Trial();

    private WolfeSearch(WolfeConditions conditions, int trials) {
        this.conditions = conditions;
        roundoffTolerance = conditions.roundoffTolerance();
        this.trials = trials;
    }

    @Override
    public Optional<Conditions> claims() {
        return conditions.asClaims();
    }

    @Override
    public double search(Line line, double firstTrial) {
        double roundoff = roundoffTolerance.forLine(line);
        bracket.reset(line, roundoff);
        double alpha = firstTrial;
        for (int count = 0; count < trials && Double.isFinite(alpha); count++) {
            trial.evaluate(line, alpha);
            if (conditions.accept(trial, line, roundoff)) {
                return alpha;
            }
            alpha = bracket.update(trial, conditions.hasSufficientDecrease(trial, line, roundoff));
        }
        return Double.NaN;
    }
}
