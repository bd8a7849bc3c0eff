package dev.conjugo.internal.kernel;

/**
 * One bound for each variable. Entries that repeat in a short pattern, as a single number does, are stored once, so that a pass
 * finds them in the cache. Entry i is {@code entries[i & mask]}. Immutable.
 */
public final class BoundVector {
    /** A power of two, and a multiple of the kernels' lanes. */
    private static final int PATTERN = 64;

    final double[] entries;
    final int mask;

    private BoundVector(double[] entries, int mask) {
        this.entries = entries;
        this.mask = mask;
    }

    /** The pattern is repeated over the n variables, and is not kept. */
    public static BoundVector of(double[] pattern, int n) {
        boolean isShort = true;
        // Two sequences with these periods are equal once they agree this far.
        for (int i = PATTERN; i < Math.min(n, (long) pattern.length + PATTERN) && isShort; i++) {
            isShort = pattern[i % pattern.length] == pattern[i % PATTERN % pattern.length];
        }
        double[] entries = new double[isShort ? PATTERN : n];
        for (int i = 0; i < entries.length; i++) {
            entries[i] = pattern[i % pattern.length];
        }
        return new BoundVector(entries, isShort ? PATTERN - 1 : -1);
    }

    /** Whether it holds an entry for each variable. */
    public boolean isFull() {
        return mask < 0;
    }

    public double get(int i) {
        return entries[i & mask];
    }
}
