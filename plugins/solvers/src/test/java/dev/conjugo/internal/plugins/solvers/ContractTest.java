package dev.conjugo.internal.plugins.solvers;

import dev.conjugo.api.Part;
import dev.conjugo.testkit.PluginContract;
import java.util.List;
import java.util.Map;

class ContractTest extends PluginContract {
    @Override
    protected List<Map<String, ?>> argumentsFor(Part<?> part) {
        return switch (part.name()) {
            case "diagonal" -> List.of(Map.of("diagonal", List.of("1", "1D3")));
            case "lbfgs" ->
                List.of(
                        Map.of(),
                        Map.of("pairs", 2, "stretch", 3),
                        Map.of("megabytes", 0),
                        Map.of("conjugate", true, "adaptive", true));
            default -> List.of(Map.of(), Map.of("hold", false));
        };
    }
}
