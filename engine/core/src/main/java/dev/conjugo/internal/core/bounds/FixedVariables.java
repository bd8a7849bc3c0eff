package dev.conjugo.internal.core.bounds;

import dev.conjugo.api.Problem;
import java.util.Arrays;

/** A problem may hold variables fixed without stating bounds. It then sets them to the same value in any start. */
public final class FixedVariables {
    private FixedVariables() {}

    /** The value of each such variable, and NaN for the others. It is found by adjusting x and a point beside it. */
    public static double[] of(Problem problem, double[] x) {
        double[] one = x.clone();
        double[] other = Arrays.stream(x)
                .map(entry -> entry + Math.max(1, Math.abs(entry) / 2))
                .toArray();
        problem.adjustStart(one);
        problem.adjustStart(other);
        Arrays.setAll(one, i -> one[i] == other[i] ? one[i] : Double.NaN);
        return one;
    }
}
