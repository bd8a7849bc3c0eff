package dev.conjugo.internal.core.solve;

import dev.conjugo.api.Status;
import java.util.Locale;

/** The sentence for each way in which a run can end: its cause, and what to try. */
final class TerminationMessages {
    private TerminationMessages() {}

    static Ending converged(double norm, double tolerance, long iterations) {
        if (norm == 0 && iterations == 0) {
            return new Ending(
                    Status.CONVERGED,
                    "The gradient is exactly zero at the start. If that is no minimum, check that the objective"
                            + " fills in the gradient, or start elsewhere.");
        }
        return ending(Status.CONVERGED, "The gradient's norm %.3g is within the tolerance %.3g.", norm, tolerance);
    }

    static Ending iterationLimit(double limit) {
        return ending(
                Status.ITERATION_LIMIT, "Reached the limit of %.0f iterations. Raise 'iterations' to go on.", limit);
    }

    static Ending valueLimit(double limit) {
        return ending(
                Status.EVALUATION_LIMIT, "Reached the limit of %.0f values. Raise 'evaluations' to go on.", limit);
    }

    static Ending costLimit(double budget) {
        return ending(
                Status.EVALUATION_LIMIT,
                "Spent the budget of %.0f on values + 2·gradients. Raise 'cost' or 'cost-per-variable' to go on.",
                budget);
    }

    static Ending timeLimit(double seconds) {
        return ending(Status.TIME_LIMIT, "Reached the limit of %s seconds. Raise 'seconds' to go on.", seconds);
    }

    static Ending cancelled() {
        return new Ending(Status.CANCELLED, "The run's thread was interrupted. Run it again to finish.");
    }

    static Ending cancelledByListener() {
        return new Ending(Status.CANCELLED, "The listener cancelled the run.");
    }

    static Ending startNotFinite(int index, double entry) {
        return ending(Status.NOT_FINITE, "The start holds %s at x[%d]. Give a finite start.", entry, index + 1);
    }

    static Ending notFiniteAtStart(double f, double gradientNorm) {
        if (Double.isFinite(f) && Double.isFinite(gradientNorm)) {
            return ending(
                    Status.NOT_FINITE,
                    "The gradient's norm at the start, %.3g, overflows when squared. Scale the objective down.",
                    gradientNorm);
        }
        return ending(
                Status.NOT_FINITE,
                "The %s is %s at the start. Start inside the objective's domain.",
                Double.isFinite(f) ? "gradient" : "value",
                Double.isFinite(f) ? gradientNorm : f);
    }

    static Ending noFiniteTrial() {
        return new Ending(
                Status.NOT_FINITE,
                "The value or the gradient was not finite at every trial along −g."
                        + " The minimum may lie on the edge of the objective's domain.");
    }

    static Ending unbounded(double lowest) {
        return ending(
                Status.UNBOUNDED,
                "The value fell to %.3g along one line and was still falling."
                        + " Check the objective's sign, or start nearer to a local minimum.",
                lowest);
    }

    static Ending precisionLimit(double norm) {
        return ending(
                Status.PRECISION_LIMIT,
                "Rounding hides any further progress at a gradient's norm of %.3g."
                        + " Loosen 'gradient', or rescale the problem.",
                norm);
    }

    static Ending searchFailed(String search) {
        return ending(
                Status.LINE_SEARCH_FAILED,
                "The line search '%s' found no acceptable step, even along −g."
                        + " Check that the gradient is right and the objective smooth, or try another search.",
                search);
    }

    static Ending wrongGradient(double claimed, double measured) {
        return ending(
                Status.LINE_SEARCH_FAILED,
                "The gradient is likely wrong, or f is not smooth here: it gives the slope %.3g along the search, and differences give %.3g. Check the gradient.",
                claimed,
                measured);
    }

    static Ending endlessSearch(String search, int trials) {
        return ending(
                Status.LINE_SEARCH_FAILED,
                "The line search '%s' was stopped after %d trials along one line. Try another search.",
                search,
                trials);
    }

    static Ending notDescent(String direction, String fault) {
        return ending(
                Status.NOT_DESCENT,
                "The direction '%s' was %s, and the safeguard is off."
                        + " Set 'safeguard: true' to restart instead, or use a more exact line search.",
                direction,
                fault);
    }

    static Ending indefinitePreconditioner(String name) {
        return ending(
                Status.NOT_DESCENT, "−Pg is not downhill, so the preconditioner '%s' is not positive definite.", name);
    }

    static Ending solverReturned(String solver) {
        return ending(
                Status.PRECISION_LIMIT,
                "The solver '%s' stopped by a test of its own before the gradient test held. Tighten that test.",
                solver);
    }

    static Ending solverStuck(String solver) {
        return ending(
                Status.LINE_SEARCH_FAILED,
                "The solver '%s' kept asking about one point, or about points that are not finite. Try another method.",
                solver);
    }

    static Ending error(PartInstance<?> culprit, Throwable cause) {
        String advice = cause instanceof OutOfMemoryError
                ? "Give Java more heap, or use fewer jobs or variables."
                : culprit.isFromPlugin() ? "Tell its author; --verbose shows where." : "";
        return ending(Status.ERROR, "The %s threw %s. %s", culprit.description(), cause, advice);
    }

    private static Ending ending(Status status, String format, Object... values) {
        return new Ending(status, String.format(Locale.ROOT, format, values));
    }
}
