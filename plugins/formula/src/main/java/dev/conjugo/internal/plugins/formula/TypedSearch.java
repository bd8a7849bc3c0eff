package dev.conjugo.internal.plugins.formula;

import static dev.conjugo.internal.bracketing.SearchParameters.SHRINK;
import static dev.conjugo.internal.expression.FormulaParameters.WHERE;

import dev.conjugo.api.Arguments;
import dev.conjugo.api.Conditions;
import dev.conjugo.api.Line;
import dev.conjugo.api.LineSearch;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.internal.bracketing.Bracket;
import dev.conjugo.internal.bracketing.RoundoffTolerance;
import dev.conjugo.internal.bracketing.SearchParameters;
import dev.conjugo.internal.bracketing.Trial;
import dev.conjugo.internal.expression.TypedRules;
import dev.conjugo.internal.expression.stage.LineCondition;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A line search whose conditions are typed. Its trials are those of the bundled search with conditions of the same form: Wolfe's if
 * the second condition reads the slope, Goldstein's if it does not, and Armijo's if there is none.
 */
final class TypedSearch implements LineSearch {
    private static final Parameter<String> DECREASE =
            Parameter.text("decrease", "the sufficient decrease condition, which fails if the step is too long");
    private static final Parameter<String> CURVATURE = Parameter.text(
                    "curvature",
                    "the curvature condition, which fails if the step is too short or too far past the minimum")
            .optional();
    private static final Parameter<Double> ROUNDING = Parameter.real(
                    "rounding",
                    "ε, the relative rounding error in f that the conditions tolerate; by"
                            + " default 1e-10 if curvature uses dphi, and otherwise 1e-15")
            .optional()
            .atLeast(0)
            .below(1);
    private static final Parameter<Integer> TRIALS = SearchParameters.TRIALS.byDefault(100);

    private final LineCondition decrease;
    private final @Nullable LineCondition curvature;
    private final boolean interpolates;
    private final double rounding;
    private final double shrink;
    private final int trials;
    private final RoundoffTolerance roundoffTolerance;
    private final Bracket bracket = new Bracket();
    private final Trial trial = new Trial();

    private double roundoff;
    private long steps;

    // The step that the last search found, if it did. The conditions remember it only when the next
    // search begins, so that until then they still judge the last line.
    private double found = Double.NaN;
    private double valueAtFound;
    private double slopeAtFound;

    private TypedSearch(Arguments arguments, Cache cache) {
        decrease = condition(DECREASE, ConditionWarnings::ofDecrease, arguments, cache);
        curvature = arguments.find(CURVATURE).isPresent()
                ? condition(CURVATURE, ConditionWarnings::ofCurvature, arguments, cache)
                : null;
        interpolates = curvature != null && curvature.readsSlope();
        // A large allowance is safe only where the slope can check a decrease that is within it.
        rounding = arguments.find(ROUNDING).orElse(interpolates ? 1e-10 : 1e-15);
        roundoffTolerance = new RoundoffTolerance(rounding);
        shrink = arguments.get(SHRINK);
        trials = arguments.get(TRIALS);
    }

    static Part<LineSearch> part(Cache cache) {
        return Part.of(LineSearch.class, DECREASE.name(), "A line search whose conditions are typed as formulas")
                .note("The conditions may use the trial step alpha, the value phi and the"
                        + " slope dphi at that step, and phi0 and dphi0 at α = 0. They may also use"
                        + " norm(d), k, and prev(e, first) for a number e.")
                .note("For example, the strong Wolfe conditions are {decrease: \"phi <= phi0 + 1e-4*alpha*dphi0\","
                        + " curvature: \"abs(dphi) <= -0.1*dphi0\"}. Without curvature, the search backtracks.")
                .parameters(DECREASE, CURVATURE, WHERE, SHRINK, ROUNDING, TRIALS)
                .shorthand(text -> text.matches("(?s).*([<>≤≥]|\\\\[lg]e).*"))
                .fallback()
                .factory(arguments -> new TypedSearch(arguments, cache));
    }

