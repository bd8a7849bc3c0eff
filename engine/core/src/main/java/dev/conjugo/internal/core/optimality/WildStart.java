package dev.conjugo.internal.core.optimality;

import dev.conjugo.internal.core.difference.VariableSizes;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The checks take a variable that has shrunk to a sliver of its extent for 0, and f likewise. That is wrong after a start that was
 * off by many orders of magnitude, as with the amplitude in a·exp(k·year). Setting such variables to 0 tells the two cases apart.
 */
public final class WildStart {
    /** The tiny variables matter if zeroing them raises f by this fraction of what doubling all variables would. */
    private static final double MATTERS = 1e-8;
    /** That second change is scaled up from a relative move of this size. */
    private static final double MOVE = 1e-4;

    private WildStart() {}

    /**
     * If the tiny variables matter, their extents are forgotten. It takes two values at most.
     *
     * @param baseline the value of f from which the run's decrease has been counted
     * @return the baseline from here on
     */
    public static double forget(EvaluatedPoint point, Evaluator evaluator, VariableSizes sizes, double baseline) {
        double[] x = point.x();
        if (!sizes.isAnyTiny(x)) {
            return baseline;
        }
        double[] moved = new double[x.length];
        Arrays.setAll(moved, i -> sizes.isTiny(i, x[i]) ? 0 : x[i]);
        double rise = evaluator.value(moved) - point.f();
        // An f that is exactly 0 there has only been pushed below 0 by rounding.
        if (rise <= MOVE * Math.abs(point.f()) || rise == -point.f()) {
            return baseline;
        }
        SplittableRandom random = new SplittableRandom(0);
        Arrays.setAll(moved, i -> x[i] * (1 + MOVE * random.nextDouble(-1, 1)));
        double change = Math.abs(evaluator.value(moved) - point.f()) / (MOVE * MOVE);
        if (rise < MATTERS * change || Double.isNaN(change)) {
            return baseline;
        }
        IntStream.range(0, x.length).filter(i -> sizes.isTiny(i, x[i])).forEach(i -> sizes.forgetExtent(i, x[i]));
        return Math.min(baseline, point.f() + change);
    }
}
