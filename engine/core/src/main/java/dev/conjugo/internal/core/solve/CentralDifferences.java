package dev.conjugo.internal.core.solve;

import dev.conjugo.api.SplitObjective;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** A function without a gradient. In a run, each of the 2n values behind a gradient is counted as a value. */
public final class CentralDifferences implements SplitObjective {
    /** Where truncation and rounding balance. */
    private static final double RELATIVE_STEP = Math.cbrt(Math.ulp(1.0));

    private final ToDoubleFunction<double[]> function;

    public CentralDifferences(ToDoubleFunction<double[]> function) {
        this.function = function;
    }

    /** The least slope that the rounding of f lets these differences see at x, in every variable. */
    static double resolution(double[] x, double f) {
        return Math.ulp(f)
                / (2 * Arrays.stream(x).map(CentralDifferences::step).min().orElse(1));
    }

    @Override
    public double value(double[] x) {
        return function.applyAsDouble(x);
    }

    /** It moves x, and puts it back. */
    @Override
    public void gradient(double[] x, double[] gradient) {
        for (int i = 0; i < x.length; i++) {
            double entry = x[i];
            double above = entry + step(entry);
            double below = entry - step(entry);
            try {
                x[i] = above;
                double up = value(x);
                x[i] = below;
                gradient[i] = (up - value(x)) / (above - below);
            } finally {
                x[i] = entry;
            }
        }
    }

    private static double step(double entry) {
        return RELATIVE_STEP * Math.max(1, Math.abs(entry));
    }
}
