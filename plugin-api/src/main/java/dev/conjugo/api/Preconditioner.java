package dev.conjugo.api;

/**
 * A symmetric positive definite matrix P that approximates the inverse Hessian. If P is diagonal, implement
 * {@link DiagonalPreconditioner}, which is faster.
 *
 * <p>The engine applies P as a change of variables, so the other stages need no change. They see the inner products
 * that {@link Step} describes, and a direction a·g + b·d + c·y becomes P(a·g + c·y) + b·d. The stop rule still tests
 * the plain gradient.
 */
public interface Preconditioner {
    /**
     * Lets P adapt to the step just taken. The engine calls this before it chooses the next direction. Here the step's
     * inner products are the plain ones, without P. By default it does nothing.
     */
    default void update(Step step, Vectors vectors) {}

    /** Replaces v by Pv. */
    void apply(double[] v);

    /** Replaces v by P⁻¹v. */
    void applyInverse(double[] v);

    /** Returns the greatest number of n-vectors that it keeps. A study uses this to fit parallel runs into the heap. */
    default long vectorsKept(int n) {
        return 0;
    }
}
