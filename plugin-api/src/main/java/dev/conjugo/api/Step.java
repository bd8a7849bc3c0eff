package dev.conjugo.api;

/**
 * The step just taken, described by its length, its two values of f, and the inner products of its
 * {@linkplain Vec vectors}. Every method takes constant time, whatever n is. The engine implements it.
 *
 * <p>Under a {@link Preconditioner} P, the inner products are those of the transformed variables, so a formula needs no
 * change. The product of u and v is uᵀPv if both are among g, gp and y, and uᵀP⁻¹v if both are among d and s. Otherwise
 * it is uᵀv.
 */
public interface Step {
    /**
     * Returns the inner product of two of the step's vectors. Products with y are computed from y itself, so g·y is
     * more accurate than g·g − g·gp.
     */
    double dot(Vec u, Vec v);

    /** Returns the square root of {@code dot(u, u)}, which is the Euclidean norm if there is no preconditioner. */
    default double norm(Vec u) {
        return Math.sqrt(dot(u, u));
    }

    /** Returns the step length α, for which s = αd. */
    double alpha();

    /** Returns the value of the objective after the step. */
    double f();

    /** Returns the value of the objective before the step. */
    double fp();

    /** Returns the number of completed steps, which is 1 after the first. */
    long k();

    /** Returns the number of variables. */
    int n();
}
