package dev.conjugo.internal.core.difference;

import java.util.BitSet;

/**
 * The size of each variable in its own units, against which steps and errors are measured. It is |x|, but a variable near 0
 * keeps a fraction of its <em>extent</em>, the largest |x| that it has had.
 */
public final class VariableSizes {
    private static final double FRACTION_OF_EXTENT = 1e-3;

    private final double[] extents;
    private final BitSet zeroAtStart = new BitSet();
    private boolean hasStart;

    public VariableSizes(int n) {
        extents = new double[n];
    }

    /** The first point is taken for the start. */
    public void include(double[] x) {
        for (int i = 0; i < x.length; i++) {
            if (x[i] == 0 && !hasStart) {
                zeroAtStart.set(i);
            }
            include(i, x[i]);
        }
        hasStart = true;
    }

    public void include(int i, double entry) {
        if (Math.abs(entry) > extents[i]) {
            extents[i] = Math.abs(entry);
        }
    }

    /** If so, the variable's size comes only from its moves, which may have been far too short for its unit. */
    public boolean startedAtZero(int i) {
        return zeroAtStart.get(i);
    }

    public double extent(int i) {
        return extents[i];
    }

    /** Whether the entry has shrunk to less than the size that its extent gives it, without being 0. */
    public boolean isTiny(int i, double entry) {
        return entry != 0 && Math.abs(entry) < FRACTION_OF_EXTENT * extents[i];
    }

    public boolean isAnyTiny(double[] x) {
        for (int i = 0; i < x.length; i++) {
            if (isTiny(i, x[i])) {
                return true;
            }
        }
        return false;
    }

    public void forgetExtent(int i, double entry) {
        extents[i] = Math.abs(entry);
    }

    /** It is 0 for a variable that has always been 0. */
    public double size(int i, double entry) {
        return sizeGivenExtent(entry, extents[i]);
    }

    public static double sizeGivenExtent(double entry, double extent) {
        return Math.max(Math.abs(entry), FRACTION_OF_EXTENT * extent);
    }

    /** As {@link #size}, with 1 in place of 0, for where any guess will do. */
    public double sizeOrOne(int i, double entry) {
        double size = size(i, entry);
        return size > 0 ? size : 1;
    }
}
