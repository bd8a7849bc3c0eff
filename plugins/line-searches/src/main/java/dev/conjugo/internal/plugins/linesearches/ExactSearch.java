package dev.conjugo.internal.plugins.linesearches;

import static dev.conjugo.internal.bracketing.SearchParameters.ROUNDING;

import dev.conjugo.api.Conditions;
import dev.conjugo.api.Line;
import dev.conjugo.api.LineSearch;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.internal.bracketing.Bracket;
import dev.conjugo.internal.bracketing.RoundoffTolerance;
import dev.conjugo.internal.bracketing.SearchParameters;
import dev.conjugo.internal.bracketing.Trial;
import java.util.Optional;

/** An exact line search: it shrinks a {@link Bracket} until the slope is nearly zero, or until rounding stops it. */
final class ExactSearch implements LineSearch {
    private static final Parameter<Double> TOLERANCE = Parameter.real(
                    "tolerance", "the largest accepted slope, as a fraction of the slope at α = 0")
            .byDefault(1e-8)
            .atLeast(0)
            .below(1);
    private static final Parameter<Integer> TRIALS = SearchParameters.TRIALS.byDefault(100);
    /** In a bracket this narrow, relative to α, the slopes are only rounding error. */
    private static final double MIN_RELATIVE_WIDTH = 1e-13;

    static final Part<LineSearch> PART = Part.of(
                    LineSearch.class,
                    "exact",
                    "An exact line search, which finds a local minimiser along the direction")
            .formula("φ(α) ≤ φ(0) + ε|φ(0)| and |φ′(α)| ≤ tolerance·|φ′(0)|")
            .note("If rounding errors prevent so small a slope, it accepts a point at which the slope changes sign.")
            .parameters(TOLERANCE, ROUNDING, TRIALS)
            .factory(arguments -> new ExactSearch(
                    new WolfeConditions(0, arguments.get(TOLERANCE), arguments.get(ROUNDING), true),
                    arguments.get(TRIALS)));

    private final WolfeConditions conditions;
    private final RoundoffTolerance roundoffTolerance;
    private final int trials;
    private final Bracket bracket = new Bracket();
    private final Trial trial = new Trial();

    private ExactSearch(WolfeConditions conditions, int trials) {
        this.conditions = conditions;
        roundoffTolerance = conditions.roundoffTolerance();
        this.trials = trials;
    }

    @Override
    public Optional<Conditions> claims() {
        // It claims no curvature condition, because a minimiser at a kink has no small slope.
        return Optional.of(Conditions.armijo(0).forgiving(conditions.rounding()));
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
            boolean decreases = conditions.hasSufficientDecrease(trial, line, roundoff);
            boolean repeats = bracket.isBracketed() && (isSamePoint(bracket.low) || isSamePoint(bracket.high));
            double next = bracket.update(trial, decreases);
            boolean changesSign = bracket.isBracketed() && bracket.high.slope >= 0;
            boolean exhausted =
                    Double.isNaN(next) || bracket.high.alpha - bracket.low.alpha <= MIN_RELATIVE_WIDTH * alpha;
            if (changesSign && decreases && (exhausted || (repeats && isNearlyFlat(line)))) {
                return alpha;
            }
            alpha = next;
        }
        return Double.NaN;
    }

    /** Whether the trial repeats an end, as it does when x + αd rounds to the same point for both steps. */
    private boolean isSamePoint(Trial end) {
        return trial.valueChange == end.valueChange && trial.slope == end.slope;
    }

    /** Equal values and slopes also occur where φ is linear and its change is lost in rounding. This excludes that. */
    private boolean isNearlyFlat(Line line) {
        return Math.abs(trial.slope) <= -0.1 * line.slope(0);
    }
}
