package released;

import static dev.conjugo.api.Vec.*;

import dev.conjugo.api.*;
import java.util.*;
import org.pf4j.Extension;

@Extension
public final class OldExecutor implements PartProvider {
    @Override
    public List<Part<?>> parts() {
        return List.of(Part.of(Executor.class, "old-executor", "Every other run as if elsewhere")
                .stateless(workload -> {
                    var portable = workload.portable();
                    for (int index = 0; index < workload.size(); index++) {
                        if (index % 2 == 0) {
                            workload.finish(index, workload.run(index));
                        } else {
                            workload.finishPortable(index, portable.apply(index));
                        }
                    }
                }));
    }
}
