package dev.conjugo.api;

/** A preconditioner that the engine applies within its own passes, which is much faster. */
@FunctionalInterface
public interface DiagonalPreconditioner extends Preconditioner {
    /**
     * The n positive entries of P, or no entries while P is the identity. It is asked after each {@link #update}, so it
     * should return an array that it keeps.
     */
    double[] diagonal(int n);

    /** False if the latest {@link #update} left the entries alone, which may save the engine a pass. */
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
