package dev.conjugo.internal.plugins.directions;

import static dev.conjugo.api.Vec.D;
import static dev.conjugo.api.Vec.G;
import static dev.conjugo.api.Vec.GP;
import static dev.conjugo.api.Vec.Y;
import static dev.conjugo.internal.plugins.directions.ClassicBetas.hs;

import dev.conjugo.api.BetaFormula;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.api.PartProvider;
import dev.conjugo.api.Step;
import java.util.List;
import org.pf4j.Extension;

/**
 * The formulas that give a descent direction under any line search with d·y ≠ 0. They differ in one weight and in their
 * lower bound on β.
 */
@Extension
public final class DescentBetas implements PartProvider {
    private static final Parameter<Double> HZ_ETA = Parameter.real(
                    "eta", "the constant in the lower bound on β, which a smaller value makes more negative")
            .byDefault(0.01)
            .above(0);
    private static final Parameter<Double> DK_ETA = Parameter.real("eta", "the factor in the lower bound on β")
            .byDefault(0.5)
            .atLeast(0)
            .below(1);

    /** HS − weight·(y·y)(g·d)/(d·y)², divided in turn so that the square cannot overflow. */
    private static double correctedHs(Step step, double weight) {
        return hs(step) - weight * (step.dot(Y, Y) / step.dot(D, Y)) * (step.dot(G, D) / step.dot(D, Y));
    }

    @Override
    public List<Part<?>> parts() {
        return List.of(
                Part.of(BetaFormula.class, "hz", "Hager–Zhang")
                        .formula("max(dot(g, y)/dot(d, y) - 2*dot(y, y)*dot(g, d)/dot(d, y)^2,"
                                + " -1/(norm(d)*min(eta, norm(gp))))")
                        .citation("Hager, Zhang 2005")
                        .parameters(HZ_ETA)
                        .factory(arguments -> {
                            double eta = arguments.get(HZ_ETA);
                            return step ->
                                    Math.max(correctedHs(step, 2), -1 / (step.norm(D) * Math.min(eta, step.norm(GP))));
                        }),
                Part.of(BetaFormula.class, "dk", "Dai–Kou")
                        .formula("max(dot(g, y)/dot(d, y) - dot(y, y)*dot(g, d)/dot(d, y)^2, eta*dot(g, d)/dot(d, d))")
                        .citation("Dai, Kou 2013")
                        .parameters(DK_ETA)
                        .factory(arguments -> {
                            double eta = arguments.get(DK_ETA);
                            return step -> Math.max(correctedHs(step, 1), eta * step.dot(G, D) / step.dot(D, D));
                        }));
    }
}
