package dev.conjugo.internal.core.pipeline;

import static java.util.stream.Collectors.joining;

import dev.conjugo.api.ArgumentException;
import dev.conjugo.internal.core.plugin.InstalledPart;
import dev.conjugo.internal.core.solve.PartInstance;
import dev.conjugo.internal.input.yaml.YamlWriter;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A part with checked values for its parameters.
 *
 * @param arguments in the order declared, defaults included
 */
public record ConfiguredPart(InstalledPart installed, Map<String, Object> arguments) {
    public String name() {
        return installed.part().name();
    }

    /** A fresh instance. */
    public <T> PartInstance<T> create(Class<T> type) {
        try {
            return new PartInstance<>(
                    type.cast(installed.part().create(arguments)), name(), installed.toString(), true);
        } catch (ArgumentException refused) {
            throw refused;
        } catch (Exception | LinkageError | StackOverflowError | AssertionError thrown) {
            throw new PluginException(installed, thrown);
        }
    }

    /** The name alone, or a map with the name and every argument. */
    public Object toYaml() {
        if (arguments.isEmpty()) {
            return name();
        }
        Map<String, Object> map = new LinkedHashMap<>();
        map.put("name", name());
        map.putAll(arguments);
        return map;
    }

    /** As in "sigma=0.1, delta=1.0e-4". */
    public String describeArguments() {
        return arguments.entrySet().stream()
                .filter(entry -> !(entry.getValue() instanceof Map<?, ?> table && table.isEmpty()))
                .map(entry -> entry.getKey() + "=" + YamlWriter.flow(entry.getValue()))
                .collect(joining(", "));
    }
}
