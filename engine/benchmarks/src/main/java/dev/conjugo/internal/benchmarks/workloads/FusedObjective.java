package dev.conjugo.internal.benchmarks.workloads;

import dev.conjugo.api.SplitObjective;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An objective whose gradient needs the work of its value, as in most models. A value alone skips the rest. */
abstract class FusedObjective implements SplitObjective {
    /** Returns f(x), and adds the gradient to g if there is one. */
    abstract double evaluate(double[] x, double @Nullable [] g);

    @Override
    public final double value(double[] x) {
        return evaluate(x, null);
    }

    @Override
    public final void gradient(double[] x, double[] g) {
        valueAndGradient(x, g);
    }

    @Override
    public final double valueAndGradient(double[] x, double[] g) {
        Arrays.fill(g, 0);
        return evaluate(x, g);
    }

    /** The penalty ½λ‖x‖² on the first {@code count} variables. Adds its gradient to g if there is one. */
    static double ridge(double lambda, double[] x, int count, double @Nullable [] g) {
        double squares = 0;
        for (int j = 0; j < count; j++) {
            squares += x[j] * x[j];
        }
        if (g != null) {
            for (int j = 0; j < count; j++) {
                g[j] += lambda * x[j];
            }
        }
        return lambda * squares / 2;
    }
}
