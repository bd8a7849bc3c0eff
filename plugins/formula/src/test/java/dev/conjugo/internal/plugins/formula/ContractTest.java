package dev.conjugo.internal.plugins.formula;

import dev.conjugo.api.Part;
import dev.conjugo.testkit.PluginContract;
import java.util.List;
import java.util.Map;

class ContractTest extends PluginContract {
    @Override
    protected List<Map<String, ?>> argumentsFor(Part<?> part) {
        String formula = switch (part.kind()) {
            case DIRECTION -> "max(0, dot(g, y)/dot(d, y))";
            case RESTART -> "abs(dot(g, gp)) >= 0.2*dot(g, g)";
            default -> "sum(i=2..n, (x[i] - x[i-1]^2)^2) + exp(x[1])";
        };
        return List.of(Map.of("formula", formula));
    }
}
