package dev.conjugo.api;

/**
 * A preconditioner whose P is diagonal. The engine applies it within its own passes over the vectors, which is much
 * faster than calling {@link #apply}.
 */
@FunctionalInterface
public interface DiagonalPreconditioner extends Preconditioner {
    /**
     * Returns the n positive diagonal entries of P, or an empty array while P is the identity. The engine calls this
     * after each {@link #update}, so return an array that you keep, and do not allocate one each time.
     */
    double[] diagonal(int n);

    /** Returns whether the latest {@link #update} may have changed the entries. False can save the engine a pass. */
    default boolean hasChanged() {
        return true;
    }

    @Override
    default void apply(double[] v) {
        double[] entries = diagonal(v.length);
        for (int i = 0; i < entries.length; i++) {
            v[i] *= entries[i];
        }
    }

    @Override
    default void applyInverse(double[] v) {
        double[] entries = diagonal(v.length);
        for (int i = 0; i < entries.length; i++) {
            v[i] /= entries[i];
        }
    }
}
