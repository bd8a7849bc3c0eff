package dev.conjugo.api;

/**
 * A symmetric positive definite P that approximates the inverse Hessian. It acts as a change of variables: see {@link
 * Step}. The direction a·g + b·d + c·y becomes P(a·g + c·y) + b·d. The stop test stays unscaled.
 */
public interface Preconditioner {
    /** Called after each step, before the next direction. This step's products are plain ones, without P. */
    default void update(Step step, Vectors vectors) {}

    /** Replaces v by Pv. */
    void apply(double[] v);

    /** Replaces v by P⁻¹v. */
    void applyInverse(double[] v);

    /** The most vectors of n entries that it keeps, so that parallel runs can be fitted into the heap. */
    default long vectorsKept(int n) {
        return 0;
    }
}
