package dev.conjugo.internal.kernel;

/** The inner products of g, gp, d and y = g − gp that are new at a point. */
public final class InnerProducts {
    // Each is named by its two vectors: ggp is g·gp, and gpy is gp·y.
    public double gg;
    public double ggp;
    public double gd;
    public double gy;
    public double gpy;
    public double dy;
    public double yy;
    /** ‖g‖∞, which means something only if {@link #gg} is not NaN. */
    public double largest;

    // Only from a weighted pass.
    public double gpgp;
    public double dd;
}
