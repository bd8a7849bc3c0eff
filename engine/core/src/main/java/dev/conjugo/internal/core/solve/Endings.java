package dev.conjugo.internal.core.solve;

import dev.conjugo.api.Status;
import java.util.Locale;

/** The sentence for each way in which a run can end: its cause, and what to try. */
final class Endings {
    private Endings() {}

    static Halt converged(double norm, double tolerance, long iterations) {
        if (norm == 0 && iterations == 0) {
            return new Halt(
                    Status.CONVERGED,
                    "The gradient is exactly zero at the start. If that is no minimum, check that the objective"
                            + " fills in the gradient, or start elsewhere.");
        }
        return halt(Status.CONVERGED, "The gradient's norm %.3g is within the tolerance %.3g.", norm, tolerance);
    }

    static Halt iterationLimit(double limit) {
        return halt(
                Status.ITERATION_LIMIT, "Reached the limit of %.0f iterations. Raise 'iterations' to go on.", limit);
    }

    static Halt valueLimit(double limit) {
        return halt(Status.EVALUATION_LIMIT, "Reached the limit of %.0f values. Raise 'evaluations' to go on.", limit);
    }

    static Halt costLimit(double budget) {
        return halt(
                Status.EVALUATION_LIMIT,
                "Spent the budget of %.0f on values + 2·gradients. Raise 'cost' or 'cost-per-variable' to go on.",
                budget);
    }

    static Halt timeLimit(double seconds) {
        return halt(Status.TIME_LIMIT, "Reached the limit of %s seconds. Raise 'seconds' to go on.", seconds);
    }

    static Halt cancelled() {
        return new Halt(Status.CANCELLED, "The run's thread was interrupted. Run it again to finish.");
    }

    static Halt cancelledByListener() {
        return new Halt(Status.CANCELLED, "The listener cancelled the run.");
    }

    static Halt startNotFinite(int index, double entry) {
        return halt(Status.NOT_FINITE, "The start holds %s at x[%d]. Give a finite start.", entry, index + 1);
    }

    static Halt notFiniteAtStart(double f, double gradientNorm) {
        if (Double.isFinite(f) && Double.isFinite(gradientNorm)) {
            return halt(
                    Status.NOT_FINITE,
                    "The gradient's norm at the start, %.3g, overflows when squared. Scale the objective down.",
                    gradientNorm);
        }
        return halt(
                Status.NOT_FINITE,
                "The %s is %s at the start. Start inside the objective's domain.",
                Double.isFinite(f) ? "gradient" : "value",
                Double.isFinite(f) ? gradientNorm : f);
    }

    static Halt noFiniteTrial() {
        return new Halt(
                Status.NOT_FINITE,
                "The value or the gradient was not finite at every trial along −g."
                        + " The minimum may lie on the edge of the objective's domain.");
    }

    static Halt unbounded(double lowest) {
        return halt(
                Status.UNBOUNDED,
                "The value fell to %.3g along one line and was still falling."
                        + " Check the objective's sign, or start nearer to a local minimum.",
                lowest);
    }

    static Halt precisionLimit(double norm) {
        return halt(
                Status.PRECISION_LIMIT,
                "Rounding hides any further progress at a gradient's norm of %.3g."
                        + " Loosen 'gradient', or rescale the problem.",
                norm);
    }

    static Halt searchFailed(String search) {
        return halt(
                Status.LINE_SEARCH_FAILED,
                "The line search '%s' found no acceptable step, even along −g."
                        + " Check that the gradient is right and the objective smooth, or try another search.",
                search);
    }

    static Halt wrongGradient(double claimed, double measured) {
        return halt(
                Status.LINE_SEARCH_FAILED,
                "The gradient is likely wrong, or f is not smooth here: it gives the slope %.3g along the search, and differences give %.3g. Check the gradient.",
                claimed,
                measured);
    }

    static Halt endlessSearch(String search, int trials) {
        return halt(
                Status.LINE_SEARCH_FAILED,
                "The line search '%s' was stopped after %d trials along one line. Try another search.",
                search,
                trials);
    }

    static Halt notDescent(String direction, String fault) {
        return halt(
                Status.NOT_DESCENT,
                "The direction '%s' was %s, and the safeguard is off."
                        + " Set 'safeguard: true' to restart instead, or use a more exact line search.",
                direction,
                fault);
    }

    static Halt indefinitePreconditioner(String name) {
        return halt(
                Status.NOT_DESCENT, "−Pg is not downhill, so the preconditioner '%s' is not positive definite.", name);
    }

    static Halt solverReturned(String solver) {
        return halt(
                Status.PRECISION_LIMIT,
                "The solver '%s' stopped by a test of its own before the gradient test held. Tighten that test.",
                solver);
    }

    static Halt solverStuck(String solver) {
        return halt(
                Status.LINE_SEARCH_FAILED,
                "The solver '%s' kept asking about one point, or about points that are not finite. Try another method.",
                solver);
    }

    static Halt error(String source, Throwable cause) {
        String advice = cause instanceof OutOfMemoryError
                ? "Give Java more heap, or use fewer jobs or variables."
                : source.contains("(") ? "Tell its author; --verbose shows where." : "";
        return halt(Status.ERROR, "The %s threw %s. %s", source, cause, advice);
    }

    private static Halt halt(Status status, String format, Object... values) {
        return new Halt(status, String.format(Locale.ROOT, format, values));
    }
}
