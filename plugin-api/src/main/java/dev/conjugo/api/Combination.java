package dev.conjugo.api;

/**
 * A linear combination of a step's vectors, in which a {@link DirectionRule} states its direction. The engine
 * implements it, and computes the direction from the coefficients in one pass.
 */
public interface Combination {
    /** Adds the term coefficient·vector, and returns this combination so that calls can be chained. */
    Combination add(double coefficient, Vec vector);
}
