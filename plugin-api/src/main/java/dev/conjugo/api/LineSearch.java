package dev.conjugo.api;

import java.util.Optional;

/**
 * Finds an acceptable step length along a {@link Line}. This search halves its trial until Armijo's condition holds:
 *
 * <pre>{@code
 * Conditions armijo = Conditions.armijo(1e-4);
 * LineSearch backtracking = (line, firstTrial) -> {
 *     double alpha = firstTrial;
 *     for (int trial = 0; trial < 60; trial++, alpha /= 2) {
 *         if (armijo.isLowEnough(line, alpha)) {
 *             return alpha;
 *         }
 *     }
 *     return Double.NaN;
 * };
 * }</pre>
 *
 * <p>{@link Conditions} has the usual tests, and {@link Interpolation} the usual ways to choose the next trial.
 */
@FunctionalInterface
public interface LineSearch {
    /**
     * Returns a step length α &gt; 0 that meets the search's conditions, or NaN if it found none. After NaN, the engine
     * searches once more from the same point along −g, unless that was the direction already.
     *
     * <p>A search must end on every line. Where a trial gives NaN, it must try a shorter step. Returning the latest
     * trial saves an evaluation.
     *
     * @param firstTrial the step length to try first, which is finite and positive
     */
    double search(Line line, double firstTrial);

    /**
     * Returns the conditions that every returned step meets, or by default none. {@code conjugo check} and the test kit
     * report a step that does not meet them.
     */
    default Optional<Conditions> claims() {
        return Optional.empty();
    }
}
