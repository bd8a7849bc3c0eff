package dev.conjugo.internal.core.difference;

import java.util.function.DoubleUnaryOperator;

/**
 * Why f will not fall along a downhill line. It reads values on both sides of the point, at ever shorter steps t. The second
 * difference φ(t) + φ(−t) − 2φ(0) shrinks as t² where f is smooth, as t at a kink, and not at all in noise.
 *
 * @param noise in f near the point
 * @param claimedSlope what the gradient gives
 * @param measuredSlope what differences give. It is NaN unless the cause is a wrong slope
 */
public record LineDiagnosis(Cause cause, double noise, double claimedSlope, double measuredSlope) {
    /** What stops the descent. */
    public enum Cause {
        /** f is not finite just ahead. */
        WALL,
        /** The slope jumps. */
        KINK,
        /** The values contradict the claimed slope. */
        WRONG_SLOPE,
        /** The values scatter by far more than their rounding. */
        NOISE,
        /** Nothing but rounding was found. */
        NONE
    }

    private static final int STEPS = 16;
    /** The longest step on either side. */
    public static final double FIRST_STEP = 1e-2;
    /** Irrational, so that two steps in a row cannot both be multiples of an oscillation's period. */
    private static final double SHRINKING = 2 + Math.sqrt(5);
    /** f meets a wall if it is not finite within this step. */
    private static final double WALL_DISTANCE = 1e-7;
    /** A difference is trusted if it exceeds this multiple of the noise. */
    private static final double TRUSTED = 100;
    /** A kink must show at this many steps in a row. */
    private static final int KINK_STEPS = 3;
    /** Noise below this fraction of the largest |f| may be the rounding of a long sum. */
    private static final double ROUNDING = 1e-13;

    /**
     * It takes about 40 values.
     *
     * @param line φ(t), where t = 1 changes a variable by its own size
     * @param slope what the gradient gives for φ′(0)
     * @param largestValue the largest |f| of the run
     */
    public static LineDiagnosis of(DoubleUnaryOperator line, double f, double slope, double largestValue) {
        Stencil[] stencils = new Stencil[STEPS];
        double t = FIRST_STEP;
        for (int k = 0; k < STEPS; k++, t /= SHRINKING) {
            stencils[k] = new Stencil(t, line.applyAsDouble(t) - f, line.applyAsDouble(-t) - f);
            if (t < WALL_DISTANCE && !Double.isFinite(stencils[k].up())) {
                return new LineDiagnosis(Cause.WALL, 0, slope, Double.NaN);
            }
        }
        double noise = NoiseEstimate.along(line, f, largestValue);
        if (hasKink(stencils, slope, noise)) {
            return new LineDiagnosis(Cause.KINK, noise, slope, Double.NaN);
        }
        double measured = contradictingSlope(stencils, slope, noise);
        if (!Double.isNaN(measured)) {
            return new LineDiagnosis(Cause.WRONG_SLOPE, noise, slope, measured);
        }
        return new LineDiagnosis(
                exceedsRounding(noise, largestValue) ? Cause.NOISE : Cause.NONE, noise, slope, Double.NaN);
    }

    public static boolean exceedsRounding(double noise, double largestValue) {
        return noise > ROUNDING * largestValue;
    }

    /** Whether the second difference shrinks no faster than about t, down to the shortest step that still shows it. */
    private static boolean hasKink(Stencil[] stencils, double slope, double noise) {
        int inARow = 0;
        for (int k = 1; k < STEPS; k++) {
            double longer = stencils[k - 1].up() + stencils[k - 1].down();
            double shorter = stencils[k].up() + stencils[k].down();
            // A jump that is small beside the slope would not have stopped the descent.
            if (shorter > TRUSTED * noise && shorter > -0.1 * slope * stencils[k].step()) {
                double power = Math.log(longer / shorter) / Math.log(SHRINKING);
                if (power > 0.2 && power < 1.4) {
                    inARow++;
                } else if (k + 1 == STEPS || stencils[k + 1].up() + stencils[k + 1].down() > TRUSTED * noise) {
                    inARow = 0; // Unless this is the last step to reach across the kink.
                }
            }
        }
        return inARow >= KINK_STEPS;
    }

    /** The slope at the shortest two steps that can tell it from the claimed one, if they agree against it. Otherwise NaN. */
    private static double contradictingSlope(Stencil[] stencils, double claimed, double noise) {
        for (int k = STEPS - 1; k > 0; k--) {
            double measured = stencils[k].slope();
            if (Math.max(Math.abs(measured), Math.abs(claimed)) * stencils[k].step() > TRUSTED * TRUSTED * noise) {
                double error = Math.abs(measured - claimed);
                boolean isSteady = Math.abs(measured - stencils[k - 1].slope()) < 0.05 * error;
                return isSteady && error > 0.1 * Math.abs(claimed) ? measured : Double.NaN;
            }
        }
        return Double.NaN;
    }
}
