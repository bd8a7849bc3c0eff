package dev.conjugo.internal.plugins.directions;

import static dev.conjugo.api.Vec.D;
import static dev.conjugo.api.Vec.G;
import static dev.conjugo.api.Vec.S;
import static dev.conjugo.api.Vec.Y;
import static dev.conjugo.internal.plugins.directions.ClassicBetas.hs;

import dev.conjugo.api.BetaFormula;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.api.PartProvider;
import java.util.List;
import org.pf4j.Extension;

/** Hestenes–Stiefel under the conjugacy condition d·y = −t g·s, which suits inexact searches. */
@Extension
public final class DaiLiao implements PartProvider {
    private static final String CITATION = "Dai, Liao 2001";
    private static final Parameter<Double> T =
            Parameter.real("t", "the weight of g·s").byDefault(0.1).atLeast(0);

    @Override
    public List<Part<?>> parts() {
        return List.of(
                Part.of(BetaFormula.class, "dl", "Dai–Liao")
                        .formula("dot(g, y)/dot(d, y) - t*dot(g, s)/dot(d, y)")
                        .citation(CITATION)
                        .parameters(T)
                        .factory(arguments -> {
                            double t = arguments.get(T);
                            return step -> hs(step) - t * step.dot(G, S) / step.dot(D, Y);
                        }),
                Part.of(BetaFormula.class, "dl+", "Dai–Liao, with its Hestenes–Stiefel term truncated at 0")
                        .formula("max(0, dot(g, y)/dot(d, y)) - t*dot(g, s)/dot(d, y)")
                        .citation(CITATION)
                        .parameters(T)
                        .factory(arguments -> {
                            double t = arguments.get(T);
                            return step -> Math.max(0, hs(step)) - t * step.dot(G, S) / step.dot(D, Y);
                        }));
    }
}
