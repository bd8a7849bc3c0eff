package dev.conjugo.internal.plugins.sif;

import dev.conjugo.api.Part;
import dev.conjugo.testkit.PluginContract;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

class ContractTest extends PluginContract {
    @Override
    protected List<Map<String, ?>> argumentsFor(Part<?> part) {
        return List.of(
                Map.of("sif", Path.of("src/test/resources/MEDLEY.SIF")),
                Map.of("sif", Path.of("../../config/examples")));
    }
}
