package dev.conjugo.internal.plugins.linesearches;

import static dev.conjugo.internal.bracketing.SearchParameters.DELTA;
import static dev.conjugo.internal.bracketing.SearchParameters.SHRINK;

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
import java.util.Optional;

/**
 * The searches that measure their decrease from a {@link ReferenceValue}, and so may raise f: those of Grippo, Lampariello and Lucidi
 * (1986) and of Zhang and Hager (2004). Without a curvature condition they backtrack. With one, their trials come from a
 * {@link Bracket}.
 *
 * <p>Deviations: the decrease is relaxed for rounding, and backtracking never lengthens the first trial, as Zhang and
 * Hager's Armijo rule may. The reference is never below φ(0), which matters only if something else has raised f.
 */
final class NonMonotoneSearch implements LineSearch {
    private static final String NONE = "none";
    private static final String WEAK = "weak";
    private static final String STRONG = "strong";

    private static final Parameter<Integer> MEMORY = Parameter.integer(
                    "memory", "M, the number of recent values of f, including the current one")
            .byDefault(10)
            .atLeast(1)
            .atMost(1000);
    private static final Parameter<Double> ETA = Parameter.real(
                    "eta", "η, the weight of past values in the mean; 0 gives a monotone search")
            .byDefault(0.85)
            .atLeast(0)
            .atMost(1);
    private static final Parameter<String> CURVATURE = Parameter.choice(
            "curvature",
            "which Wolfe curvature condition is required; with none, the search backtracks",
            NONE,
            WEAK,
            STRONG);
    private static final Parameter<String> NO_CURVATURE = CURVATURE.byDefault(NONE);
    private static final Parameter<String> WEAK_CURVATURE = CURVATURE.byDefault(WEAK);
    private static final Parameter<Double> SIGMA = SearchParameters.SIGMA.byDefault(0.9);
    private static final Parameter<Double> ROUNDING = Parameter.real(
                    "rounding",
                    "ε, the relative rounding error in f that the test of decrease"
                            + " tolerates; by default 1e-10, or 1e-15 when it backtracks")
            .optional()
            .atLeast(0)
            .below(1);
    private static final Parameter<Integer> TRIALS = SearchParameters.TRIALS.byDefault(100);

    static final Part<LineSearch> GRIPPO_LAMPARIELLO_LUCIDI = Part.of(
                    LineSearch.class,
                    "grippo-lampariello-lucidi",
                    "A non-monotone search, which requires a decrease from the largest recent value of f")
            .aliases("gll")
            .formula("φ(α) ≤ C + δαφ′(0) + ε|φ(0)|, where C is the largest of the last M values of f")
            .citation("Grippo, Lampariello, Lucidi 1986")
            .note("If a paper takes the maximum over 0 ≤ j ≤ M, set memory to M + 1.")
            .note("Backtracking only shortens the step, so use a first trial that"
                    + " can grow again, such as unit or quadratic-probe.")
            .note("The defaults have not been checked against the original paper.")
            .parameters(MEMORY, DELTA, NO_CURVATURE, SIGMA, SHRINK, ROUNDING, TRIALS)
            .fallback()
            .factory(arguments -> new NonMonotoneSearch(
                    new ReferenceValue.Largest(arguments.get(MEMORY)), arguments.get(NO_CURVATURE), arguments));

    static final Part<LineSearch> ZHANG_HAGER = Part.of(
                    LineSearch.class,
                    "zhang-hager",
                    "A non-monotone search, which requires a decrease from a weighted mean of past values of f")
            .formula("φ(α) ≤ C + δαφ′(0) + ε|φ(0)| and φ′(α) ≥ σφ′(0),"
                    + " where C ← (ηQC + f)/(ηQ + 1) and Q ← ηQ + 1, from C = f and Q = 1")
            .citation("Zhang, Hager 2004")
            .note("Do not confuse it with hager-zhang, the search of CG_DESCENT.")
            .note("The defaults have not been checked against the original paper.")
            .parameters(ETA, DELTA, WEAK_CURVATURE, SIGMA, SHRINK, ROUNDING, TRIALS)
            .fallback()
            .factory(arguments -> new NonMonotoneSearch(
                    new ReferenceValue.WeightedMean(arguments.get(ETA)), arguments.get(WEAK_CURVATURE), arguments));

