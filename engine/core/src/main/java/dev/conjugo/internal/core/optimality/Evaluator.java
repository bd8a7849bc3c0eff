package dev.conjugo.internal.core.optimality;

import dev.conjugo.internal.core.bounds.Bounds;

/** The objective as the checks see it. Each call is counted, and first moves x within the bounds. What is not finite is NaN. */
public interface Evaluator {
    Bounds bounds();

    boolean isGradientByDifferences();

    /** Whether the gradient comes from differences or automatic differentiation, and so cannot be wrong. */
    boolean isGradientTrusted();

    double value(double[] x);

    /** Says whether the gradient is finite. */
    boolean gradient(double[] x, double[] gradient);

    /** The result keeps the array x. */
    EvaluatedPoint evaluate(double[] x);
}
