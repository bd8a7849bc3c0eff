package dev.conjugo.internal.kernel;

/**
 * Work on one block for variables with bounds. Sums are left as {@link LaneKernels} leave them. A variable is <em>held</em> if it
 * lies on a bound and the gradient does not point inward. It has <em>arrived</em> if it lies on the bound that d points to.
 */
interface BoxLanes {
    /** Sets out to x + αd, moved into the box. */
    void move(
            double[] x, double alpha, double[] d, BoundVector lower, BoundVector upper, double[] out, int from, int to);

    /**
     * Zeroes g where a variable is held. Then it sums g·d over those that have not arrived, the squares of P(x − g) − x, and their
     * largest size. The last sum is of |d| over those that have arrived.
     */
    void reduceGradient(
            double[] x, double[] g, double[] d, BoundVector lower, BoundVector upper, int from, int to, double[] sums);

    /** Zeroes d where a variable is held or has arrived. Then it sums g·d, d·d, and the sizes of the entries that it zeroed. */
    void reduceDirection(
            double[] x, double[] g, double[] d, BoundVector lower, BoundVector upper, int from, int to, double[] sums);
}
