package dev.conjugo.internal.plugins.linesearches;

import dev.conjugo.api.Line;

/**
 * How much of a change in f may be rounding: a share ε of its size. A value near zero may be a difference of terms as
 * large as f lately was, so a few last digits of that size are forgiven too.
 */
final class Allowance {
    private static final double LAST_DIGITS = 1e-14;
    private static final double FADING = 0.5;

    private final double epsilon;
    private double recentSize;

    Allowance(double epsilon) {
        this.epsilon = epsilon;
    }

    /** Call once for each line. */
    double on(Line line) {
        double size = Math.abs(line.value(0));
        recentSize = Math.max(size, FADING * recentSize);
        return Math.max(epsilon * size, Math.min(epsilon, LAST_DIGITS) * recentSize);
    }
}
