package dev.conjugo.internal.study.file;

import static java.util.stream.Collectors.joining;

import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.input.yaml.Scalars;
import dev.conjugo.internal.input.yaml.YamlWriter;
import dev.conjugo.internal.study.plan.Start;
import dev.conjugo.internal.study.plan.Variation;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Reads starts: {@code standard}, a pattern, values by name, a file, or a map that scales and perturbs one. */
final class StartReader {
    private static final String COUNT = "count";
    private static final List<String> KEYS =
            List.of(Start.FILE, Start.SCALE, Start.PERTURB, COUNT, Start.SEED, Start.FROM);
    private static final int MOST_STARTS = 100_000;
    private static final long LARGEST_SEED = 1_000_000_000_000_000L;

    /** Stands for a file or for values by name until the problem is known, whose names decide how they are read. */
    private static final List<Double> NOT_READ = List.of(0.0);

    /** Each file is read once, however many problems begin there. */
    private final IdentityHashMap<Node, StartFile> files = new IdentityHashMap<>();

    /** For each file, the sizes over which its entries are repeated. */
    private final Map<Repeated, SortedSet<Integer>> repeats = new LinkedHashMap<>();

    private record Repeated(Place file, int entries) {}

    /**
     * The problems that begin at some starts.
     *
     * @param unknowns each different list of names that they have for their variables, the empty one included
     */
    record Target(Set<Integer> sizes, Set<List<String>> unknowns) {
        /** The starts are only checked and counted. */
        static final Target NOT_KNOWN = new Target(Set.of(), Set.of());

        boolean isKnown() {
            return !unknowns.isEmpty();
        }

        boolean hasNames() {
            return unknowns.stream().anyMatch(names -> !names.isEmpty());
        }
    }

    /** The items under {@code starts}. */
    static List<Node> items(Node starts) {
        for (Node node : ProblemReader.nonEmpty(starts, ProblemReader.STARTS)) {
            if (node instanceof Node.Scalar && !isStandard(node)) {
                throw node.error("'starts' is a list of patterns. Write [[1, 2]] for one start, or [[1], [2]] for two."
                        + " Multiples of the standard start are {scale: [1, 10, 100]}");
            }
        }
        return starts.list();
    }

    /** The starts that these items stand for. Without any item, that is the standard one. */
    List<Start> read(List<Node> items, Target target) {
        List<Start> starts = new ArrayList<>();
        for (Node node : items) {
            int ordinal = starts.size() + 1;
            starts.addAll(
                    isVaried(node) && !isByName(node, target)
                            ? varied(node.mapping("a start"), ordinal, target)
                            : List.of(plain(node, ordinal, target)));
            requireFew(starts.size(), node);
        }
        return items.isEmpty() ? List.of(Start.STANDARD) : starts;
    }

    /** The n of these items if they are all whole points: values by name, saved points, or files too long to be a pattern. */
    OptionalInt impliedSize(List<Node> items, int longestPattern) {
        Set<Integer> lengths =
                items.stream().map(node -> wholeLength(node, longestPattern)).collect(Collectors.toSet());
        return lengths.size() == 1 && !lengths.contains(0)
                ? OptionalInt.of(lengths.iterator().next())
                : OptionalInt.empty();
    }

    /** 0 for a pattern. */
    private int wholeLength(Node start, int longestPattern) {
        if (!(start instanceof Node.Mapping map)) {
            return 0;
        }
        if (isByName(map, Target.NOT_KNOWN)) {
            return valuesByName(map).entries().size();
        }
        if (isVaried(map)) {
            return 0;
        }
        StartFile file = readFile(fileOf(map));
        return file.isSavedPoint() || file.entries().size() > longestPattern
                ? file.entries().size()
                : 0;
    }

