package dev.conjugo.internal.study.plan;

import static java.util.stream.Collectors.joining;

import dev.conjugo.internal.core.pipeline.BoundSide;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The lower or the upper bounds that a study gives to a problem.
 *
 * @param entries repeated over x, or empty for no bounds
 * @param hash of the entries
 */
public record BoundPattern(BoundSide side, List<Double> entries, String hash) {
    private static final int LONGEST_LABEL = 60;

    /** Infinite entries alone are the same as none. */
    public static BoundPattern of(BoundSide side, List<Double> given) {
        // Adding 0 turns −0 into 0, which is how it is written.
        List<Double> entries = given.stream().allMatch(entry -> entry.isInfinite())
                ? List.of()
                : given.stream().map(entry -> entry + 0.0).toList();
        return new BoundPattern(side, entries, ContentHash.of(PointFile.toText(entries)));
    }

    public boolean isNone() {
        return entries.isEmpty();
    }

    public double get(int variable) {
        return isNone() ? side.none() : entries.get(variable % entries.size());
    }

    /** Its entries for at most n variables. */
    double[] toArray(int n) {
        return entries.stream().limit(n).mapToDouble(Double::doubleValue).toArray();
    }

    /** As in lower=0, lower=[0, -inf] or lower={b: 0}. One that is too long to spell out shows its hash. */
    String label(List<String> unknowns) {
        Optional<String> spelt = entries.size() == 1
                ? Optional.of(BoundSide.format(entries.get(0)))
                : entries.size() == unknowns.size()
                        ? spell(
                                "{",
                                IntStream.range(0, entries.size())
                                        .filter(i -> Double.isFinite(get(i)))
                                        .mapToObj(i -> unknowns.get(i) + ": " + BoundSide.format(get(i))),
                                "}")
                        : spell("[", entries.stream().map(BoundSide::format), "]");
        return side.key() + "=" + spelt.orElse("#" + hash);
    }

    private static Optional<String> spell(String opening, Stream<String> items, String closing) {
        return Optional.of(items.limit(LONGEST_LABEL).collect(joining(", ", opening, closing)))
                .filter(text -> text.length() <= LONGEST_LABEL);
    }

    /** A long pattern is one text, as a long start is. */
    public Object toYaml() {
        if (entries.size() > Start.LONGEST_INLINE) {
            return Map.of(Start.NUMBERS, PointFile.toText(entries));
        }
        List<Object> written = entries.stream()
                .<Object>map(entry -> entry.isInfinite() ? BoundSide.format(entry) : entry)
                .toList();
        return written.size() == 1 ? written.get(0) : written;
    }
}
