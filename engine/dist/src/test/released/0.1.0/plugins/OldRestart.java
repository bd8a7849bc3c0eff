package released;

import static dev.conjugo.api.Vec.*;

import dev.conjugo.api.*;
import java.util.*;
import org.pf4j.Extension;

@Extension
public final class OldRestart implements PartProvider {
    private static final Parameter<Integer> STEPS = Parameter.integer("steps", "between restarts").byDefault(9).above(0);

    @Override
    public List<Part<?>> parts() {
        return List.of(Part.of(RestartRule.class, "old-restart", "Every few steps, or at a wide angle")
                .parameters(STEPS)
                .factory(arguments -> {
                    int steps = arguments.get(STEPS);
                    return (step, proposal) -> proposal.stepsSinceRestart() >= steps
                            || -proposal.slope() < 1e-3 * step.norm(G) * proposal.norm();
                }));
    }
}
