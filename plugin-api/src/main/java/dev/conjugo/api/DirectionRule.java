package dev.conjugo.api;

/**
 * A direction that is a linear combination of the last step's vectors, as in three-term and spectral methods. This rule
 * gives the three-term direction −g + βd − θy:
 *
 * <pre>{@code
 * DirectionRule threeTerm = (step, direction) -> direction
 *         .add(-1, G)
 *         .add(step.dot(G, Y) / step.dot(GP, GP), D)
 *         .add(-step.dot(G, D) / step.dot(GP, GP), Y);
 * }</pre>
 */
@FunctionalInterface
public non-sealed interface DirectionRule extends Direction {
    /**
     * Adds the terms of the next direction to an empty combination. The engine calls this once between each step and
     * the next, even if a restart then discards the result.
     */
    void next(Step step, Combination direction);

    /**
     * Adds to an empty combination the terms of the direction to take when a {@link RestartRule} asks for a restart. By
     * default that direction is −g.
     */
    default void restart(Step step, Combination direction) {
        direction.add(-1, Vec.G);
    }
}
