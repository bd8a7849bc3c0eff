package dev.conjugo.internal.core.solve;

/** Why the loop could not take a step. {@link Termination} turns it into an ending. */
enum StepFailure {
    /** The rule's direction is not finite, and the safeguard is off. */
    DIRECTION_NOT_FINITE,
    /** The rule's direction is not downhill, and the safeguard is off. */
    DIRECTION_NOT_DOWNHILL,
    /** The slope along −g, or along −Pg, is lost to rounding. */
    NO_SLOPE,
    /** −Pg is not downhill. */
    INDEFINITE_PRECONDITIONER,
    /** The line search found no step, even along −g. */
    NO_ACCEPTABLE_STEP
}
