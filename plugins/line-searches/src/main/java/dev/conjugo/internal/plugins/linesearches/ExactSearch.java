package dev.conjugo.internal.plugins.linesearches;

import static dev.conjugo.internal.plugins.linesearches.SearchParameters.ROUNDING;

import dev.conjugo.api.Conditions;
import dev.conjugo.api.Line;
import dev.conjugo.api.LineSearch;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import java.util.Optional;

/** Closes a {@link Bracket} on a local minimiser. */
final class ExactSearch implements LineSearch {
    private static final Parameter<Double> TOLERANCE = Parameter.real(
                    "tolerance", "the share of the first slope that may remain")
            .byDefault(1e-8)
            .atLeast(0)
            .below(1);
    private static final Parameter<Integer> TRIALS = SearchParameters.TRIALS.byDefault(100);
    /** A bracket this narrow, relative to α, has met the rounding in the slope. */
    private static final double NARROWEST = 1e-13;

    static final Part<LineSearch> PART = Part.of(LineSearch.class, "exact", "A local minimiser along the line")
            .formula("φ(α) ≤ φ(0) + ε|φ(0)| and |φ′(α)| ≤ tolerance·|φ′(0)|")
            .note("Where rounding puts that slope out of reach, it takes a point at which the slope changes sign.")
            .parameters(TOLERANCE, ROUNDING, TRIALS)
            .factory(arguments -> new ExactSearch(
                    new WolfeConditions(0, arguments.get(TOLERANCE), arguments.get(ROUNDING), true),
                    arguments.get(TRIALS)));

    private final WolfeConditions conditions;
    private final Allowance allowance;
    private final int trials;
    private final Bracket bracket = new Bracket();
    private final Trial trial = new Trial();

    private ExactSearch(WolfeConditions conditions, int trials) {
        this.conditions = conditions;
        allowance = conditions.allowance();
        this.trials = trials;
    }

    @Override
    public Optional<Conditions> claims() {
        // At a kink, no slope is small.
        return Optional.of(Conditions.armijo(0).forgiving(conditions.rounding()));
    }

    @Override
    public double search(Line line, double firstTrial) {
        double noise = allowance.on(line);
        bracket.open(line, noise);
        double alpha = firstTrial;
        for (int count = 0; count < trials && Double.isFinite(alpha); count++) {
            trial.evaluate(line, alpha);
            if (conditions.accept(trial, line, noise)) {
                return alpha;
            }
            boolean decreases = conditions.decreases(trial, line, noise);
            boolean repeats = bracket.isClosed() && (isSamePoint(bracket.low) || isSamePoint(bracket.high));
            double next = bracket.narrow(trial, decreases);
            boolean changesSign = bracket.isClosed() && bracket.high.slope >= 0;
            boolean exhausted = Double.isNaN(next) || bracket.high.alpha - bracket.low.alpha <= NARROWEST * alpha;
            if (changesSign && decreases && (exhausted || (repeats && isNearlyFlat(line)))) {
                return alpha;
            }
            alpha = next;
        }
        return Double.NaN;
    }

    /** Two steps that differ by less than x can resolve lead to one point. */
    private boolean isSamePoint(Trial end) {
        return trial.rise == end.rise && trial.slope == end.slope;
    }

    /** Guards against a repeat that only shows a straight stretch whose values rounding has hidden. */
    private boolean isNearlyFlat(Line line) {
        return Math.abs(trial.slope) <= -0.1 * line.slope(0);
    }
}
