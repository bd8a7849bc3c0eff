package dev.conjugo.internal.plugins.linesearches;

import static dev.conjugo.internal.bracketing.SearchParameters.ROUNDING;
import static dev.conjugo.internal.bracketing.SearchParameters.TRIALS;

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
 * The modified weak Wolfe–Powell conditions of Yuan, Wei and Lu (2017). Each is a weak Wolfe condition with one more term, so a
 * trial less those terms is put to the usual test. The trials come from a {@link Bracket}.
 *
 * <p>Deviations: the decrease is relaxed by a {@link RoundoffTolerance}.
 */
final class YuanWeiLu implements LineSearch {
    private static final Parameter<Double> DELTA = SearchParameters.DELTA.byDefault(0.1);
    private static final Parameter<Double> DELTA1 = Parameter.real(
                    "delta1", "δ₁, the limit on the two min terms, as a fraction of |φ′(0)|; by default δ/2")
            .optional()
            .above(0)
            .below(0.5);
    private static final Parameter<Double> SIGMA = SearchParameters.SIGMA.byDefault(0.9);

    static final Part<LineSearch> PART = Part.of(
                    LineSearch.class, "yuan-wei-lu", "Yuan, Wei and Lu's modified weak Wolfe–Powell conditions")
            .formula("φ(α) ≤ φ(0) + δαφ′(0) + α min(−δ₁φ′(0), δα‖d‖²/2) + ε|φ(0)|"
                    + " and φ′(α) ≥ σφ′(0) + min(−δ₁φ′(0), δα‖d‖²)")
            .citation("Yuan, Wei, Lu 2017")
            .note("It needs δ₁ < δ < σ. Papers call it MWWP or YWL. Do not confuse it with modified-wolfe.")
            .note("The conditions were taken from public code that cites the paper. The"
                    + " defaults have not been checked against the original paper.")
            .parameters(DELTA, DELTA1, SIGMA, ROUNDING, TRIALS)
            .fallback()
            .factory(YuanWeiLu::new);

    private final WolfeConditions wolfe;
    private final double delta1;
    private final int trials;
    private final RoundoffTolerance roundoffTolerance;
    private final Bracket bracket = new Bracket();
    private final Trial trial = new Trial();
    private final Trial shifted = new Trial();

    private YuanWeiLu(Arguments arguments) {
        double delta = arguments.get(DELTA);
        SearchParameters.requireOrder(delta, arguments.get(SIGMA));
        wolfe = new WolfeConditions(delta, arguments.get(SIGMA), arguments.get(ROUNDING), false);
        delta1 = arguments.find(DELTA1).orElse(delta / 2);
        if (delta1 >= delta) {
            throw DELTA1.refuse("must be below delta (" + delta + "), but is " + delta1);
        }
        trials = arguments.get(TRIALS);
        roundoffTolerance = wolfe.roundoffTolerance();
    }

    @Override
    public Optional<Conditions> claims() {
        double delta = wolfe.delta();
        return Optional.of(Conditions.of(
                        "Yuan, Wei and Lu's conditions",
                        (line, alpha, allowance) -> line.value(alpha) - line.value(0)
                                <= alpha * (delta * line.slope(0) + addedTerm(line, alpha / 2)) + allowance,
                        (line, alpha, allowance) ->
                                line.slope(alpha) - addedTerm(line, alpha) >= wolfe.sigma() * line.slope(0))
                .forgiving(wolfe.rounding()));
    }

    /** min(−δ₁φ′(0), δα‖d‖²). */
    private double addedTerm(Line line, double alpha) {
        return Math.min(-delta1 * line.slope(0), wolfe.delta() * alpha * line.norm() * line.norm());
    }

    @Override
    public double search(Line line, double firstTrial) {
        double roundoff = roundoffTolerance.forLine(line);
        bracket.reset(line, roundoff);
        double alpha = firstTrial;
        for (int count = 0; count < trials && Double.isFinite(alpha); count++) {
            trial.evaluate(line, alpha);
            shifted.set(trial);
            shifted.valueChange -= alpha * addedTerm(line, alpha / 2);
            shifted.slope -= addedTerm(line, alpha);
            if (wolfe.accept(shifted, line, roundoff)) {
                return alpha;
            }
            alpha = bracket.update(trial, wolfe.hasSufficientDecrease(shifted, line, roundoff));
        }
        return Double.NaN;
    }
}
