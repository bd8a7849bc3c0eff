package dev.conjugo.internal.core.solve;

import dev.conjugo.internal.core.bounds.Bounds;
import dev.conjugo.internal.core.step.Coefficients;
import dev.conjugo.internal.kernel.InnerProducts;
import dev.conjugo.internal.kernel.Kernels;

/**
 * Where a point may lie, for one run. The loop forms every point, and judges every gradient and direction, through this alone. A
 * variable is <em>held</em> where the set keeps it from moving downhill, and <em>free</em> otherwise.
 */
interface FeasibleSet {
    static FeasibleSet of(Bounds bounds, Kernels kernels, StopRule.Norm norm) {
        return bounds.isNone() ? new Unconstrained(kernels, norm) : new Box(bounds, kernels, norm);
    }

    Bounds bounds();

    /** Sets {@code target} to the point of the set that stands for x + αd. */
    void trialPoint(double[] x, double alpha, double[] d, double[] target);

    /**
     * Zeroes the gradient's entries for the variables that are held at x, and takes its products with gp and d. Every gradient
     * passes here.
     *
     * @return the number that the gradient test compares with its tolerance
     */
    double reduceAndMeasure(double[] x, double[] gradient, double[] gp, double[] d, InnerProducts products);

    /** Keeps d to the free variables, and sets the state's slope and length. Says whether d changed. */
    boolean reduceDirection(IterationState state);

    /** Sets d to P(a·g + c·y) + b·d, and does {@link #reduceDirection} in the same pass. A diagonal P without entries is the identity. */
    boolean formDirection(Coefficients sum, double[] diagonal, IterationState state);

    /** Where the set cut an accepted step short, changes d and its products so that the step is αd. */
    void fitDirectionToStep(double alpha, IterationState state, InnerProducts products);
}