    /** A sentence for each file that is repeated to fill x. */
    List<String> describeRepeats() {
        List<String> notes = new ArrayList<>();
        repeats.forEach((repeated, sizes) -> notes.add(repeated.file + " has " + repeated.entries
                + (repeated.entries == 1 ? " entry, which is" : " entries, which are") + " repeated to fill n = "
                + sizes.stream().map(String::valueOf).collect(joining(", ")) + "."
                + (sizes.stream().allMatch(n -> n % repeated.entries == 0) ? "" : " Check that none is missing.")));
        return notes;
    }

    /** Of one start of a written study, in which only a long start has a file. */
    static String labelOf(Node start, int ordinal) {
        if (start instanceof Node.Mapping map) {
            return isVaried(map) ? YamlWriter.flow(map) : "#" + ordinal;
        }
        return new StartReader().plain(start, ordinal, Target.NOT_KNOWN).label();
    }

    static boolean isVaried(Node node) {
        return node instanceof Node.Mapping map
                && (map.find(Start.SCALE).isPresent() || map.find(Start.PERTURB).isPresent());
    }

    /**
     * A map that is valid with a start's own keys keeps that meaning, whatever the unknowns are called. For a problem without
     * names, any other map is a mistake in those keys.
     */
    private static boolean isByName(Node node, Target target) {
        if (!(node instanceof Node.Mapping map) || map.entries().isEmpty()) {
            return false;
        }
        boolean hasOwnKeysOnly = map.without(KEYS).entries().isEmpty();
        if (hasOwnKeysOnly && (isVaried(map) || isFileAlone(map))) {
            return false;
        }
        return target.hasNames() || !target.isKnown() || !valuesByName(map).equals(map);
    }

    private static boolean isFileAlone(Node.Mapping map) {
        return map.entries().size() == 1 && map.find(Start.FILE).isPresent();
    }

    /** Under {@code unknowns}, no name is taken for one of a start's own keys. */
    static Node.Mapping valuesByName(Node.Mapping map) {
        return map.entries().size() == 1 && map.find(Start.UNKNOWNS).orElse(map) instanceof Node.Mapping inner
                ? inner
                : map;
    }

    private Start plain(Node node, int ordinal, Target target) {
        if (isStandard(node)) {
            return Start.STANDARD;
        }
        List<Double> pattern = node instanceof Node.Mapping map
                ? patternOf(map, target)
                : node.list().stream()
                        .map(entry -> Scalars.real(entry, "each entry of a start"))
                        .toList();
        if (pattern.isEmpty()) {
            throw node.error("a start needs at least one number");
        }
        return Start.of(pattern, ordinal);
    }

    private List<Double> patternOf(Node.Mapping start, Target target) {
        if (isByName(start, target)) {
            refuseVariationBesideNames(start, target);
            return target.isKnown()
                    ? NamedValues.of(valuesByName(start), PointRole.START).inOrderFor(target)
                    : NOT_READ;
        }
        start.allowing(KEYS, target.hasNames() ? "a start" : "a start of a problem without named unknowns");
        Node name = fileOf(start);
        if (!target.isKnown()) {
            StartFile.open(name);
            return NOT_READ;
        }
        Optional<NamedValues> named = target.unknowns().stream()
                .filter(names -> !names.isEmpty())
                .flatMap(names -> NamedStartFile.read(StartFile.open(name), names, PointRole.START).stream())
                .findFirst();
        return named.map(values -> values.inOrderFor(target))
                .orElseGet(() -> patternOf(readFile(name), target.sizes()));
    }

    private static void refuseVariationBesideNames(Node.Mapping start, Target target) {
        for (Node.Entry entry : start.entries()) {
            if ((entry.is(Start.SCALE) || entry.is(Start.PERTURB))
                    && target.hasNames()
                    && target.unknowns().stream().flatMap(List::stream).noneMatch(entry::is)) {
                throw entry.key()
                        .error("a scaled or perturbed start has the keys "
                                + String.join(", ", KEYS.subList(1, KEYS.size()))
                                + ". Values by name go under 'from', as in {from: {a: 1, b: 2}, perturb: 0.1}");
            }
        }
    }

