package dev.conjugo.api;

/**
 * The step just taken, as numbers. Every call takes constant time. Implemented by the engine.
 *
 * <p>Under a {@link Preconditioner} P, two of g, gp and y multiply through P, two of d and s through P⁻¹, and a mixed
 * pair plainly, so a formula needs no change.
 */
public interface Step {
    /** The inner product. Those with y come from y itself, so prefer g·y to g·g − g·gp. */
    double dot(Vec u, Vec v);

    /** The root of {@code dot(u, u)}. */
    default double norm(Vec u) {
        return Math.sqrt(dot(u, u));
    }

    /** The step's length along d, in units of d. */
    double alpha();

    /** The new value. */
    double f();

    /** The previous value. */
    double fp();

    /** The number of finished steps, from 1. */
    long k();

    /** The number of variables. */
    int n();
}
