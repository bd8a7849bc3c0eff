package dev.conjugo.internal.core.solve;

import dev.conjugo.api.Status;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended.
 *
 * @param x the converged point, or else the best one
 * @param cause what was thrown, if the status is {@code error}
 */
@SuppressWarnings("ArrayRecordComponent") // The point is handed over, not copied: it may fill the heap.
public record Outcome(
        Status status,
        String message,
        double[] x,
        double f,
        double gradientNorm,
        long iterations,
        long valueEvaluations,
        long gradientEvaluations,
        long restarts,
        double seconds,
        @Nullable Throwable cause) {
    Outcome endedBy(Halt ending) {
        return new Outcome(
                ending.status(),
                String.valueOf(ending.getMessage()),
                x,
                f,
                gradientNorm,
                iterations,
                valueEvaluations,
                gradientEvaluations,
                restarts,
                seconds,
                cause);
    }
}