    private static LineCondition condition(
            Parameter<String> parameter, BiConsumer<LineCondition, String> warner, Arguments arguments, Cache cache) {
        String text = arguments.get(parameter);
        Map<String, String> where = arguments.get(WHERE);
        TypedRules.Compiled<?> compiled =
                cache.get(TypedRules.Compiled.class, List.of(parameter.name(), text, where), () -> {
                    TypedRules.Compiled<LineCondition> conditions = TypedRules.lineCondition(parameter, text, where);
                    warner.accept(conditions.create(arguments), text);
                    return conditions;
                });
        return (LineCondition) compiled.create(arguments);
    }

    @Override
    public Optional<Conditions> claims() {
        return Optional.of(Conditions.of("its typed conditions", claim(decrease), claim(curvature))
                .forgiving(rounding));
    }

    private static Conditions.Inequality claim(@Nullable LineCondition condition) {
        return (line, alpha, allowance) ->
                condition == null || condition.holdsWithin(allowance, alpha, line.value(alpha), line.slope(alpha));
    }

    @Override
    public double search(Line line, double firstTrial) {
        steps += Double.isNaN(found) ? 0 : 1;
        begin(decrease, line);
        if (curvature != null) {
            begin(curvature, line);
        }
        roundoff = interpolates ? roundoffTolerance.forLine(line) : rounding * Math.abs(line.value(0));
        found = interpolates ? interpolate(line, firstTrial) : searchByValues(line, firstTrial);
        return found;
    }

    private void begin(LineCondition condition, Line line) {
        if (!Double.isNaN(found)) {
            condition.remember(found, valueAtFound, slopeAtFound);
        }
        condition.begin(line, steps);
    }

    private double interpolate(Line line, double firstTrial) {
        bracket.reset(line, roundoff);
        double alpha = firstTrial;
        for (int count = 0; count < trials && Double.isFinite(alpha); count++) {
            trial.evaluate(line, alpha);
            double value = line.value(alpha);
            boolean decreases = trial.isFinite() && decrease.holdsWithin(roundoff, alpha, value, trial.slope);
            if (decreases && meetsCurvature(alpha, value, trial.slope) && isDecreaseCredible(line, value)) {
                return accept(alpha, value, trial.slope);
            }
            alpha = bracket.update(trial, decreases);
        }
        return Double.NaN;
    }

    /** A weak curvature condition does not limit overshoot. So where the values cannot show a decrease, the slopes must. */
    private boolean isDecreaseCredible(Line line, double value) {
        return trial.slope < -line.slope(0)
                || (trial.valueChange != 0 && decrease.holds(trial.alpha, value, trial.slope));
    }

    /** Backtracks, or with a second condition doubles and then bisects. */
    private double searchByValues(Line line, double firstTrial) {
        double tooShort = 0;
        double tooLong = Double.POSITIVE_INFINITY;
        double alpha = firstTrial;
        for (int count = 0; count < trials && alpha > tooShort && alpha < tooLong; count++) {
            double value = decrease.readsSlope() ? line.valueAndSlope(alpha) : line.value(alpha);
            double slope = decrease.readsSlope() ? line.slope(alpha) : Double.NaN;
            boolean decreases = Double.isFinite(value) && decrease.holdsWithin(roundoff, alpha, value, slope);
            if (decreases && !meetsCurvature(alpha, value, slope)) {
                tooShort = alpha;
            } else if (decreases && Double.isFinite(line.slope(alpha))) { // The engine needs that gradient anyway.
                return accept(alpha, value, slope);
            } else {
                tooLong = alpha;
            }
            if (curvature == null) {
                alpha *= shrink;
            } else {
                alpha = tooLong == Double.POSITIVE_INFINITY ? 2 * alpha : tooShort + (tooLong - tooShort) / 2;
            }
        }
        return Double.NaN;
    }

    private boolean meetsCurvature(double alpha, double value, double slope) {
        return curvature == null || curvature.holdsWithin(roundoff, alpha, value, slope);
    }

    private double accept(double alpha, double value, double slope) {
        valueAtFound = value;
        slopeAtFound = slope;
        return alpha;
    }
}
