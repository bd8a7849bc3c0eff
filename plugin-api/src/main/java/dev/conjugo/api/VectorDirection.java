package dev.conjugo.api;

/** A direction that keeps vectors of its own, as limited-memory methods do. */
@FunctionalInterface
public non-sealed interface VectorDirection extends Direction {
    /** Overwrites every entry of {@code direction}. The array is lent for this call only. */
    void next(Step step, Vectors vectors, double[] direction);

    /** Says that the last proposal was dropped for −g, so that the rule can forget its history. */
    default void restarted() {}

    /** The most vectors of n entries that it keeps, so that parallel runs can be fitted into the heap. */
    default long vectorsKept(int n) {
        return 0;
    }
}
