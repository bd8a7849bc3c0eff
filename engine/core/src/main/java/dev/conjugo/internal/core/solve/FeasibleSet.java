package dev.conjugo.internal.core.solve;

import dev.conjugo.internal.kernel.InnerProducts;
import dev.conjugo.internal.kernel.Kernels;

/**
 * Where a point may lie. The loop forms every point, and judges every gradient and direction, through this alone. A variable
 * is <em>held</em> where the set keeps it from moving downhill, and <em>free</em> otherwise.
 */
public interface FeasibleSet {
    FeasibleSet UNCONSTRAINED = new Unconstrained();

    /** Moves the start into the set. */
    void project(double[] x);

    /** Sets {@code target} to the point of the set that stands for x + αd. */
    void trialPoint(double[] x, double alpha, double[] d, double[] target, Kernels kernels);

    /** Zeroes the entries of the variables that are held at x. Every gradient passes here before any product is taken. */
    void reduceGradient(double[] x, double[] gradient);

    /** Zeroes the entries of a new direction for the variables that cannot follow it, and says whether there were any. */
    boolean reduceDirection(double[] x, double[] gradient, double[] direction);

    /** The number that the gradient test compares with its tolerance, given the reduced gradient and its products. */
    double stationarity(double[] x, double[] gradient, InnerProducts products, StopRule.Norm norm);
}
