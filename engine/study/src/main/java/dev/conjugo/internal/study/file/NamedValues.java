package dev.conjugo.internal.study.file;

import static java.util.stream.Collectors.joining;

import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.input.yaml.Scalars;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A point as a user gives it by name: in any order, and not yet matched with a problem's unknowns. */
public record NamedValues(Place place, List<Entry> entries) {
    private static final int MOST_MISSING_SHOWN = 10;

    /** One name with its value. */
    public record Entry(Place place, String name, double value) {}

    /** From a map of names to numbers. */
    public static NamedValues of(Node.Mapping map) {
        return new NamedValues(
                map.place(),
                map.entries().stream()
                        .map(entry -> new Entry(
                                entry.key().place(),
                                entry.key().text().strip(),
                                Scalars.real(
                                        entry.value(),
                                        "the start of '" + entry.key().text() + "'")))
                        .toList());
    }

    /** As a map of names to numbers, which keeps each one's place. */
    public Node.Mapping toMapping() {
        Set<String> seen = new HashSet<>();
        for (Entry entry : entries) {
            if (!seen.add(entry.name)) {
                throw entry.place.error(givenTwice(entry.name));
            }
        }
        return new Node.Mapping(
                place,
                entries.stream()
                        .map(entry -> new Node.Entry(
                                new Node.Scalar(entry.place, entry.name),
                                new Node.Scalar(entry.place, Scalars.brief(entry.value))))
                        .toList());
    }

    /** The values in the order of these unknowns, each of which must come exactly once. */
    List<Double> inOrderOf(List<String> unknowns) {
        Set<String> exact = Set.copyOf(unknowns);
        Map<String, Double> values = new HashMap<>();
        for (Entry entry : entries) {
            String unknown = exact.contains(entry.name) ? entry.name : inOtherCase(entry, unknowns);
            if (values.put(unknown, entry.value) != null) {
                throw entry.place.error(givenTwice(unknown));
            }
        }
        List<String> missing =
                unknowns.stream().filter(name -> !values.containsKey(name)).toList();
        if (!missing.isEmpty()) {
            throw place.error("the start has no value for "
                    + missing.stream()
                            .limit(MOST_MISSING_SHOWN)
                            .map(name -> "'" + name + "'")
                            .collect(joining(", "))
                    + (missing.size() > MOST_MISSING_SHOWN
                            ? " and " + (missing.size() - MOST_MISSING_SHOWN) + " more"
                            : "")
                    + ". A start by name gives every unknown");
        }
        return unknowns.stream().map(values::get).toList();
    }

    /** As in a formula, a name in another letter case counts if it fits only one unknown. */
    private static String inOtherCase(Entry entry, List<String> unknowns) {
        String wanted = fold(entry.name);
        List<String> matches =
                unknowns.stream().filter(name -> fold(name).equals(wanted)).toList();
        if (matches.size() != 1) {
            throw entry.place.error("the start names '" + entry.name + "', which is no unknown of the problem."
                    + Names.advice(entry.name, unknowns));
        }
        return matches.get(0);
    }

    /** A formula reads α as alpha, so its unknown of that name answers to both. */
    static String fold(String name) {
        return Names.fold(Normalizer.normalize(name, Normalizer.Form.NFC)).replace("α", "alpha");
    }

    private static String givenTwice(String name) {
        return "the start gives '" + name + "' twice";
    }
}
