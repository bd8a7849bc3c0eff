package dev.conjugo;

import dev.conjugo.api.Status;
import dev.conjugo.internal.core.solve.Outcome;
import java.util.Optional;

/**
 * The outcome of {@link Conjugo#minimize}: the final point, why the run ended, and what it cost. Look at
 * {@link #converged} or {@link #solved} before you use the point. Instances are immutable.
 */
public final class Result {
    private final Outcome outcome;

    Result(Outcome outcome) {
        this.outcome = outcome;
    }

    /**
     * Returns whether {@link #x} passed the checks for a local minimum, or met a gradient tolerance if one was set. The
     * {@link #message} states any doubt about the point after the word "Warning:".
     */
    public boolean converged() {
        return outcome.status() == Status.CONVERGED;
    }

    /**
     * Returns whether the run met any test of its stop rule. That is so if it {@link #converged}, or met
     * {@link Options#functionTolerance} or {@link Options#stopWhen(String) Options.stopWhen}.
     *
     * @since 0.2
     */
    public boolean solved() {
        return outcome.status().isSolved();
    }

    /** Returns how the run ended, for a program to act on. */
    public Status status() {
        return outcome.status();
    }

    /** Returns sentences for the user that say why the run ended, and what to try if it failed. */
    public String message() {
        return outcome.message();
    }

    /** Returns a copy of the point that met the stop rule, or of the best point found if none did. */
    public double[] x() {
        return outcome.progress().x.clone();
    }

    /** Returns the value at {@link #x}, or NaN if the objective threw at the start. */
    public double f() {
        return outcome.progress().f;
    }

    /**
     * Returns the indices of the entries of {@link #x} that equal their lower bounds, counted from 0 and in increasing
     * order. A fixed variable is on both of its bounds.
     *
     * @since 0.2
     */
    public int[] indicesOnLowerBound() {
        return outcome.bounds().onLower(outcome.progress().x).toArray();
    }

    /**
     * Returns the indices of the entries of {@link #x} that equal their upper bounds, counted from 0 and in increasing
     * order.
     *
     * @since 0.2
     */
    public int[] indicesOnUpperBound() {
        return outcome.bounds().onUpper(outcome.progress().x).toArray();
    }

    /**
     * Returns the gradient's norm at {@link #x}, in the stop rule's norm, which is ‖g‖∞ by default. With bounds it is
     * the norm of the projected gradient P(x − g) − x, where P projects onto the bounds.
     */
    public double gradientNorm() {
        return outcome.progress().gradientNorm;
    }

    /** Returns the number of completed steps. */
    public long iterations() {
        return outcome.progress().iterations;
    }

    /**
     * Returns the number of evaluations of f. A call that computes both the value and the gradient adds one to each
     * count.
     */
    public long valueEvaluations() {
        return outcome.progress().valueEvaluations;
    }

    /** Returns the number of evaluations of the gradient. It is 0 for a function that computes only its value. */
    public long gradientEvaluations() {
        return outcome.progress().gradientEvaluations;
    }

    /** Returns what the objective, the listener or a stage threw, if that ended the run as {@link Status#ERROR}. */
    public Optional<Throwable> failure() {
        return Optional.ofNullable(outcome.cause());
    }

    @Override
    public String toString() {
        return status().key() + ": f = " + f() + " after " + iterations() + " iterations, " + valueEvaluations()
                + " values and " + gradientEvaluations() + " gradients. " + message();
    }
}
