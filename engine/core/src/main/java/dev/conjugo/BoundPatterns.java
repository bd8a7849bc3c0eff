package dev.conjugo;

import dev.conjugo.internal.core.bounds.Bounds;
import dev.conjugo.internal.core.pipeline.BoundSide;
import dev.conjugo.internal.input.yaml.Node;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The bounds of {@link Options}, before n is known. Each side is a pattern that is repeated over x, or empty. Immutable. */
final class BoundPatterns {
    static final BoundPatterns NONE = new BoundPatterns(new double[0], new double[0]);

    private static final int MOST_SHOWN = 10;

    private final double[] lower;
    private final double[] upper;
    private final boolean isNone;

    private BoundPatterns(double[] lower, double[] upper) {
        this.lower = lower;
        this.upper = upper;
        // Any x that they fit has at least this many entries.
        isNone = resolve(Math.max(lower.length, upper.length)).isNone();
    }

    static BoundPatterns read(Node.Mapping options) {
        return new BoundPatterns(read(options, BoundSide.LOWER), read(options, BoundSide.UPPER));
    }

    private static double[] read(Node.Mapping options, BoundSide side) {
        return options.find(side.key()).map(side::readPattern).orElse(List.of()).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    BoundPatterns withLower(double[] pattern) {
        return new BoundPatterns(pattern.clone(), upper);
    }

    BoundPatterns withUpper(double[] pattern) {
        return new BoundPatterns(lower, pattern.clone());
    }

    boolean isNone() {
        return isNone;
    }

    /** @throws IllegalArgumentException if they do not fit n variables, or leave one of them no value */
    Bounds forSize(int n) {
        requireFits(lower, BoundSide.LOWER, n);
        requireFits(upper, BoundSide.UPPER, n);
        return resolve(n);
    }

    /** An array that is repeated only in part was more likely meant to have n entries. */
    private static void requireFits(double[] pattern, BoundSide side, int n) {
        if (pattern.length > 0 && n % pattern.length != 0) {
            throw new IllegalArgumentException("there are " + pattern.length + " " + side.key() + " bounds for n = " + n
                    + ". Give one for each variable, or a pattern whose length divides n");
        }
    }

    /** An error counts the variables from 0, as the caller's arrays do. */
    private Bounds resolve(int n) {
        return Bounds.of(lower, upper, n, new AbstractList<>() {
            @Override
            public String get(int index) {
                return "the variable at index " + index;
            }

            @Override
            public int size() {
                return n;
            }
        });
    }

    /** As further clauses of {@link Options#toString}. */
    @Override
    public String toString() {
        return describe(lower, BoundSide.LOWER) + describe(upper, BoundSide.UPPER);
    }

    private static String describe(double[] pattern, BoundSide side) {
        return pattern.length == 0
                ? ""
                : Arrays.stream(pattern)
                        .limit(MOST_SHOWN)
                        .mapToObj(BoundSide::format)
                        .collect(Collectors.joining(
                                ", ", "; " + side.key() + " [", pattern.length > MOST_SHOWN ? ", …]" : "]"));
    }
}
