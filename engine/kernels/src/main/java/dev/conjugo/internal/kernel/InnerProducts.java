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
    /** ‖g‖∞, which means something only if {@link #gg} is not NaN. With bounds it is ‖P(x − g) − x‖∞. */
    public double largest;
    /** The slope of f along the search's path: g·d, without the variables that have arrived at a bound. */
    public double pathSlope;

    // Only with bounds.
    /** The square of ‖P(x − g) − x‖₂. */
    public double projectedSquare;
    /** Whether a variable has arrived at a bound along d. */
    public boolean hasMetBounds;

    // Only from a weighted pass.
    public double gpgp;
    public double dd;
}
