package dev.conjugo.api;

/**
 * Chooses the <em>first trial</em>, the step length α that a line search tries first. The engine replaces a result that
 * is not a finite positive number by 1/‖d‖.
 */
@FunctionalInterface
public interface InitialStep {
    /**
     * Returns the first trial along the new direction.
     *
     * @param step the step just taken, along the previous direction
     * @param line the objective along the new direction
     */
    double next(Step step, Line line);

    /**
     * Shows the new direction to a rule that needs its inner products, which a {@link Line} does not give. The engine
     * calls this before each call of {@link #next} or {@link #first}. By default it does nothing.
     *
     * @param step the step just taken. Before the first step, {@link Step#k} is 0 and only {@link Step#n} is meaningful
     * @param direction the new direction, which is valid only during this call
     * @since 0.2
     */
    default void prepare(Step step, RestartRule.Proposal direction) {}

    /**
     * Returns the first trial at the start of a run, and for the retry along −g after a failed search. By default it is
     * 1/‖d‖, which moves x by a distance of 1.
     */
    default double first(Line line) {
        return 1 / line.norm();
    }
}
