package dev.conjugo.internal.study.plan;

import dev.conjugo.internal.core.bounds.Bounds;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A problem entry's {@code lower} and {@code upper}. They narrow the problem's own bounds, and never widen them. */
public record GivenBounds(BoundPattern lower, BoundPattern upper) {
    public boolean isNone() {
        return lower.isNone() && upper.isNone();
    }

    /** Those that bound anything. */
    public List<BoundPattern> sides() {
        return Stream.of(lower, upper).filter(pattern -> !pattern.isNone()).toList();
    }

    /**
     * What lies within both these and the problem's own.
     *
     * @param unknowns the variables' names, for errors, or none
     * @throws IllegalArgumentException if that leaves a variable no value
     */
    public Bounds narrow(Bounds own, int n, List<String> unknowns) {
        if (isNone()) {
            return own;
        }
        if (own.isNone()) {
            return Bounds.of(lower.toArray(n), upper.toArray(n), n, unknowns);
        }
        double[] low = new double[n];
        double[] high = new double[n];
        Arrays.setAll(low, i -> Math.max(own.lower().get(i), lower.get(i)));
        Arrays.setAll(high, i -> Math.min(own.upper().get(i), upper.get(i)));
        return Bounds.of(low, high, n, unknowns);
    }
}
