package dev.conjugo.internal.plugins.restarts;

import static dev.conjugo.api.Vec.G;
import static dev.conjugo.api.Vec.GP;
import static dev.conjugo.api.Vec.Y;

import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.api.PartProvider;
import dev.conjugo.api.RestartRule;
import java.util.List;
import org.pf4j.Extension;

/** Restarts by the angles between gradients and directions. */
@Extension
public final class GeometricRestarts implements PartProvider {
    private static final Parameter<Double> THRESHOLD = Parameter.real(
                    "threshold", "the value of |g·gp|/g·g at which it restarts")
            .byDefault(0.2)
            .above(0);
    private static final Parameter<Double> COSINE = Parameter.real(
                    "cosine", "it restarts if the cosine of the angle with −g is below this")
            .byDefault(1e-3)
            .above(0)
            .below(1);

    @Override
    public List<Part<?>> parts() {
        return List.of(
                Part.of(RestartRule.class, "powell", "Restarts when successive gradients are far from orthogonal")
                        .formula("abs(dot(g, gp)) >= threshold*dot(g, g)")
                        .citation("Powell 1977")
                        .parameters(THRESHOLD)
                        .factory(arguments -> {
                            double threshold = arguments.get(THRESHOLD);
                            return (step, proposal) -> Math.abs(step.dot(G, GP)) >= threshold * step.dot(G, G);
                        }),
                Part.of(RestartRule.class, "negative-prp", "Restarts when the Polak–Ribière–Polyak β is negative")
                        .formula("dot(g, y) < 0")
                        .stateless((step, proposal) -> step.dot(G, Y) < 0),
                Part.of(RestartRule.class, "angle", "Restarts when the new direction is nearly orthogonal to −g")
                        .formula("−g·d⁺ < cosine ‖g‖ ‖d⁺‖, for the new direction d⁺")
                        .parameters(COSINE)
                        .factory(arguments -> {
                            double cosine = arguments.get(COSINE);
                            return (step, proposal) -> -proposal.slope() < cosine * step.norm(G) * proposal.norm();
                        }));
    }
}
