package dev.conjugo.api;

/**
 * Gives a {@link RestartRule} or an {@link InitialStep} access to each step's whole vectors, so that it can keep some
 * for later steps. The rule implements this interface as well as its own.
 *
 * @since 0.2
 */
public interface VectorMemory {
    /**
     * Shows the rule the vectors of the step just taken. The engine calls this once after each step, before it chooses
     * the next direction and before it asks the rule. It does not call this if {@link #vectorsKept} returns 0.
     */
    void update(Step step, Vectors vectors);

    /**
     * Returns the greatest number of n-vectors that it keeps. A study uses this to fit parallel runs into the heap. A
     * rule that needs {@link #update} must return at least 1.
     */
    long vectorsKept(int n);
}
