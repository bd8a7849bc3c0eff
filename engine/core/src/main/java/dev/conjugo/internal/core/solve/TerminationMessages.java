package dev.conjugo.internal.core.solve;

import dev.conjugo.api.Status;
import dev.conjugo.internal.core.bounds.Bounds;
import dev.conjugo.internal.core.difference.LineDiagnosis;
import dev.conjugo.internal.core.optimality.Finding;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The sentence for each way in which a run can end: its cause, and what to try. */
final class TerminationMessages {
    private static final int MOST_NAMES = 6;

    private static final String CENTRE = "If data has a large offset, as years do, subtract its mean.";

    private static final String SHORTEN = "Shorten the first trial, or use a line search that asks for a decrease.";

    private TerminationMessages() {}

    static Ending converged(double norm, double tolerance, long iterations, boolean isGradientTrusted) {
        if (norm == 0 && iterations == 0) {
            return new Ending(
                    Status.CONVERGED,
                    "The gradient is exactly zero at the start. If that is not a minimum, "
                            + (isGradientTrusted ? "" : "check that the objective fills in the gradient, or ")
                            + "start elsewhere.");
        }
        return ending(Status.CONVERGED, "The gradient's norm %.3g is within the tolerance %.3g.", norm, tolerance);
    }

    /**
     * Under {@code gradient: auto}.
     *
     * @param noise in f, or 0 if that is only rounding
     * @param names of the variables that the kind is about
     */
    static Ending minimum(double norm, double tolerance, double noise, Finding.Kind kind, List<String> names) {
        String settled = noise > 0
                ? format("The point has settled, as far as noise of about %.1g in f allows.", noise)
                : "The point has settled.";
        String gradient = norm <= tolerance
                ? format(" The gradient's norm is %.3g.", norm)
                : format(
                        " %s keeps the gradient's norm at %.3g, above %.3g.",
                        noise > 0 ? "Noise" : "Rounding", norm, tolerance);
        String warning = switch (kind) {
            case FLAT_VARIABLES ->
                format(
                        " Warning: %s %s not determined, as f does not change with %s here. This may be a plateau: try another start.",
                        list(names), names.size() == 1 ? "is" : "are", names.size() == 1 ? "it" : "them");
            case FLAT_DIRECTION ->
                format(
                        " Warning: %s are not determined, or only weakly, as f has no curvature when they move together.",
                        list(names));
            case ASYMPTOTE ->
                format(
                        " Warning: %s %s not determined. f nears 0 on a plateau, and its least value may lie at infinity.",
                        list(names), names.size() == 1 ? "is" : "are");
            case FLAT_VALLEY ->
                " Warning: f is all but 0, but x is only weakly determined. It may be far from the minimiser, if there is one.";
            case SAMPLED_MINIMUM ->
                norm <= tolerance
                        ? ""
                        : " Warning: with this many variables, that may also hide a flat valley. " + CENTRE;
            default -> "";
        };
        return new Ending(Status.CONVERGED, settled + gradient + warning);
    }

    static Ending illConditioned(List<String> names, double noise) {
        return ending(
                Status.PRECISION_LIMIT,
                "%s are not determined: f has no curvature when they move together, beside its noise of about %.1g."
                        + " Drop one if it is redundant. %s",
                list(names),
                noise,
                CENTRE);
    }

    static Ending singularBound(List<String> names) {
        return ending(
                Status.NOT_FINITE,
                "f keeps falling towards the bound of %s, where f or its slope may not be finite. Move that bound slightly inward.",
                list(names));
    }

    static Ending plateau(List<String> names) {
        return ending(
                Status.PLATEAU,
                "f has levelled off in %s, with no sign of a minimum: this is a plateau, and %s not determined."
                        + " Try another start. If none helps, the least value may lie at infinity.",
                list(names),
                names.size() == 1 ? "that unknown is" : "those unknowns are");
    }

    static Ending notSettled(double norm) {
        return ending(
                Status.PRECISION_LIMIT,
                "Rounding errors prevent further progress, at a gradient's norm of %.3g, but the point could not be shown to be a minimum."
                        + " Try another start, or give 'gradient' a number. %s",
                norm,
                CENTRE);
    }

    /** Empty if the diagnosis found no cause that may be named. */
    static Optional<Ending> explain(LineDiagnosis diagnosis, boolean isGradientTrusted) {
        return switch (diagnosis.cause()) {
            case WALL -> Optional.of(wall());
            case KINK -> Optional.of(kink());
            case NOISE -> Optional.of(noise(diagnosis.noise()));
            case WRONG_SLOPE ->
                isGradientTrusted
                        ? Optional.empty()
                        : Optional.of(wrongGradient(diagnosis.claimedSlope(), diagnosis.measuredSlope()));
            case NONE -> Optional.empty();
        };
    }

    /** For a run under {@code gradient: auto} whose point meets the gradient test. A limit is explained, and other endings are kept. */
    static Ending withUnsettledRemark(Ending ending) {
        return switch (ending.status()) {
            case ITERATION_LIMIT, EVALUATION_LIMIT, TIME_LIMIT ->
                new Ending(
                        ending.status(),
                        ending.message() + " The gradient is small, but the point had not been shown to have settled."
                                + " Give 'gradient' a number if a small gradient is all you need.");
            default -> ending;
        };
    }

