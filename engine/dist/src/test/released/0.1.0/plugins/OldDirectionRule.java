package released;

import static dev.conjugo.api.Vec.*;

import dev.conjugo.api.*;
import java.util.*;
import org.pf4j.Extension;

@Extension
public final class OldDirectionRule implements PartProvider {
    @Override
    public List<Part<?>> parts() {
        return List.of(Part.of(DirectionRule.class, "old-three-term", "Three-term PRP")
                .stateless((step, direction) -> direction
                        .add(-1, G)
                        .add(step.dot(G, Y) / step.dot(GP, GP), D)
                        .add(-step.dot(G, D) / step.dot(GP, GP), Y)));
    }
}
