package dev.conjugo.internal.plugins.bayatisharif;

import dev.conjugo.api.Arguments;
import dev.conjugo.api.LineSearch;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.api.PartProvider;
import java.util.List;
import org.pf4j.Extension;

/** Offers the paper's three line searches. */
@Extension
public final class PaperSearches implements PartProvider {
    private static final Parameter<Double> DELTA = Parameter.real("delta", "δ, the constant of the decrease condition")
            .byDefault(1e-4)
            .above(0)
            .below(0.5);
    private static final Parameter<Double> SIGMA = Parameter.real(
                    "sigma", "σ, the constant of the curvature condition, often written c₂")
            .byDefault(0.1)
            .above(0)
            .below(1);
    private static final Parameter<Double> MAX_MOVE = Parameter.real(
                    "max-move", "Δ, the limit on the step's length α‖d‖")
            .byDefault(1000.0)
            .above(0);
    private static final Parameter<Boolean> MODIFIED = Parameter.flag(
                    "modified-decrease", "whether f must also decrease by δα²‖d‖²")
            .byDefault(false);
    private static final Parameter<String> CURVATURE = Parameter.choice(
                    "curvature", "which Wolfe curvature condition is required", "strong", "weak")
            .byDefault("strong");
    private static final Parameter<Double> TAU = Parameter.real("tau", "τ, the scale of the first trial")
            .byDefault(1.0)
            .above(0);
    private static final Parameter<Double> LAMBDA = Parameter.real(
                    "lambda", "λ, the factor by which backtracking shortens the trial step")
            .byDefault(0.5)
            .above(0)
            .below(1);
    private static final Parameter<Double> ROUNDING = Parameter.real(
                    "rounding", "ε, the relative rounding error in f that the test of decrease tolerates")
            .byDefault(1e-10)
            .atLeast(0)
            .below(1);
    /** Small, because backtracking has no slope to check a step whose decrease is within rounding error. */
    private static final Parameter<Double> VALUE_ROUNDING = ROUNDING.byDefault(1e-15);

    private static final Parameter<Integer> TRIALS = Parameter.integer(
                    "trials", "the largest number of trial steps in one search")
            .byDefault(100)
            .atLeast(1)
            .atMost(1000);

    @Override
    public List<Part<?>> parts() {
        return List.of(
                Part.of(
                                LineSearch.class,
                                "perfect-cubic",
                                "The strong Wolfe conditions, by safeguarded cubic interpolation with a limit on the step's length")
                        .formula("φ(α) ≤ φ(0) + δαφ′(0) + ε|φ(0)|, and |φ′(α)| ≤ σ|φ′(0)| or φ′(α) < 0 at α‖d‖ = Δ")
                        .citation(Paper.CITATION)
                        .note("In steps 3 and 4 of the paper's algorithm 3.4, Conjugo reads"
                                + " each second \"max\" as a misprint for \"min\".")
                        .parameters(DELTA, SIGMA, MAX_MOVE, MODIFIED, ROUNDING, TRIALS)
                        .factory(arguments ->
                                cubic(arguments, true, arguments.get(MODIFIED), true, arguments.get(MAX_MOVE))),
                Part.of(
                                LineSearch.class,
                                "modified-wolfe",
                                "Wolfe's curvature condition, with a decrease proportional to the squared length of the step")
                        .formula("φ(α) ≤ φ(0) − δα²‖d‖² + ε|φ(0)|, and |φ′(α)| ≤ σ|φ′(0)| or, if weak, φ′(α) ≥ σφ′(0)")
                        .citation(Paper.CITATION)
                        .note(
                                "Where the curvature of f along the direction is below about 2δ, no step meets both conditions.")
                        .parameters(DELTA, SIGMA, CURVATURE, ROUNDING, TRIALS)
                        .factory(arguments -> cubic(
                                arguments,
                                false,
                                true,
                                arguments.get(CURVATURE).equals("strong"),
                                Double.POSITIVE_INFINITY)),
                Part.of(
                                LineSearch.class,
                                "grippo-lucidi",
                                "Backtracking until f decreases in proportion to the squared length of the step")
                        .formula("the largest α = λʲ τ|φ′(0)|/‖d‖² with φ(α) ≤ φ(0) − δα²‖d‖² + ε|φ(0)|")
                        .citation("Grippo, Lucidi 1997")
                        .note("It computes its own first trial, and ignores the method's initial-step.")
                        .note("Al-Bayati and Sharif use this search but give no constants. The"
                                + " defaults τ = 1, λ = 0.5 and δ = 1e-4 are Conjugo's choice.")
                        .parameters(DELTA, TAU, LAMBDA, VALUE_ROUNDING, TRIALS)
                        .factory(PaperSearches::grippoLucidi));
    }

    private static LineSearch cubic(
            Arguments arguments, boolean armijo, boolean modified, boolean strong, double maxMove) {
        SufficientDecrease decrease =
                new SufficientDecrease(arguments.get(DELTA), arguments.get(ROUNDING), armijo, modified);
        double sigma = arguments.get(SIGMA);
        if (sigma <= decrease.delta()) {
            throw SIGMA.refuse("must exceed delta (" + decrease.delta() + "), but is " + sigma);
        }
        return new CubicSearch(decrease, sigma, strong, maxMove, arguments.get(TRIALS));
    }

    private static LineSearch grippoLucidi(Arguments arguments) {
        SufficientDecrease decrease =
                new SufficientDecrease(arguments.get(DELTA), arguments.get(VALUE_ROUNDING), false, true);
        double tau = arguments.get(TAU);
        double lambda = arguments.get(LAMBDA);
        int trials = arguments.get(TRIALS);
        return (line, ignored) -> {
            double alpha = -tau * line.slope(0) / line.norm() / line.norm();
            for (int j = 0; j < trials && alpha > 0; j++, alpha *= lambda) {
                if (decrease.holds(line, alpha, line.value(alpha))) {
                    return alpha;
                }
            }
            return Double.NaN;
        };
    }
}