    private final ReferenceValue references;
    private final boolean backtracks;
    private final WolfeConditions conditions;
    private final RoundoffTolerance roundoffTolerance;
    private final double shrink;
    private final int trials;
    private final Bracket bracket = new Bracket();
    private final Trial trial = new Trial();
    private final Trial shifted = new Trial();

    private double reference;
    /** φ(0) of the last line if the search failed there, and otherwise NaN. */
    private double valueAtFailure = Double.NaN;

    private NonMonotoneSearch(ReferenceValue references, String curvature, Arguments arguments) {
        this.references = references;
        backtracks = curvature.equals(NONE);
        if (!backtracks) {
            SearchParameters.requireOrder(arguments.get(DELTA), arguments.get(SIGMA));
        }
        double rounding = arguments.find(ROUNDING).orElse(backtracks ? 1e-15 : 1e-10);
        conditions =
                new WolfeConditions(arguments.get(DELTA), arguments.get(SIGMA), rounding, curvature.equals(STRONG));
        roundoffTolerance = conditions.roundoffTolerance();
        shrink = arguments.get(SHRINK);
        trials = arguments.get(TRIALS);
    }

    @Override
    public Optional<Conditions> claims() {
        Conditions monotone = backtracks
                ? Conditions.armijo(conditions.delta())
                : conditions.asClaims().orElseThrow().forgiving(0);
        Conditions.Inequality decrease =
                (line, alpha, allowance) -> line.value(alpha) - Math.max(reference, line.value(0))
                        <= conditions.delta() * alpha * line.slope(0) + allowance;
        return Optional.of(Conditions.of(
                        "non-monotone " + monotone,
                        decrease,
                        (line, alpha, allowance) -> monotone.isFlatEnough(line, alpha))
                .forgiving(conditions.rounding()));
    }

    @Override
    public double search(Line line, double firstTrial) {
        double value = line.value(0);
        // A failed search is tried again from the same point, whose value must count once.
        if (value != valueAtFailure) {
            reference = references.next(value);
        }
        double slack = Math.max(0, reference - value);
        double alpha = backtracks ? backtrack(line, firstTrial, slack) : interpolate(line, firstTrial, slack);
        valueAtFailure = Double.isNaN(alpha) ? value : Double.NaN;
        return alpha;
    }

    private double backtrack(Line line, double firstTrial, double slack) {
        double allowed = slack + conditions.rounding() * Math.abs(line.value(0));
        double alpha = firstTrial;
        for (int count = 0; count < trials && alpha > 0; count++, alpha *= shrink) {
            // The engine needs the gradient at a step anyway, and would refuse one that is not finite.
            if (line.value(alpha) - line.value(0) <= conditions.delta() * alpha * line.slope(0) + allowed
                    && Double.isFinite(line.slope(alpha))) {
                return alpha;
            }
        }
        return Double.NaN;
    }

    private double interpolate(Line line, double firstTrial, double slack) {
        double roundoff = roundoffTolerance.forLine(line);
        bracket.reset(line, roundoff);
        double alpha = firstTrial;
        for (int count = 0; count < trials && Double.isFinite(alpha); count++) {
            trial.evaluate(line, alpha);
            shifted.set(trial);
            shifted.valueChange -= slack;
            if (conditions.accept(shifted, line, roundoff)) {
                return alpha;
            }
            alpha = bracket.update(trial, conditions.hasSufficientDecrease(shifted, line, roundoff));
        }
        return Double.NaN;
    }
}
