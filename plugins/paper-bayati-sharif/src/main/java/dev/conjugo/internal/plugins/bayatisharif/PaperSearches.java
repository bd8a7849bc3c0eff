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
    private static final Parameter<Double> DELTA = Parameter.real("delta", "δ, the weight of the required decrease")
            .byDefault(1e-4)
            .above(0)
            .below(0.5);
    private static final Parameter<Double> SIGMA = Parameter.real(
                    "sigma", "σ, the share of the first slope that may remain")
            .byDefault(0.1)
            .above(0)
            .below(1);
    private static final Parameter<Double> MAX_MOVE =
            Parameter.real("max-move", "Δ, the longest move").byDefault(1000.0).above(0);
    private static final Parameter<Boolean> MODIFIED = Parameter.flag(
                    "modified-decrease", "also require a decrease of δα²‖d‖²")
            .byDefault(false);
    private static final Parameter<String> CURVATURE = Parameter.choice(
                    "curvature", "the test on the slope", "strong", "weak")
            .byDefault("strong");
    private static final Parameter<Double> TAU = Parameter.real("tau", "τ, the scale of the first trial")
            .byDefault(1.0)
            .above(0);
    private static final Parameter<Double> LAMBDA = Parameter.real(
                    "lambda", "λ, the factor between one trial and the next")
            .byDefault(0.5)
            .above(0)
            .below(1);
    private static final Parameter<Double> ROUNDING = Parameter.real(
                    "rounding", "ε, the relative error in f that is forgiven")
            .byDefault(1e-10)
            .atLeast(0)
            .below(1);
    /** Small, because backtracking has no slope to check a step whose decrease is within rounding error. */
    private static final Parameter<Double> VALUE_ROUNDING = ROUNDING.byDefault(1e-15);

    private static final Parameter<Integer> TRIALS = Parameter.integer("trials", "the most points tried along one line")
            .byDefault(100)
            .atLeast(1)
            .atMost(1000);

    @Override
    public List<Part<?>> parts() {
        return List.of(
                Part.of(
                                LineSearch.class,
                                "perfect-cubic",
                                "The strong Wolfe conditions by clamped cubics, with a cap on the move")
                        .formula("φ(α) ≤ φ(0) + δαφ′(0) + ε|φ(0)|, and |φ′(α)| ≤ σ|φ′(0)| or still falling at α‖d‖ = Δ")
                        .citation(Paper.CITATION)
                        .note("Reading: in steps 3 and 4 of algorithm 3.4, each second \"max\" is taken as \"min\".")
                        .parameters(DELTA, SIGMA, MAX_MOVE, MODIFIED, ROUNDING, TRIALS)
                        .factory(arguments ->
                                cubic(arguments, true, arguments.get(MODIFIED), true, arguments.get(MAX_MOVE))),
                Part.of(
                                LineSearch.class,
                                "modified-wolfe",
                                "Wolfe's curvature test with a decrease in the square of the move")
                        .formula("φ(α) ≤ φ(0) − δα²‖d‖² + ε|φ(0)|, and |φ′(α)| ≤ σ|φ′(0)| or, if weak, φ′(α) ≥ σφ′(0)")
                        .citation(Paper.CITATION)
                        .note("No step is acceptable where the curvature along the line is below about 2δ.")
                        .parameters(DELTA, SIGMA, CURVATURE, ROUNDING, TRIALS)
                        .factory(arguments -> cubic(
                                arguments,
                                false,
                                true,
                                arguments.get(CURVATURE).equals("strong"),
                                Double.POSITIVE_INFINITY)),
                Part.of(LineSearch.class, "grippo-lucidi", "Backtracking to a decrease in the square of the move")
                        .formula("the largest α = λʲ τ|φ′(0)|/‖d‖² with φ(α) ≤ φ(0) − δα²‖d‖² + ε|φ(0)|")
                        .citation("Grippo, Lucidi 1997")
                        .note("It has its own first trial, and ignores the method's.")
                        .note(
                                "Reading: Al-Bayati and Sharif give no constants. They are taken as τ = 1, λ = 0.5, δ = 1e-4.")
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