    private StartFile readFile(Node name) {
        return files.computeIfAbsent(name, any -> StartFile.read(name, PointRole.START));
    }

    private List<Double> patternOf(StartFile file, Set<Integer> sizes) {
        List<Double> pattern = file.patternFor(sizes);
        for (int n : sizes) {
            if (n < pattern.size()) {
                throw file.place()
                        .error("a start has " + pattern.size() + " entries here, and the problem has n = " + n);
            }
            if (n > pattern.size()) {
                repeats.computeIfAbsent(new Repeated(file.place(), pattern.size()), any -> new TreeSet<>())
                        .add(n);
            }
        }
        return pattern;
    }

    private static boolean isStandard(Node node) {
        return node instanceof Node.Scalar word && Names.fold(word.text()).equals(Start.STANDARD.label());
    }

    private static Node fileOf(Node.Mapping start) {
        return start.find(Start.FILE)
                .filter(file -> isFileAlone(start))
                .orElseThrow(
                        () -> start.error("a start that is a map needs 'scale' or 'perturb', or else 'file' alone"));
    }

    private List<Start> varied(Node.Mapping map, int ordinal, Target target) {
        map.allowing(KEYS, "a start").find(Start.FILE).ifPresent(file -> {
            throw file.error("a scaled or perturbed start takes its pattern from 'from'");
        });
        Set<String> keys =
                map.entries().stream().map(entry -> entry.key().text()).collect(Collectors.toSet());
        if (target.unknowns().stream().anyMatch(names -> keys.equals(Set.copyOf(names)))) {
            map.place()
                    .warn("here 'scale' and 'perturb' vary the standard start. To give the unknowns of those names"
                            + " their values, put the map under 'unknowns', as in {unknowns: {scale: 2}}");
        }
        Start base =
                map.find(Start.FROM).map(node -> plain(node, ordinal, target)).orElse(Start.STANDARD);
        if (base.pattern().size() > Start.LONGEST_INLINE) {
            throw map.error("'from' may have " + Start.LONGEST_INLINE + " entries, not "
                    + base.pattern().size());
        }
        List<Double> scales = numbers(map, Start.SCALE, 1);
        List<Double> perturbations = numbers(map, Start.PERTURB, 0);
        Optional<Node> perturb = map.find(Start.PERTURB);
        if (perturb.isPresent() && perturbations.stream().anyMatch(perturbation -> perturbation <= 0)) {
            throw perturb.get().error("perturb must be above 0. The unperturbed start is 'standard'");
        }
        if (perturb.isEmpty() && map.find(COUNT).or(() -> map.find(Start.SEED)).isPresent()) {
            throw map.error("'count' and 'seed' need 'perturb'");
        }
        long count = map.find(COUNT)
                .map(node -> Scalars.whole(node, COUNT, 1, MOST_STARTS))
                .orElse(1L);
        long first = map.find(Start.SEED)
                .map(node -> Scalars.whole(node, Start.SEED, 0, LARGEST_SEED - count + 1))
                .orElse(perturb.isPresent() ? 1L : 0L);
        requireFew(count * scales.size() * perturbations.size(), map);

        List<Start> starts = new ArrayList<>();
        for (double scale : scales) {
            for (double perturbation : perturbations) {
                for (long seed = first; seed < first + count; seed++) {
                    starts.add(base.varied(new Variation(scale, perturbation, seed), ordinal + starts.size()));
                }
            }
        }
        return starts;
    }

    private static List<Double> numbers(Node.Mapping map, String key, double otherwise) {
        return map.find(key)
                .map(list -> ProblemReader.nonEmpty(list, key).stream()
                        .map(node -> Scalars.real(node, key))
                        .toList())
                .orElse(List.of(otherwise));
    }

    private static void requireFew(long starts, Node place) {
        if (starts > MOST_STARTS) {
            throw place.error("this makes " + starts + " starts, and the limit is " + MOST_STARTS);
        }
    }
}
