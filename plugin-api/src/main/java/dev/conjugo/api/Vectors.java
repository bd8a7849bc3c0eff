package dev.conjugo.api;

/**
 * Gives access to the whole vectors of the step just taken, and to the engine's vector arithmetic. Its sums are
 * identical with and without SIMD, and for any number of threads. The engine implements it.
 *
 * <p>Every vector must have {@link Step#n} entries, or the call throws {@link IllegalArgumentException}. P is the
 * method's {@link Preconditioner}.
 */
public interface Vectors {
    /** Work that {@link Vectors#inRanges} divides among threads. */
    @FunctionalInterface
    interface Range {
        /**
         * Processes the entries with from ≤ index &lt; to. It may write only to those entries, since other threads may
         * be processing other ranges.
         */
        void run(int from, int to);
    }

    /** Overwrites {@code target} with one of the step's vectors. */
    void copy(Vec source, double[] target);

    /**
     * Returns the engine's own array for g, gp or d, without copying it. Do not change the array, and do not keep it
     * after your method returns.
     *
     * @throws IllegalArgumentException for y and s, which the engine does not store. Use {@link #copy} for those
     */
    double[] read(Vec source);

    /** Returns the Euclidean inner product uᵀv, without P. */
    double dot(double[] u, double[] v);

    /** Sets {@code into[i]} to the inner product of {@code many[i]} and v, for each i below count, in one pass. */
    void dots(double[][] many, int count, double[] v, double[] into);

    /** Sets {@code target} to a·u + b·v. The target may be the same array as u or v. */
    void combine(double a, double[] u, double b, double[] v, double[] target);

    /**
     * Sets {@code target} to a·u + Σ weights[i]·many[i], summed over i below count, in one pass. The target may be the
     * same array as u.
     */
    void combine(double a, double[] u, double[] weights, double[][] many, int count, double[] target);

    /**
     * Sets {@code target} to P(u + Σ weights[i]·many[i]), and {@code into[i]} to the inner product of {@code many[i]}
     * with that target, for each i below count. It does the work of {@code combine}, {@link #precondition} and
     * {@link #dots}. Unless P is a general matrix, it fetches {@code many} from memory only once.
     */
    void combineAndMeasure(double[] u, double[] weights, double[][] many, int count, double[] target, double[] into);

    /** Replaces v by Pv. It does nothing if the method has no preconditioner. */
    void precondition(double[] v);

    /**
     * Replaces v by P⁻¹v. It does nothing if the method has no preconditioner.
     *
     * @since 0.2
     */
    default void preconditionInverse(double[] v) {}

    /**
     * Returns whether a preconditioner applies to this step. If not, P is the identity, and a rule can skip the work
     * that it would do for P.
     *
     * @since 0.2
     */
    default boolean hasPreconditioner() {
        return false;
    }

    /**
     * Returns the step with the inner products that it would have under a diagonal preconditioner with these entries.
     * The result is valid until the next call of this method.
     */
    Step stepUnder(double[] diagonal);

    /**
     * Divides the indices from 0 to n − 1 into ranges, and runs the work on each, perhaps on several threads at once.
     * Use it for work on each entry separately, and not for sums.
     */
    void inRanges(Range work);
}
