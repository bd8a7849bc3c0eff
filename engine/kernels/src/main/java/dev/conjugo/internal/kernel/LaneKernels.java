package dev.conjugo.internal.kernel;

/**
 * Partial sums over one block. Entry i goes to lane i mod {@link #LANES} and each lane adds in ascending order, so every
 * implementation gives the same bits. Sum s of lane l lands in {@code sums[s * LANES + l]}.
 *
 * <p>No fused multiply-add: it rounds differently, and is very slow where the processor lacks it.
 */
interface LaneKernels {
    /** Four, so that the accumulators of {@link #products} fit AVX2's registers. */
    int LANES = 4;

    /** The same implementation's kernels for bounds. */
    BoxLanes box();

    /** With y = g − gp: g·g, g·d, g·y, y·y, and the largest gᵢ² (which means nothing if an entry is NaN). */
    void products(double[] g, double[] gp, double[] d, int from, int to, double[] sums);

    /** Sets out = a·g + b·d + c·(g − gp), and sums g·out and out·out. */
    void direction(
            double a,
            double[] g,
            double b,
            double[] d,
            double c,
            double[] gp,
            double[] out,
            int from,
            int to,
            double[] sums);

    /** The same without the third term, as most methods have none. */
    void direction(double a, double[] g, double b, double[] d, double[] out, int from, int to, double[] sums);

    /** Sets out = p·(a·g + c·(g − gp)) + b·d, and sums g·out and out·out. */
    void direction(
            double a,
            double[] g,
            double b,
            double[] d,
            double c,
            double[] gp,
            double[] p,
            double[] out,
            int from,
            int to,
            double[] sums);

    /** Through the diagonal p: g·g, g·y and y·y. Then d·d through its inverse. */
    void weighted(double[] g, double[] gp, double[] d, double[] p, int from, int to, double[] sums);

    /** The products of the first few of some vectors with v. It may overwrite three sums beyond those. */
    void dots(double[][] many, int count, double[] v, int from, int to, double[] sums);
}
