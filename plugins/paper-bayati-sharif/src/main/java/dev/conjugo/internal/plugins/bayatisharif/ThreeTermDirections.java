package dev.conjugo.internal.plugins.bayatisharif;

import static dev.conjugo.api.Vec.D;
import static dev.conjugo.api.Vec.G;
import static dev.conjugo.api.Vec.S;
import static dev.conjugo.api.Vec.Y;

import dev.conjugo.api.Combination;
import dev.conjugo.api.DirectionRule;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.api.PartProvider;
import dev.conjugo.api.Step;
import java.util.List;
import org.pf4j.Extension;

/** The directions −g + βd − ξ(y − t s) of eqs. 8 and 13, as printed. */
@Extension
public final class ThreeTermDirections implements PartProvider {
    private static final Parameter<Double> T = Parameter.real(
                    "t", "the weight of s, which cancels and so affects only rounding")
            .byDefault(0.1)
            .atLeast(0);
    private static final String SHAPE = "-g + beta*d - xi*(y - t*s) where xi = dot(g, d)/dot(d, y); ";

    private static double hs(Step step) {
        return step.dot(G, Y) / step.dot(D, Y);
    }

    private static void threeTerms(Step step, double firstTermOfBeta, double t, Combination direction) {
        double beta = firstTermOfBeta - t * step.dot(G, S) / step.dot(D, Y);
        double xi = step.dot(G, D) / step.dot(D, Y);
        direction.add(-1, G).add(beta, D).add(-xi, Y).add(xi * t, S);
    }

    @Override
    public List<Part<?>> parts() {
        return List.of(
                Part.of(DirectionRule.class, "zxw", "Zhang, Xiao and Wei's three-term method")
                        .formula(SHAPE + "beta = dot(g, y - t*s)/dot(d, y)")
                        .citation("Zhang, Xiao, Wei 2009")
                        .note(
                                "Its inner product with g is always −g·g, so it is a descent direction under any line search.")
                        .note("Since (g·s)d = (g·d)s, t cancels, and the direction equals −g + HS d − ξy, where"
                                + " HS is the Hestenes–Stiefel β. Conjugo computes it as printed.")
                        .parameters(T)
                        .factory(arguments -> {
                            double t = arguments.get(T);
                            return (step, direction) -> threeTerms(step, hs(step), t, direction);
                        }),
                Part.of(DirectionRule.class, "bayati-altae", "Al-Bayati and Altae's three-term method")
                        .formula(SHAPE + "beta = max(dot(g, y)/dot(d, y), 0) - t*dot(g, s)/dot(d, y);"
                                + " t = 2*dot(y, y)/dot(s, y)")
                        .citation(Paper.CITATION)
                        .note("The paper states that the direction's inner product with g is −g·g. That"
                                + " holds when HS, the Hestenes–Stiefel β, is not negative.")
                        .note("Since (g·s)d = (g·d)s, t cancels, and the direction equals −g + max(HS, 0) d − ξy."
                                + " That is the direction zxw when HS ≥ 0. Conjugo computes it as printed.")
                        .stateless((step, direction) -> threeTerms(
                                step, Math.max(hs(step), 0), 2 * step.dot(Y, Y) / step.dot(S, Y), direction)));
    }
}
