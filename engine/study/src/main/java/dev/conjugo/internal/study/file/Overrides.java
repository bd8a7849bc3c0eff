package dev.conjugo.internal.study.file;

import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.input.yaml.Scalars;
import dev.conjugo.internal.input.yaml.YamlReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Changes a study from the command line, before it is read. */
public final class Overrides {
    private Overrides() {}

    /** Applies {@code KEY=VALUE}, where the key is a path with dots, and a number in it picks a list's item from 1. */
    public static Node apply(Node study, String assignment) {
        Place place = Place.argument("--set " + assignment);
        int equals = assignment.indexOf('=');
        List<String> path = List.of(assignment.substring(0, Math.max(0, equals)).split("\\.", -1));
        if (path.stream().anyMatch(String::isBlank)) {
            throw place.error("write KEY=VALUE, as in stop.gradient=1e-8");
        }
        return set(study, path, YamlReader.readArgument(assignment.substring(equals + 1), place));
    }

    static Node set(Node node, List<String> path, Node value) {
        if (path.isEmpty()) {
            return value;
        }
        String key = path.get(0).strip();
        List<String> rest = path.subList(1, path.size());
        if (node instanceof Node.Sequence list) {
            Node position = new Node.Scalar(value.place(), key);
            int index = (int) Scalars.whole(
                            position, "a position in this list", 1, list.items().size())
                    - 1;
            List<Node> items = new ArrayList<>(list.items());
            items.set(index, set(items.get(index), rest, value));
            return new Node.Sequence(list.place(), items);
        }
        Node.Mapping empty = new Node.Mapping(value.place(), List.of());
        // A part given by its name alone gains a parameter.
        Node.Mapping map = node instanceof Node.Scalar name && !name.text().isEmpty()
                ? empty.with("name", name)
                : node.mapping(key);
        // A key that is there may have dots of its own, as a label or an axis of a grid may.
        for (int length = path.size(); length > 1; length--) {
            String dotted = String.join(".", path.subList(0, length));
            Optional<Node> there = map.find(dotted);
            if (there.isPresent()) {
                return map.with(dotted, set(there.get(), path.subList(length, path.size()), value));
            }
        }
        return map.with(key, set(map.find(key).orElse(empty), rest, value));
    }
}
