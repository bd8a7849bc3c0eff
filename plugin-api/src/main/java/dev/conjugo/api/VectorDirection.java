package dev.conjugo.api;

/**
 * A direction that is computed from whole vectors, and may keep some between steps, as L-BFGS does. If the last step's
 * vectors are enough, a {@link DirectionRule} is simpler.
 */
@FunctionalInterface
public non-sealed interface VectorDirection extends Direction {
    /**
     * Writes the next direction into every entry of {@code direction}. It must not keep that array. The engine does not
     * apply the method's preconditioner to the result, so the rule does that with {@link Vectors#precondition}.
     */
    void next(Step step, Vectors vectors, double[] direction);

    /** Tells the rule that the engine replaced its last direction by −g, so that it can discard its history. */
    default void restarted() {}

    /** Returns the greatest number of n-vectors that it keeps. A study uses this to fit parallel runs into the heap. */
    default long vectorsKept(int n) {
        return 0;
    }
}
