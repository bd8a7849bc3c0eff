package dev.conjugo;

import dev.conjugo.api.Status;
import dev.conjugo.internal.core.solve.Outcome;
import java.util.Optional;

/** How a run ended. Immutable. */
public final class Result {
    private final Outcome outcome;

    Result(Outcome outcome) {
        this.outcome = outcome;
    }

    /** Whether {@link #x} is a local minimum, or meets a gradient tolerance if one was given. The message names any doubt. */
    public boolean converged() {
        return outcome.status() == Status.CONVERGED;
    }

    /** Whether the run met any test of its stop rule: it {@link #converged}, f changed little, or its condition held. */
    public boolean solved() {
        return outcome.status().isSolved();
    }

    /** Which kind of ending it was. */
    public Status status() {
        return outcome.status();
    }

    /** The cause of the ending, and what to try. */
    public String message() {
        return outcome.message();
    }

    /** A copy of the point that met the stop rule, or else of the best one. */
    public double[] x() {
        return outcome.progress().x.clone();
    }

    /** The value at {@link #x}. NaN if the objective threw at the start. */
    public double f() {
        return outcome.progress().f;
    }

    /** The indices, from 0 and in order, of the entries of {@link #x} that equal their lower bound. A fixed variable is on both. */
    public int[] indicesOnLowerBound() {
        return outcome.bounds().onLower(outcome.progress().x).toArray();
    }

    /** As {@link #indicesOnLowerBound}, for the upper bounds. */
    public int[] indicesOnUpperBound() {
        return outcome.bounds().onUpper(outcome.progress().x).toArray();
    }

    /** In the norm of the gradient test. With bounds it is the norm of P(x − g) − x, where P projects onto them. */
    public double gradientNorm() {
        return outcome.progress().gradientNorm;
    }

    /** The finished steps. */
    public long iterations() {
        return outcome.progress().iterations;
    }

    /** A call that gives value and gradient adds one to each count. */
    public long valueEvaluations() {
        return outcome.progress().valueEvaluations;
    }

    /** Counted as {@link #valueEvaluations} are. 0 for a function without a gradient. */
    public long gradientEvaluations() {
        return outcome.progress().gradientEvaluations;
    }

    /** What the objective, the listener or a plugin threw, if the status is {@link Status#ERROR}. */
    public Optional<Throwable> failure() {
        return Optional.ofNullable(outcome.cause());
    }

    @Override
    public String toString() {
        return status().key() + ": f = " + f() + " after " + iterations() + " iterations, " + valueEvaluations()
                + " values and " + gradientEvaluations() + " gradients. " + message();
    }
}
