package dev.conjugo.api;

import java.util.Locale;

/** How a run ended. {@link #isSolved} tells the successes from the failures. Later versions may add constants. */
public enum Status {
    /**
     * The gradient's norm is within its absolute or relative tolerance, and f is finite. The point may still be a
     * saddle or lie on a plateau. Under the stop rule {@code gradient: auto}, the point has instead passed numerical
     * checks for a local minimum, and the run's message states any doubt after the word "Warning:".
     */
    CONVERGED,
    /** The limit on iterations was reached. */
    ITERATION_LIMIT,
    /** The limit on evaluations of f, or on the cost (values + 2·gradients), was reached. */
    EVALUATION_LIMIT,
    /** The limit on time was reached. */
    TIME_LIMIT,
    /** The line search found no acceptable step, even along −g. A wrong gradient is the usual cause. */
    LINE_SEARCH_FAILED,
    /** Rounding errors prevent further progress, or a {@link Solver} stopped by a test of its own. */
    PRECISION_LIMIT,
    /** A direction was not finite or not a descent direction, and the method's safeguard is switched off. */
    NOT_DESCENT,
    /** The value or the gradient is not finite at the start, or just beyond the final point. */
    NOT_FINITE,
    /** f kept decreasing for as far as the line search went, so it appears to have no lower bound. */
    UNBOUNDED,
    /** The thread was interrupted, or a listener ended the run. */
    CANCELLED,
    /** The objective or a plugin threw an exception, or the objective broke the contract of {@link Objective}. */
    ERROR,
    /**
     * f has become flat in some variables, with no sign of a minimum. Only {@code gradient: auto} detects this.
     *
     * @since 0.2
     */
    PLATEAU,
    /**
     * The last step changed f by no more than the stop rule's {@code f-change} allows. The gradient may be large.
     *
     * @since 0.2
     */
    F_CHANGE,
    /**
     * The stop rule's condition {@code when} held after the last step. The gradient may be large.
     *
     * @since 0.2
     */
    CONDITION_MET,
    /**
     * The steps increased f without bound, or kept overshooting. This can happen in a method without a line search.
     *
     * @since 0.2
     */
    DIVERGED;

    /**
     * Returns whether the run met a test of its stop rule: true for {@link #CONVERGED}, {@link #F_CHANGE} and
     * {@link #CONDITION_MET}. Tables and performance profiles count such runs as solved.
     *
     * @since 0.2
     */
    public boolean isSolved() {
        return this == CONVERGED || this == F_CHANGE || this == CONDITION_MET;
    }

    /** Returns its name in results, such as {@code iteration-limit}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
