package dev.conjugo.internal.plugins.chilmerannajm;

import static dev.conjugo.api.Vec.D;
import static dev.conjugo.api.Vec.G;
import static dev.conjugo.api.Vec.S;
import static dev.conjugo.api.Vec.Y;

import dev.conjugo.api.Arguments;
import dev.conjugo.api.BetaFormula;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.api.Step;

/** The paper's new β (eq. 15), whose τ grows from one step to the next. */
final class ChilmeranNajm implements BetaFormula {
    static final String CITATION = "Chilmeran, Najm 2011: New Conjugacy Coefficient for Conjugate Gradient Method"
            + " for Unconstrained Optimization";
    static final Parameter<Double> M = Parameter.real("m", "the weight of s in the modified secant vector y + m s")
            .byDefault(1e-6)
            .atLeast(0);

    private static final double TAU_AFTER_WRAP = 0.5;
    private static final Parameter<Double> T =
            Parameter.real("t", "the weight of g·s").byDefault(1.0).above(0);
    private static final Parameter<Double> TAU0 = Parameter.real("tau0", "the value of τ in the first β")
            .byDefault(0.5)
            .atLeast(0)
            .below(1);
    private static final Parameter<Double> INCREMENT = Parameter.real(
                    "increment", "the amount by which τ grows in each iteration")
            .byDefault(1e-5)
            .atLeast(0);

    static final Part<BetaFormula> PART = Part.of(
                    BetaFormula.class,
                    "chilmeran-najm",
                    "Chilmeran and Najm's β, from a modified secant condition with a growing shift τ")
            .formula(
                    "if(b < 0, 1 - b, b) where b = -t*dot(g, s)/(dot(d, y) + m*alpha*dot(d, d) - tau); tau = tau0 + (k - 1)*increment")
            .citation(CITATION)
            .note("Whenever τ reaches 1, it is reset to 0.5 and grows again. The formula does not show this.")
            .note("The paper gives no values for t and τ₀. Conjugo takes t = 1, τ₀ = 0.5 and m = 1e-6,"
                    + " and takes the paper's stopping tolerance, 1e-5, as the increment.")
            .note("The last step of the paper's algorithm jumps back to \"d = −g\", which would make it"
                    + " steepest descent. Conjugo continues with the line search instead.")
            .note("The paper's restart returns to the step that sets τ₀. Conjugo does not reset"
                    + " τ at a restart, because τ could then hardly ever reach 1.")
            .parameters(T, TAU0, M, INCREMENT)
            .factory(ChilmeranNajm::new);

    private final double t;
    private final double m;
    private final double increment;
    private final double tau0;

    private ChilmeranNajm(Arguments arguments) {
        t = arguments.get(T);
        m = arguments.get(M);
        increment = arguments.get(INCREMENT);
        tau0 = arguments.get(TAU0);
    }

    @Override
    public double beta(Step step) {
        double b = -t * step.dot(G, S) / (step.dot(D, Y) + m * step.dot(D, S) - tau(step.k() - 1));
        return b < 0 ? 1 - b : b;
    }

    /** τ is computed from the count of earlier βs, since repeated addition would accumulate rounding error. */
    private double tau(long earlierBetas) {
        double untilWrap = incrementsToOne(tau0);
        return earlierBetas < untilWrap
                ? tau0 + earlierBetas * increment
                : TAU_AFTER_WRAP + ((earlierBetas - untilWrap) % incrementsToOne(TAU_AFTER_WRAP)) * increment;
    }

    private double incrementsToOne(double from) {
        // A quotient that should be whole may be rounded to just above it.
        return Math.ceil((1 - from) / increment * (1 - 1e-14));
    }
}
