package dev.conjugo.api;

/** A smooth function that gives its value and gradient together. Outside its domain it may give NaN or infinity. */
@FunctionalInterface
public interface Objective {
    /**
     * Returns f(x) and overwrites every entry of {@code gradient}. It must not change x, nor keep either array. A run
     * whose first call changes x, or leaves an entry unwritten, ends as an error.
     */
    double valueAndGradient(double[] x, double[] gradient);
}
