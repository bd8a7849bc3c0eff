package dev.conjugo.internal.plugins.bayatisharif;

import static dev.conjugo.api.Vec.G;
import static dev.conjugo.api.Vec.GP;
import static dev.conjugo.api.Vec.Y;

import dev.conjugo.api.Arguments;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.api.PartProvider;
import dev.conjugo.api.RestartRule;
import java.util.List;
import org.pf4j.Extension;

/** The paper's restart tests (eqs. 14 to 16, and 24). */
@Extension
public final class LuksanRestart implements PartProvider {
    private static final Parameter<Double> ETA = Parameter.real(
                    "eta", "η, the largest ratio of PRP to FR that causes no restart")
            .byDefault(1.34)
            .above(0);
    private static final Parameter<Double> LAMBDA =
            Parameter.real("lambda", "λ, the weight of g·g").byDefault(1e-8).above(0);
    private static final Parameter<Double> OMEGA =
            Parameter.real("omega", "ω, the bound on λ g·g").byDefault(1e-4).above(0);
    private static final Parameter<Boolean> AS_PRINTED = Parameter.flag(
                    "as-printed",
                    "whether to restart when either of the last two tests holds, as step 5 of the paper prints it")
            .byDefault(false);

    private static RestartRule create(Arguments arguments) {
        double eta = arguments.get(ETA);
        double lambda = arguments.get(LAMBDA);
        double omega = arguments.get(OMEGA);
        boolean asPrinted = arguments.get(AS_PRINTED);
        return (step, proposal) -> {
            double prp = step.dot(G, Y) / step.dot(GP, GP);
            boolean nearFr = prp <= eta * step.dot(G, G) / step.dot(GP, GP);
            boolean smallGradient = lambda * step.dot(G, G) <= omega;
            return prp < 0 || (asPrinted ? nearFr || smallGradient : !(nearFr && smallGradient));
        };
    }

    @Override
    public List<Part<?>> parts() {
        return List.of(Part.of(
                        RestartRule.class,
                        "luksan",
                        "Restarts if PRP is negative or too large relative to FR, or if the gradient is large")
                .formula("not (0 <= dot(g, y) and dot(g, y) <= eta*dot(g, g) and lambda*dot(g, g) <= omega)")
                .citation(Paper.CITATION)
                .note("Step 5 of the paper prints the last two tests reversed, which restarts"
                        + " at nearly every step. Conjugo follows section 4, which needs them to"
                        + " hold. 'as-printed: true' gives the printed form.")
                .parameters(ETA, LAMBDA, OMEGA, AS_PRINTED)
                .factory(LuksanRestart::create));
    }
}
