package dev.conjugo.internal.study.file;

import dev.conjugo.internal.core.yaml.Node;
import dev.conjugo.internal.core.yaml.Scalars;
import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.study.plan.PointFile;
import dev.conjugo.internal.study.plan.Start;
import dev.conjugo.internal.study.plan.Variation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads starts: {@code standard}, a pattern, a file, or a map that scales and perturbs one. */
final class StartReader {
    private static final String COUNT = "count";
    private static final List<String> KEYS =
            List.of(Start.FILE, Start.SCALE, Start.PERTURB, COUNT, Start.SEED, Start.FROM);
    private static final int MOST_STARTS = 100_000;
    private static final long LARGEST_SEED = 1_000_000_000_000_000L;

    private StartReader() {}

    /** The value of {@code starts}. */
    static List<Start> list(Node entries) {
        List<Start> starts = new ArrayList<>();
        for (Node node : ProblemReader.nonEmpty(entries, ProblemReader.STARTS)) {
            if (node instanceof Node.Scalar && !isStandard(node)) {
                throw node.error("'starts' is a list of patterns. Write [[1, 2]] for one start, or [[1], [2]] for two."
                        + " Multiples of the standard start are {scale: [1, 10, 100]}");
            }
            starts.addAll(entry(node, starts.size() + 1));
            requireFew(starts.size(), node);
        }
        return starts;
    }

    /** One item, which may stand for several starts. The ordinal is that of the first. */
    static List<Start> entry(Node node, int ordinal) {
        return isVaried(node) ? varied(node.mapping("a start"), ordinal) : List.of(plain(node, ordinal));
    }

    static boolean isVaried(Node node) {
        return node instanceof Node.Mapping map
                && (map.find(Start.SCALE).isPresent() || map.find(Start.PERTURB).isPresent());
    }

    static Start plain(Node node, int ordinal) {
        if (isStandard(node)) {
            return Start.STANDARD;
        }
        List<Double> pattern = node instanceof Node.Mapping map
                ? PointFile.read(fileOf(map.allowing(KEYS, "a start")))
                : node.list().stream()
                        .map(entry -> Scalars.real(entry, "each entry of a start"))
                        .toList();
        if (pattern.isEmpty()) {
            throw node.error("a start needs at least one number");
        }
        return Start.of(pattern, ordinal);
    }

    private static boolean isStandard(Node node) {
        return node instanceof Node.Scalar word && Names.fold(word.text()).equals(Start.STANDARD.label());
    }

    private static Node fileOf(Node.Mapping start) {
        return start.find(Start.FILE)
                .filter(file -> start.entries().size() == 1)
                .orElseThrow(
                        () -> start.error("a start that is a map needs 'scale' or 'perturb', or else 'file' alone"));
    }

    private static List<Start> varied(Node.Mapping map, int ordinal) {
        map.allowing(KEYS, "a start").find(Start.FILE).ifPresent(file -> {
            throw file.error("a scaled or perturbed start takes its pattern from 'from'");
        });
        Start base = map.find(Start.FROM).map(node -> plain(node, ordinal)).orElse(Start.STANDARD);
        if (base.pattern().size() > Start.LONGEST_INLINE) {
            throw map.error("'from' may have " + Start.LONGEST_INLINE + " entries, not "
                    + base.pattern().size());
        }
        List<Double> scales = numbers(map, Start.SCALE, 1);
        List<Double> sizes = numbers(map, Start.PERTURB, 0);
        Optional<Node> perturb = map.find(Start.PERTURB);
        if (perturb.isPresent() && sizes.stream().anyMatch(size -> size <= 0)) {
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
        requireFew(count * scales.size() * sizes.size(), map);

        List<Start> starts = new ArrayList<>();
        for (double scale : scales) {
            for (double size : sizes) {
                for (long seed = first; seed < first + count; seed++) {
                    starts.add(base.varied(new Variation(scale, size, seed), ordinal + starts.size()));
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
