package dev.conjugo.internal.core.pipeline;

import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.input.Numbers;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.input.yaml.Scalars;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the values of a part's parameters, each by the type that it declares. */
final class ArgumentReader {
    private ArgumentReader() {}

    static Map<String, Object> read(Part<?> part, Node.Mapping given) {
        Map<String, Object> arguments = new LinkedHashMap<>();
        for (Parameter<?> parameter : part.parameters()) {
            given.find(parameter.name())
                    .map(node -> value(parameter, node))
                    .or(parameter::defaultValue)
                    .ifPresent(value -> arguments.put(parameter.name(), value));
        }
        return Collections.unmodifiableMap(arguments);
    }

    private static Object value(Parameter<?> parameter, Node node) {
        String name = parameter.name();
        return switch (parameter.type()) {
            case REAL -> Scalars.real(node, name);
            case INTEGER -> (int) Scalars.whole(node, name, Integer.MIN_VALUE, Integer.MAX_VALUE);
            case FLAG -> Scalars.flag(node, name);
            case CHOICE -> choice(parameter, node);
            case TEXT -> node.text(name);
            case PATH -> path(parameter, node);
            case LIST -> node.list().stream().map(item -> item.text(name)).toList();
            case TABLE -> table(node.mapping(name));
            case DATA -> data(parameter, node);
        };
    }

    private static String choice(Parameter<?> parameter, Node node) {
        String word = Names.fold(node.text(parameter.name()));
        if (!parameter.choices().contains(word)) {
            throw node.error(parameter.name() + " cannot be '" + word + "'." + Names.advice(word, parameter.choices()));
        }
        return word;
    }

    private static Path path(Parameter<?> parameter, Node node) {
        String name = parameter.name();
        try {
            return parameter.resolve(node.place().folder(), node.text(name));
        } catch (InvalidPathException invalid) {
            throw node.error(name + " is not a valid path: " + invalid.getReason());
        }
    }

    private static Object data(Parameter<?> parameter, Node node) {
        if (node instanceof Node.Scalar) {
            return path(parameter, node);
        }
        if (!(node instanceof Node.Mapping mapping)) {
            throw node.error(parameter.name() + " must be a file, or columns such as {x: [1, 2], y: [0.9, 2.1]}");
        }
        Map<String, List<Object>> columns = new LinkedHashMap<>();
        for (Node.Entry column : mapping.entries()) {
            columns.put(
                    column.key().text(),
                    column.value().list().stream().map(ArgumentReader::cell).toList());
        }
        return Collections.unmodifiableMap(columns);
    }

    /** A number is kept as one, so that its spelling is no part of a run's id. Only the part knows which columns may hold text. */
    private static Object cell(Node node) {
        if (!(node instanceof Node.Scalar scalar)) {
            throw node.error("a column is a list of single values, such as [1, 2, 4]");
        }
        double value = Numbers.parse(scalar.text().strip());
        return Double.isFinite(value) ? value : scalar.text();
    }

    private static Map<String, String> table(Node.Mapping mapping) {
        Map<String, String> table = new LinkedHashMap<>();
        mapping.entries()
                .forEach(entry -> table.put(
                        entry.key().text(), entry.value().text(entry.key().text())));
        return Collections.unmodifiableMap(table);
    }
}
