package released;

import static dev.conjugo.api.Vec.*;

import dev.conjugo.api.*;
import java.util.*;
import org.pf4j.Extension;

@Extension
public final class OldBeta implements PartProvider {
    private static final Parameter<Double> MU = Parameter.real("mu", "the damping").byDefault(0.5).atLeast(0).below(9);
    private static final Parameter<Boolean> CLIP = Parameter.flag("clip", "whether β stays above 0").byDefault(true);

    @Override
    public List<Part<?>> parts() {
        return List.of(Part.of(BetaFormula.class, "old-beta", "Damped PRP")
                .formula("dot(g, y)/(dot(gp, gp) + mu*abs(dot(g, d)))")
                .citation("Polak, Ribière 1969")
                .aliases("old-prp")
                .note("A note.")
                .parameters(MU, CLIP)
                .factory(arguments -> {
                    double mu = arguments.get(MU);
                    double least = arguments.get(CLIP) ? 0 : Double.NEGATIVE_INFINITY;
                    return step -> Math.max(least, step.dot(G, Y) / (step.dot(GP, GP) + mu * Math.abs(step.dot(G, D))));
                }));
    }
}
