package released;

import static dev.conjugo.api.Vec.*;

import dev.conjugo.api.*;
import java.util.*;
import org.pf4j.Extension;

@Extension
public final class OldInitialStep implements PartProvider {
    @Override
    public List<Part<?>> parts() {
        return List.of(Part.of(InitialStep.class, "old-trial", "The same decrease as last time")
                .stateless((step, line) -> 2 * (step.f() - step.fp()) / line.slope(0)));
    }
}
