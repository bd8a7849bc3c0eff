package dev.conjugo.internal.plugins.commonsmath;

import dev.conjugo.api.Part;
import dev.conjugo.testkit.PluginContract;
import java.util.List;
import java.util.Map;

class ContractTest extends PluginContract {
    @Override
    protected List<Map<String, ?>> argumentsFor(Part<?> part) {
        return List.of(Map.of(), Map.of("beta", "fr"));
    }
}
