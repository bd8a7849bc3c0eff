package dev.conjugo.internal.core.solve;

import dev.conjugo.api.Status;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended.
 *
 * @param progress its counts, and the converged point or else the best one. It no longer changes
 * @param cause what was thrown, if the status is {@code error}
 */
public record Outcome(
        Ending ending,
        Progress progress,
        double seconds,
        @Nullable Throwable cause) {
    public Status status() {
        return ending.status();
    }

    public String message() {
        return ending.message();
    }
}
