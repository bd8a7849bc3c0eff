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
public record NamedValues(PointRole role, Place place, List<Entry> entries) {
    private static final int MOST_MISSING_SHOWN = 10;

    /** One name with its value. */
    public record Entry(Place place, String name, double value) {}

    /** From a map of names to numbers. */
    public static NamedValues of(Node.Mapping map, PointRole role) {
        return new NamedValues(
                role,
                map.place(),
                map.entries().stream()
                        .map(entry -> new Entry(
                                entry.key().place(),
                                entry.key().text().strip(),
                                role.read(
                                        entry.value(),
                                        role.definite() + " of '" + entry.key().text() + "'")))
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

    /** The values in the order of the one list of unknowns that these problems have. */
    List<Double> inOrderFor(StartReader.Target target) {
        String subject = role.side().isEmpty() ? "this start" : role.definite();
        if (!target.hasNames()) {
            throw place.error(
                    subject + " is given by name, and the problem's variables have no names. Give a list of numbers");
        }
        if (target.unknowns().size() > 1) {
            throw place.error(subject + " is given by name, and the entry's problems or sizes differ in their"
                    + " unknowns. Give each an entry of its own");
        }
        return inOrderOf(target.unknowns().iterator().next());
    }

    /** The values in the order of these unknowns, none of which may come twice. A start must give them all. */
    private List<Double> inOrderOf(List<String> unknowns) {
        Set<String> exact = Set.copyOf(unknowns);
        Map<String, Double> values = new HashMap<>();
        for (Entry entry : entries) {
            String unknown = exact.contains(entry.name) ? entry.name : inOtherCase(entry, unknowns);
            if (values.put(unknown, entry.value) != null) {
                throw entry.place.error(givenTwice(unknown));
            }
        }
        role.side().ifPresent(side -> unknowns.forEach(name -> values.putIfAbsent(name, side.none())));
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
    private String inOtherCase(Entry entry, List<String> unknowns) {
        String wanted = fold(entry.name);
        List<String> matches =
                unknowns.stream().filter(name -> fold(name).equals(wanted)).toList();
        if (matches.size() != 1) {
            throw entry.place.error(role.definite() + " names '" + entry.name
                    + "', which is not an unknown of the problem." + Names.advice(entry.name, unknowns));
        }
        return matches.get(0);
    }

    /** A formula reads α as alpha, so its unknown of that name answers to both. */
    static String fold(String name) {
        return Names.fold(Normalizer.normalize(name, Normalizer.Form.NFC)).replace("α", "alpha");
    }

    private String givenTwice(String name) {
        return role.definite() + " gives '" + name + "' twice";
    }
}
