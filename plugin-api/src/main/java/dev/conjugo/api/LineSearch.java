package dev.conjugo.api;

import java.util.Optional;

/** Finds a step along a {@link Line}. */
@FunctionalInterface
public interface LineSearch {
    /**
     * Returns an α &gt; 0 that meets the search's conditions, or NaN if it found none. A search must shrink away from a
     * trial that gives NaN, and must end. Returning the latest trial saves an evaluation.
     *
     * @param firstTrial finite and positive
     */
    double search(Line line, double firstTrial);

    /** What every step that it returns meets. {@code conjugo check} and the contract tests hold it to that. */
    default Optional<Conditions> claims() {
        return Optional.empty();
    }
}
