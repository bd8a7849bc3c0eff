package dev.conjugo.internal.study.plan;

import static java.util.stream.Collectors.joining;

import dev.conjugo.api.Problem;
import dev.conjugo.internal.core.bounds.Bounds;
import dev.conjugo.internal.input.yaml.Scalars;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Where a run begins.
 *
 * @param label its name in results
 * @param pattern repeated over x, or empty for the problem's own start
 * @param identity the same for equal starts, and short
 */
public record Start(String label, List<Double> pattern, Variation variation, Object identity) {
    public static final Start STANDARD = new Start("standard", List.of(), Variation.NONE, "standard");
    public static final String FILE = "file";
    public static final String FROM = "from";
    public static final String SCALE = "scale";
    public static final String PERTURB = "perturb";
    public static final String SEED = "seed";
    /** Holds values by name, where a name could be taken for one of the keys above. */
    public static final String UNKNOWNS = "unknowns";
    /** A long start is written under this key, which {@code WrittenStudy.withLongPatternsIn} then replaces by a file. */
    public static final String NUMBERS = "numbers";
    /** A longer one is kept in a file of the result folder. */
    public static final int LONGEST_INLINE = 100;

    private static final int LONGEST_LABEL = 40;

    /** The ordinal, from 1, names a pattern that is too long to spell out. */
    public static Start of(List<Double> pattern, int ordinal) {
        return new Start(
                spell(pattern).orElse("#" + ordinal),
                pattern,
                Variation.NONE,
                pattern.size() <= LONGEST_INLINE ? pattern : hash(pattern));
    }

    /** This start, whose pattern must be short, in another variation. */
    public Start varied(Variation by, int ordinal) {
        if (by.equals(Variation.NONE)) {
            return pattern.isEmpty() ? STANDARD : of(pattern, ordinal);
        }
        Map<String, Object> written = new LinkedHashMap<>();
        if (!pattern.isEmpty()) {
            written.put(FROM, pattern);
        }
        written.put(SCALE, by.scale());
        if (by.perturbation() > 0) {
            written.put(PERTURB, by.perturbation());
            written.put(SEED, by.seed());
        }
        String base = pattern.isEmpty() ? "x0" : "(" + spell(pattern).orElseGet(() -> hash(pattern)) + ")";
        return new Start(by.label(base), pattern, by, written);
    }

    /** The label without the perturbation. A pattern too long to spell is told by its hash, as its ordinal is unknown. */
    public String unperturbedLabel() {
        boolean needsOrdinal = variation.scale() == 1 && spell(pattern).isEmpty();
        return needsOrdinal
                ? hash(pattern)
                : varied(new Variation(variation.scale(), 0, 0), 0).label();
    }

    private static Optional<String> spell(List<Double> pattern) {
        return Optional.of(pattern.stream()
                        .limit(LONGEST_LABEL)
                        .map(Scalars::brief)
                        .collect(joining(" ")))
                .filter(text -> text.length() <= LONGEST_LABEL);
    }

    private static String hash(List<Double> pattern) {
        return ContentHash.of(PointFile.toText(pattern));
    }

    double[] point(Problem problem, int n, Supplier<Bounds> bounds) {
        if (equals(STANDARD)) {
            return problem.start(n);
        }
        double[] x = pattern.isEmpty()
                ? problem.start(n).clone()
                : IntStream.range(0, n)
                        .mapToDouble(i -> pattern.get(i % pattern.size()))
                        .toArray();
        variation.applyTo(x, bounds);
        problem.adjustStart(x);
        return x;
    }

    /** A long pattern is one text, which costs less than a node for each number. */
    public Object toYaml() {
        return pattern.size() <= LONGEST_INLINE ? identity : Map.of(NUMBERS, PointFile.toText(pattern));
    }
}
