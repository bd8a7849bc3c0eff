package dev.conjugo.internal.study.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.conjugo.internal.core.yaml.Names;
import dev.conjugo.internal.core.yaml.Node;
import dev.conjugo.internal.core.yaml.Scalars;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Where a run begins.
 *
 * @param label its name in results
 * @param pattern repeated over x, or empty for the problem's own start
 * @param identity the same for equal patterns, and short
 */
public record Start(String label, List<Double> pattern, Object identity) {
    static final Start STANDARD = new Start("standard", List.of(), "standard");
    static final String FILE = "file";

    /** A longer one is kept in a file of the result folder. */
    static final int LONGEST_INLINE = 100;

    private static final int LONGEST_LABEL = 40;

    /** From a pattern or {@code {file: …}}. The ordinal, from 1, names one that is too long to spell out. */
    static Start read(Node node, int ordinal) {
        if (node instanceof Node.Scalar word && Names.fold(word.text()).equals(STANDARD.label())) {
            return STANDARD;
        }
        List<Double> pattern = node instanceof Node.Mapping map
                ? PointFile.read(
                        map.allowing(List.of(FILE), "a start").find(FILE).orElse(map))
                : node.list().stream()
                        .map(entry -> Scalars.real(entry, "each entry of a start"))
                        .toList();
        if (pattern.isEmpty()) {
            throw node.error("a start needs at least one number");
        }
        String spelt = pattern.stream().limit(LONGEST_LABEL).map(Scalars::brief).collect(joining(" "));
        return new Start(
                spelt.length() <= LONGEST_LABEL ? spelt : "#" + ordinal,
                pattern,
                pattern.size() <= LONGEST_INLINE
                        ? pattern
                        : Run.hash(PointFile.toText(pattern).getBytes(UTF_8)));
    }

    boolean isStandard() {
        return pattern.isEmpty();
    }

    double[] repeated(int n) {
        double[] x = new double[n];
        Arrays.setAll(x, i -> pattern.get(i % pattern.size()));
        return x;
    }

    /** A long pattern is one text, which costs less than a node for each number. */
    Object toYaml() {
        return pattern.size() <= LONGEST_INLINE ? identity : Map.of(WrittenStudy.NUMBERS, PointFile.toText(pattern));
    }
}