    /** Adds which variables lie on a bound, other than those that equal bounds fix. */
    static Ending withBoundsMet(Ending ending, Bounds bounds, double[] x, Function<List<Integer>, List<String>> names) {
        IntPredicate isFree = i -> !bounds.fixes(i);
        String lower = onBound("lower", () -> bounds.onLower(x).filter(isFree), names);
        String upper = onBound("upper", () -> bounds.onUpper(x).filter(isFree), names);
        return new Ending(ending.status(), ending.message() + lower + upper);
    }

    private static String onBound(
            String side, Supplier<IntStream> variables, Function<List<Integer>, List<String>> names) {
        long count = variables.get().count();
        List<String> first =
                names.apply(variables.get().limit(MOST_NAMES + 1L).boxed().toList());
        return count == 0
                ? ""
                : format(
                        count == 1 ? " %s is on its %s bound." : " %s are on their %s bounds.",
                        list(first, count),
                        side);
    }

    static Ending kink() {
        return new Ending(
                Status.LINE_SEARCH_FAILED,
                "f has a kink here: its slope jumps, as that of abs, min or max does. The point may or may not be a minimum."
                        + " Smooth the kink, for example with sqrt(u^2 + 1e-8) in place of abs(u).");
    }

    private static Ending noise(double noise) {
        return ending(
                Status.PRECISION_LIMIT,
                "f has noise of about %.1g, which hides any further progress. Compute f more exactly to get closer. %s",
                noise,
                CENTRE);
    }

    static Ending wall() {
        return new Ending(
                Status.NOT_FINITE,
                "f falls up to a wall, beyond which it is infinite or NaN, so the minimum may lie on the edge of its domain."
                        + " Remove the wall by a change of variable, such as exp(u) for one that must be positive.");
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
                "The value fell to %.3g and was still falling."
                        + " Check the objective's sign, or start nearer to a local minimum.",
                lowest);
    }

    static Ending diverged(double latest, double lowest) {
        return ending(
                Status.DIVERGED, "The steps raised f to %.3g, from %.3g at its lowest. %s", latest, lowest, SHORTEN);
    }

    static Ending overshoots(double value) {
        return ending(Status.DIVERGED, "The steps keep overshooting, and f stays at %.3g. %s", value, SHORTEN);
    }

    static Ending precisionLimit(double norm) {
        return ending(
                Status.PRECISION_LIMIT,
                "Rounding errors prevent further progress at a gradient's norm of %.3g."
                        + " Loosen 'gradient', or rescale the problem.",
                norm);
    }

    static Ending searchFailed(String search, boolean isGradientTrusted) {
        return ending(
                Status.LINE_SEARCH_FAILED,
                "The line search '%s' found no acceptable step, even along −g."
                        + " Check that %s smooth, and that some step can meet the search's conditions.",
                search,
                isGradientTrusted ? "the objective is" : "the gradient is right and the objective");
    }

    static Ending wrongGradient(double claimed, double measured) {
        return ending(
                Status.LINE_SEARCH_FAILED,
                "The gradient is likely wrong, or f is not smooth here: it gives the slope %.3g along the search, and differences give %.3g. Check the gradient.",
                claimed,
                measured);
    }

    static Ending wrongEntries(List<String> names) {
        return ending(
                Status.LINE_SEARCH_FAILED,
                "The gradient is likely wrong%s: differences of f give another slope. Check the gradient.",
                names.isEmpty() ? "" : " for " + list(names));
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

    static Ending solverRefusesBounds(String solver) {
        return ending(
                Status.ERROR, "The solver '%s' cannot keep to bounds. Choose another method, such as auto.", solver);
    }

    static Ending solverStuck(String solver) {
        return ending(
                Status.LINE_SEARCH_FAILED,
                "The solver '%s' kept asking about one point, or about points that are not finite. Try another method.",
                solver);
    }

    static Ending error(PartInstance<?> culprit, Throwable cause) {
        if (cause instanceof ObjectiveContract.BrokenException) {
            return ending(Status.ERROR, "The %s %s", culprit.description(), String.valueOf(cause.getMessage()));
        }
        if (cause instanceof StopCondition.NoProposalException) {
            return ending(Status.ERROR, "The %s %s.", culprit.description(), String.valueOf(cause.getMessage()));
        }
        String advice = cause instanceof OutOfMemoryError
                ? "Give Java more heap, or use fewer jobs or variables."
                : culprit.isFromPlugin() ? "Tell its author; --verbose shows where." : "";
        return ending(Status.ERROR, "The %s threw %s. %s", culprit.description(), cause, advice);
    }

    private static Ending ending(Status status, String format, Object... values) {
        return new Ending(status, format(format, values));
    }

    private static String format(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    private static String list(List<String> names) {
        return list(names, names.size());
    }

    /** @param names at least the first few of so many */
    private static String list(List<String> names, long count) {
        int last = (int) Math.min(count - 1, MOST_NAMES);
        String end = last < count - 1 ? (count - last) + " more" : names.get(last);
        return last == 0 ? end : String.join(", ", names.subList(0, last)) + " and " + end;
    }
}
