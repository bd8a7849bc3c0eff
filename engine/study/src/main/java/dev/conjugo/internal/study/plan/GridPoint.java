package dev.conjugo.internal.study.plan;

import static java.util.stream.Collectors.joining;

import dev.conjugo.internal.input.yaml.Node;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Where a method stands in the grid that it came from.
 *
 * @param grid the label of the method that has the grid
 * @param values by the name of each axis, as text
 */
public record GridPoint(String grid, Map<String, String> values) {
    /** Its key within a method of a written study. */
    public static final String KEY = "from-grid";

    private static final String METHOD = "method";
    private static final String VALUES = "values";

    public static GridPoint read(Node node) {
        Node.Mapping point = node.mapping(KEY).allowing(List.of(METHOD, VALUES), KEY);
        Function<String, Node> required =
                key -> point.find(key).orElseThrow(() -> point.error(KEY + " needs '" + key + "'"));
        Map<String, String> values = new LinkedHashMap<>();
        required.apply(VALUES)
                .mapping(VALUES)
                .entries()
                .forEach(entry -> values.put(entry.key().text(), entry.value().text("a value")));
        return new GridPoint(required.apply(METHOD).text(METHOD), Collections.unmodifiableMap(values));
    }

    /** As in "DL(t=0.1, sigma=0.4)". */
    public String label() {
        return values.entrySet().stream()
                .map(value -> value.getKey() + "=" + value.getValue())
                .collect(joining(", ", grid + "(", ")"));
    }

    public Map<String, Object> toYaml() {
        return new TreeMap<>(Map.of(METHOD, grid, VALUES, values));
    }
}
