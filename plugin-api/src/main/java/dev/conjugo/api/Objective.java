package dev.conjugo.api;

/**
 * A smooth function to minimise, which computes its value and its gradient together. Outside its domain it may return
 * NaN or an infinity, and the line search then takes a shorter step. If the value alone is cheaper to compute,
 * implement {@link SplitObjective}.
 */
@FunctionalInterface
public interface Objective {
    /**
     * Returns f(x), and writes the gradient at x into every entry of {@code gradient}, which arrives holding old
     * numbers. It must not change x, and must not keep either array. If the first call of a run changes x or leaves an
     * entry unwritten, the run ends as {@link Status#ERROR}.
     */
    double valueAndGradient(double[] x, double[] gradient);
}
