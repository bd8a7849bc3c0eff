package dev.conjugo.internal.core.difference;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The standard deviation of the noise in f, from a difference table (Moré and Wild 2011). High differences of closely spaced
 * values cancel the smooth part of f, and leave the noise. Rounding counts as noise.
 */
public final class NoiseEstimate {
    private static final int POINTS = 7;
    private static final double FIRST_SPACING = 1e-7;
    private static final double WIDEST_SPACING = 1e-2;
    private static final double NARROWEST_SPACING = 1e-14;
    private static final double SPACING_FACTOR = 30;
    /** Three orders of differences show noise if their estimates lie within this factor. */
    private static final double AGREEMENT = 4;
    /** Scatter above this fraction of the largest |f| is a narrow feature of f, which closer points will resolve. */
    private static final double LARGEST_NOISE = 1e-3;

    /** Noise below this fraction of |f| does no harm even if it is overstated. */
    private static final double ORDINARY = 1e-13;

    /** Noise below this fraction of the values' own rise may be their rounding. */
    private static final double ROUNDING_OF_RISE = 1e-7;

    private NoiseEstimate() {}

    /**
     * Near x, from 7 values as a rule. It is at least the rounding of f itself.
     *
     * @param largestValue the largest |f| of the run
     */
    public static double near(
            ToDoubleFunction<double[]> function, double[] x, VariableSizes sizes, double f, double largestValue) {
        // A variable that has always been 0 has no known unit, so it is left alone if any other can move.
        boolean hasSizes = IntStream.range(0, x.length).anyMatch(i -> sizes.size(i, x[i]) > 0);
        double[] moved = new double[x.length];
        DoubleUnaryOperator along = t -> {
            SplittableRandom signs = new SplittableRandom(0);
            for (int i = 0; i < x.length; i++) {
                moved[i] = x[i]
                        + t
                                * (hasSizes ? sizes.size(i, x[i]) : 1)
                                * signs.nextDouble(0.5, 1)
                                * (signs.nextBoolean() ? 1 : -1);
            }
            return function.applyAsDouble(moved);
        };
        return along(along, f, largestValue);
    }

    /** @param function of a relative move, in which 1 changes a variable by its own size */
    static double along(DoubleUnaryOperator function, double f, double largestValue) {
        double rounding = Math.ulp(f) / 2;
        double estimate = Double.NaN;
        double spacing = FIRST_SPACING;
        int side = 1;
        double[] values = new double[POINTS];
        while (spacing > NARROWEST_SPACING && spacing < WIDEST_SPACING) {
            int repeats = 0;
            boolean isFinite = true;
            // The points lie to one side, as a kink at x itself would pass for noise.
            for (int k = 0; k < POINTS && isFinite; k++) {
                values[k] = function.applyAsDouble(side * (k + 1) * spacing);
                isFinite = Double.isFinite(values[k]);
                repeats += k > 0 && values[k] == values[k - 1] ? 1 : 0;
            }
            if (!isFinite && side > 0) {
                side = -1;
            } else if (isFinite && repeats >= POINTS / 2) {
                if (spacing < FIRST_SPACING) {
                    break;
                }
                spacing *= SPACING_FACTOR;
            } else {
                double rise = Math.abs(values[POINTS - 1] - f);
                double noise = isFinite ? fromTable(values) : Double.NaN;
                if (noise <= LARGEST_NOISE * largestValue) {
                    boolean isSame = noise > estimate / AGREEMENT;
                    estimate = Math.max(noise, rounding);
                    // Where f is far larger than at x, so is its rounding, and closer points should be tried.
                    boolean isFar = rise > Math.abs(f) && noise < ROUNDING_OF_RISE * rise;
                    if (!isFar || isSame || f == 0 || noise < ORDINARY * Math.abs(f)) {
                        break;
                    }
                }
                if (spacing > FIRST_SPACING) {
                    break;
                }
                spacing /= SPACING_FACTOR;
            }
        }
        return Double.isNaN(estimate) ? rounding : estimate;
    }

    /** NaN if the differences still shrink with their order, so that the points are too far apart. It overwrites the values. */
    private static double fromTable(double[] values) {
        double[] estimates = new double[POINTS];
        double varianceFactor = 1;
        for (int order = 1; order < POINTS; order++) {
            double norm = 0;
            for (int k = 0; k < POINTS - order; k++) {
                values[k] = values[k + 1] - values[k];
                norm = Math.hypot(norm, values[k]);
            }
            varianceFactor *= order / (2 * (2 * order - 1.0)); // (k!)²/(2k)!
            estimates[order] = norm * Math.sqrt(varianceFactor / (POINTS - order));
        }
        for (int order = 2; order + 2 < POINTS; order++) {
            if (estimates[order] <= AGREEMENT * Math.min(estimates[order + 1], estimates[order + 2])) {
                return estimates[order];
            }
        }
        return Double.NaN;
    }
}
