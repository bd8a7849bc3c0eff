package dev.conjugo.internal.core.difference;

/**
 * The size of each variable in its own units, against which steps and errors are measured. It is |x|, but a variable near 0
 * keeps a fraction of its <em>extent</em>, the largest |x| that it has had.
 */
public final class VariableSizes {
    private static final double FRACTION_OF_EXTENT = 1e-3;

    private final double[] extents;

    public VariableSizes(int n) {
        extents = new double[n];
    }

    public void include(double[] x) {
        for (int i = 0; i < x.length; i++) {
            include(i, x[i]);
        }
    }

    public void include(int i, double entry) {
        if (Math.abs(entry) > extents[i]) {
            extents[i] = Math.abs(entry);
        }
    }

    public double extent(int i) {
        return extents[i];
    }

    /** It is 0 for a variable that has always been 0. */
    public double size(int i, double entry) {
        return Math.max(Math.abs(entry), FRACTION_OF_EXTENT * extents[i]);
    }

    /** As {@link #size}, with 1 in place of 0, for where any guess will do. */
    public double sizeOrOne(int i, double entry) {
        double size = size(i, entry);
        return size > 0 ? size : 1;
    }
}
