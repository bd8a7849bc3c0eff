package dev.conjugo.internal.core.solve;

import dev.conjugo.api.Status;
import dev.conjugo.internal.core.bounds.Bounds;
import dev.conjugo.internal.core.bounds.FixedVariables;
import dev.conjugo.internal.core.difference.LineDiagnosis;
import dev.conjugo.internal.core.optimality.EvaluatedPoint;
import dev.conjugo.internal.core.optimality.Finding;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The part of {@link Termination} that serves {@code gradient: auto}. It decides when a round's method pauses for a check, and
 * whether the check's finding ends the run.
 */
final class RoundTermination {
    /** Not an ending, but a pause: the point is worth a check. Any other pause is a <em>stall</em>. */
    static final Ending CANDIDATE = new Ending(Status.CONVERGED, "");

    /** A run ends after this many stalls in a row without progress. */
    private static final int MOST_IDLE_STALLS = 3;
    /** Candidates get more, since each lets the method go further before its next pause. */
    private static final int MOST_IDLE_CANDIDATES = 9;

    private static final double JUST_SHORT = 1e-15;

    private final double tolerance;
    private final Task task;
    private final boolean isGradientTrusted;

    RoundTermination(double tolerance, Task task, boolean isGradientTrusted) {
        this.tolerance = tolerance;
        this.task = task;
        this.isGradientTrusted = isGradientTrusted;
    }

    /** Whether the method has only paused, so that a check should follow. */
    static boolean isPause(Ending ending) {
        return switch (ending.status()) {
            case CONVERGED -> ending.equals(CANDIDATE);
            case PRECISION_LIMIT, LINE_SEARCH_FAILED, NOT_FINITE -> true;
            default -> false;
        };
    }

    /** After each step of the method. */
    static Optional<Ending> pause(StepTest steps, double gradientNorm, double tolerance) {
        if (gradientNorm == 0 || (gradientNorm <= tolerance && steps.hasSettled(gradientNorm)) || steps.isOverdue()) {
            return Optional.of(CANDIDATE);
        }
        return steps.isStandingStill()
                ? Optional.of(TerminationMessages.precisionLimit(gradientNorm))
                : Optional.empty();
    }

    /**
     * Empty if another round should follow.
     *
     * @param diagnosis costs about 40 values
     */
    Optional<Ending> afterCheck(Ending pause, Finding finding, RoundHistory rounds, Supplier<LineDiagnosis> diagnosis) {
        if (finding.isMinimum() && finding.point().gradientNorm() <= tolerance) {
            return Optional.of(minimum(finding, rounds));
        }
        if (finding.kind() == Finding.Kind.PLATEAU) {
            return Optional.of(TerminationMessages.plateau(namesIn(finding)));
        }
        if (finding.kind() == Finding.Kind.WRONG_GRADIENT) {
            return Optional.of(TerminationMessages.wrongEntries(namesIn(finding)));
        }
        boolean hasStalled = !pause.equals(CANDIDATE);
        // A minimum whose gradient is still above the tolerance gets rounds for as long as that falls.
        int mostIdle = finding.isMinimum() ? 1 : hasStalled ? MOST_IDLE_STALLS : MOST_IDLE_CANDIDATES;
        if (rounds.roundsWithoutProgress() >= mostIdle || rounds.roundsWithoutStep() >= MOST_IDLE_STALLS) {
            return Optional.of(lastEnding(pause, finding, rounds, diagnosis.get()));
        }
        return hasStalled && !finding.isMinimum() ? obstacle(diagnosis.get(), rounds) : Optional.empty();
    }

    /** An obstacle that the check has got past ends the run only when it is met again. Noise may still allow small gains. */
    private Optional<Ending> obstacle(LineDiagnosis found, RoundHistory rounds) {
        boolean blocks = rounds.recurs(found.cause()) || !rounds.hasCheckGained();
        return blocks && found.cause() != LineDiagnosis.Cause.NOISE
                ? TerminationMessages.explain(found, isGradientTrusted)
                : Optional.empty();
    }

    /** When the rounds make no more progress, and the gradient test does not hold at a minimum. */
    private Ending lastEnding(Ending pause, Finding finding, RoundHistory rounds, LineDiagnosis found) {
        // In heavy noise, a lack of curvature may only mean that the Hessian could not be measured.
        if (finding.kind() == Finding.Kind.FLAT_DIRECTION && rounds.isNoisy()) {
            return TerminationMessages.illConditioned(namesIn(finding), rounds.noise());
        }
        if (finding.isMinimum() && found.cause() != LineDiagnosis.Cause.KINK) {
            return minimum(finding, rounds);
        }
        double norm = finding.point().gradientNorm();
        if (rounds.isAtZero() && norm <= tolerance && found.cause() != LineDiagnosis.Cause.WALL) {
            return TerminationMessages.minimum(norm, tolerance, 0, Finding.Kind.FLAT_VALLEY, List.of());
        }
        boolean hasSearchFailed = pause.status() == Status.LINE_SEARCH_FAILED || pause.status() == Status.NOT_FINITE;
        List<Integer> pressing = hasSearchFailed ? justShortOfBounds(finding.point()) : List.of();
        if (!pressing.isEmpty()) {
            return TerminationMessages.singularBound(task.namesOf(pressing));
        }
        return TerminationMessages.explain(found, isGradientTrusted)
                .orElse(hasSearchFailed ? pause : TerminationMessages.notSettled(norm));
    }

    /** The variables that slope towards a bound within rounding of them, but never got there. */
    private List<Integer> justShortOfBounds(EvaluatedPoint point) {
        Bounds bounds = task.bounds().get();
        return IntStream.range(0, bounds.isNone() ? 0 : point.n())
                .filter(i -> point.gradient()[i] != 0
                        && !bounds.fixes(i)
                        && bounds.roomAlong(i, point.x()[i], -point.gradient()[i])
                                < JUST_SHORT * Math.max(1, Math.abs(point.x()[i])))
                .boxed()
                .toList();
    }

    private Ending minimum(Finding found, RoundHistory rounds) {
        Finding finding = withoutFixedVariables(found);
        return TerminationMessages.minimum(
                finding.point().gradientNorm(),
                tolerance,
                rounds.isNoisy() ? rounds.noise() : 0,
                finding.kind(),
                namesIn(finding));
    }

    /** f does not change with a variable that the problem holds fixed, and that deserves no warning. */
    private Finding withoutFixedVariables(Finding finding) {
        if (finding.kind() != Finding.Kind.FLAT_VARIABLES) {
            return finding;
        }
        double[] fixed =
                FixedVariables.of(task.problem().instance(), finding.point().x());
        List<Integer> free =
                finding.variables().stream().filter(i -> Double.isNaN(fixed[i])).toList();
        Finding.Kind minimum = task.n() <= Scales.FEW ? Finding.Kind.MINIMUM : Finding.Kind.SAMPLED_MINIMUM;
        return new Finding(free.isEmpty() ? minimum : finding.kind(), finding.point(), free, finding.scales());
    }

    private List<String> namesIn(Finding finding) {
        return task.namesOf(finding.variables());
    }
}
