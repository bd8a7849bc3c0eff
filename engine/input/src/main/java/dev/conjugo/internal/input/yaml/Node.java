package dev.conjugo.internal.input.yaml;

import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.input.Place;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** A piece of YAML. Scalars stay text until a declared type says how to read them. */
public sealed interface Node {
    Place place();

    /**
     * A word, number or text.
     *
     * @param isText whether it is known to be text, even if it looks like a number or a flag
     */
    record Scalar(Place place, String text, boolean isText) implements Node {
        public Scalar(Place place, String text) {
            this(place, text, false);
        }
    }

    /** A list. */
    record Sequence(Place place, List<Node> items) implements Node {}

    /** A map, in the order written. */
    record Mapping(Place place, List<Entry> entries) implements Node {
        /** The value under a key, in any letter case. */
        public Optional<Node> find(String key) {
            return positionOf(key).stream()
                    .mapToObj(i -> entries.get(i).value())
                    .findFirst();
        }

        /** An exact match comes first, as labels may differ in letter case alone. */
        private OptionalInt positionOf(String key) {
            return IntStream.concat(
                            IntStream.range(0, entries.size())
                                    .filter(i -> entries.get(i).key().text().equals(key)),
                            IntStream.range(0, entries.size())
                                    .filter(i -> entries.get(i).is(key)))
                    .findFirst();
        }

        public Mapping without(Collection<String> keys) {
            return new Mapping(
                    place,
                    entries.stream()
                            .filter(entry -> keys.stream().noneMatch(entry::is))
                            .toList());
        }

        /** A copy in which the key has this value, at its old position if it had one. */
        public Mapping with(String key, Node value) {
            List<Entry> changed = new ArrayList<>(entries);
            positionOf(key)
                    .ifPresentOrElse(
                            i -> changed.set(i, new Entry(entries.get(i).key(), value)),
                            () -> changed.add(new Entry(new Scalar(value.place(), key), value)));
            return new Mapping(place, List.copyOf(changed));
        }

        /** Refuses every other key, and a key given twice. {@code owner} completes "unknown key 'x' in …". */
        public Mapping allowing(Collection<String> keys, String owner) {
            Set<String> seen = new HashSet<>();
            for (Entry entry : entries) {
                String key = entry.key().text();
                if (keys.stream().noneMatch(entry::is)) {
                    throw entry.key().error("unknown key '" + key + "' in " + owner + "." + Names.advice(key, keys));
                }
                if (!seen.add(Names.fold(key))) {
                    throw entry.key().error("the key '" + key + "' is given twice");
                }
            }
            return this;
        }
    }

    /** One line of a map. */
    record Entry(Scalar key, Node value) {
        public boolean is(String name) {
            return Names.fold(key.text()).equals(Names.fold(name));
        }
    }

    default InputException error(String cause) {
        return place().error(cause);
    }

    /** A single value that is not empty. {@code what} is the subject of the error's sentence. */
    default String text(String what) {
        if (!(this instanceof Scalar scalar)) {
            throw error(what + " must be a single value, not a " + (this instanceof Mapping ? "map" : "list"));
        }
        if (scalar.text().isBlank()) {
            throw error(what + " has no value");
        }
        return scalar.text().strip();
    }

    /** A map. Nothing at all counts as an empty one. */
    default Mapping mapping(String what) {
        if (this instanceof Mapping mapping) {
            return mapping;
        }
        if (this instanceof Scalar scalar && scalar.text().isEmpty()) {
            return new Mapping(place(), List.of());
        }
        throw error(what + " must be a map of 'key: value' entries, with a space after each colon");
    }

    /** A list's items. Anything else counts as a list of one. */
    default List<Node> list() {
        return this instanceof Sequence sequence ? sequence.items() : List.of(this);
    }
}
