package dev.conjugo.internal.core.difference;

import java.util.function.DoubleUnaryOperator;

/**
 * A derivative estimated by differences.
 *
 * @param errorBound how far off the estimate may be; infinite if no step gave finite values
 */
public record FiniteDifference(double estimate, double errorBound) {
    /** The longest step, as a fraction of the scale. */
    static final double FIRST_STEP = 1e-2;

    static final FiniteDifference UNKNOWN = new FiniteDifference(Double.NaN, Double.POSITIVE_INFINITY);

    /** Irrational, so that two steps in a row cannot both be multiples of an oscillation's period. */
    private static final double SHRINKING = 2 + Math.sqrt(5);

    private static final int MOST_STEPS = 16;
    private static final double AGREEMENT = 1e-7;
    private static final double MARGIN = 20;

    /**
     * Shrinks the step until the estimate agrees with the claimed slope, or rounding takes over.
     *
     * @param function of the distance from the point
     * @param scale the size of a large move
     */
    public static FiniteDifference at(DoubleUnaryOperator function, double scale, double claimed) {
        FiniteDifference best = UNKNOWN;
        double coarse = Double.NaN;
        double earlier = Double.NaN;
        double step = FIRST_STEP * scale;
        for (int count = 0; count < MOST_STEPS; count++, step /= SHRINKING) {
            double up = function.applyAsDouble(step);
            double down = function.applyAsDouble(-step);
            double fine = (up - down) / (2 * step);
            double extrapolated = fine + (fine - coarse) / (SHRINKING * SHRINKING - 1);
            double rounding = 4 * (Math.ulp(up) + Math.ulp(down)) / step;
            if (Math.abs(extrapolated - claimed) <= AGREEMENT * Math.abs(claimed)) {
                return new FiniteDifference(extrapolated, AGREEMENT * Math.abs(claimed));
            }
            double errorBound = Math.max(Math.abs(fine - coarse), Math.abs(extrapolated - earlier)) + rounding;
            // Equal values after unequal ones show only that f no longer resolves the step.
            boolean resolved = up != down || coarse == 0;
            boolean settled = best.errorBound < 1e-3 * Math.abs(best.estimate);
            // A long step can skip over ripples, and so give an estimate that a shorter one contradicts.
            boolean contradicts = !settled && Math.abs(extrapolated - best.estimate) > best.errorBound + rounding;
            if (resolved && (errorBound < best.errorBound || contradicts)) {
                best = new FiniteDifference(extrapolated, errorBound);
            } else if (!resolved || settled || (Double.isFinite(rounding) && rounding > best.errorBound)) {
                break;
            }
            coarse = fine;
            earlier = extrapolated;
        }
        return best;
    }

    /**
     * As {@link #at}, but it samples only the side that the scale's sign gives, up to twice as far. The parabola through 0 and two
     * values on that side stands in for the other.
     */
    static FiniteDifference oneSided(DoubleUnaryOperator function, double scale, double claimed) {
        double atZero = function.applyAsDouble(0);
        return at(
                distance -> (distance > 0) == (scale > 0)
                        ? function.applyAsDouble(distance)
                        : function.applyAsDouble(-2 * distance) - 3 * (function.applyAsDouble(-distance) - atZero),
                Math.abs(scale),
                claimed);
    }

    /** Whether the claimed slope is wrong beyond doubt. */
    public boolean refutes(double claimed) {
        return errorRatio(claimed) > 1;
    }

    /** The claimed slope's error over the largest that rounding and truncation explain. */
    public double errorRatio(double claimed) {
        if (errorBound == Double.POSITIVE_INFINITY || claimed == estimate) {
            return 0;
        }
        double error = Double.isNaN(claimed) ? Double.POSITIVE_INFINITY : Math.abs(claimed - estimate);
        return error / (MARGIN * errorBound + 10 * AGREEMENT * Math.abs(estimate));
    }
}
