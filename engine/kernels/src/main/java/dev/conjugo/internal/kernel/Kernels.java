package dev.conjugo.internal.kernel;

import dev.conjugo.api.Vectors;
import java.util.function.LongFunction;

/** The vector operations of one run. Not thread-safe. */
public final class Kernels {
    /** While gp·gp and y·y are at least this times g·g, products derived by subtraction lose only a few bits. */
    private static final double LEAST_RATIO = 1.0 / 256;

    private static final int MOVED_BLOCK = 2048;
    private static final int NO_MAXIMUM = -1;
    private static final double[] NONE = {};

    // The operands of the pass under way. They are fields, so that a pass allocates nothing.
    private double a;
    private double b;
    private double c;
    private double[] u = NONE;
    private double[] v = NONE;
    private double[] w = NONE;
    private double[] diagonal = NONE;
    private double[] out = NONE;
    private double[][] many = {};
    private final double[][] pair = {NONE, NONE};
    private int count;
    private Vectors.Range range = (from, to) -> {};

    private final BlockedPass.Block products = (lanes, from, to, sums) -> lanes.products(u, v, w, from, to, sums);
    private final BlockedPass.Block weighted =
            (lanes, from, to, sums) -> lanes.weighted(u, v, w, diagonal, from, to, sums);
    private final BlockedPass.Block direction = this::directionBlock;
    private final BlockedPass.Block dots = (lanes, from, to, sums) -> lanes.dots(many, count, v, from, to, sums);
    private final BlockedPass.Block combination =
            (lanes, from, to, sums) -> EntrywiseLoops.combine(a, u, b, v, out, from, to);
    private final BlockedPass.Block longCombination =
            (lanes, from, to, sums) -> EntrywiseLoops.combine(a, u, w, many, count, out, from, to);
    private final BlockedPass.Block measuredCombination = this::measuredBlock;
    private final BlockedPass.Block scaling = (lanes, from, to, sums) -> EntrywiseLoops.scale(diagonal, out, from, to);
    private final BlockedPass.Block ranges = (lanes, from, to, sums) -> range.run(from, to);

    private final WorkerPool pool;
    private final BlockedPass pass;
    private double slope;
    private double square;

    public Kernels(WorkerPool pool) {
        this(Simd::kernelsForPass, pool);
    }

    Kernels(LongFunction<LaneKernels> lanes, WorkerPool pool) {
        this.pool = pool;
        pass = new BlockedPass(lanes, pool);
    }

    /** Lets go of the last passes' operands, so that a finished method's vectors can be collected. */
    public void forgetOperands() {
        u = v = w = diagonal = out = pair[0] = pair[1] = NONE;
        many = new double[0][];
        range = (from, to) -> {};
        pass.forgetWork();
    }

    /** The operations for variables with these bounds, on the same threads. */
    public BoxKernels within(BoundVector lower, BoundVector upper) {
        return new BoxKernels(this, pass, lower, upper);
    }

    /** Computes g·g, g·d, g·y, y·y and ‖g‖∞ in one pass. {@link #deriveRemainingProducts} adds the rest. */
    public void products(double[] g, double[] gp, double[] d, InnerProducts into) {
        u = g;
        v = gp;
        w = d;
        double[] totals = pass.run(products, g.length, 5, 4);
        into.gg = totals[0];
        into.gd = totals[1];
        into.gy = totals[2];
        into.yy = totals[3];
        into.pathSlope = into.gd;
        // The pass finds the largest square. Unless that underflows or overflows, its root is the entry, exactly.
        into.largest = isAccurateSquare(totals[4]) ? Math.sqrt(totals[4]) : largestEntry(g);
    }

    /** Adds g·gp, gp·y and d·y. They follow from the other products, unless that would cancel and they need a pass. */
    public void deriveRemainingProducts(
            double[] g, double[] gp, double[] d, double gpgp, double gpd, InnerProducts into) {
        into.dy = into.yy >= into.gg * LEAST_RATIO ? into.gd - gpd : dotWithY(d, g, gp);
        if (gpgp >= into.gg * LEAST_RATIO) {
            into.ggp = into.gg - into.gy;
            into.gpy = into.gy - into.yy;
        } else {
            into.ggp = dot(g, gp);
            into.gpy = into.ggp - gpgp;
        }
    }

    /** Fills in the products of g, gp and y through a diagonal, and that of d with itself through its inverse. */
    public void weighted(double[] g, double[] gp, double[] d, double[] entries, InnerProducts into) {
        u = g;
        v = gp;
        w = d;
        diagonal = entries;
        double[] totals = pass.run(weighted, g.length, 4, NO_MAXIMUM);
        into.gg = totals[0];
        into.gy = totals[1];
        into.yy = totals[2];
        into.dd = totals[3];
        into.ggp = into.gg - into.gy;
        into.gpy = into.gy - into.yy;
        into.gpgp = into.ggp - into.gpy;
        if (!(into.gpgp >= into.gg * LEAST_RATIO)) {
            // Those differences have cancelled. With g and gp exchanged, the pass gives gp·gp and −gp·y.
            u = gp;
            v = g;
            totals = pass.run(weighted, g.length, 4, NO_MAXIMUM);
            into.gpgp = totals[0];
            into.gpy = -totals[1];
            into.ggp = into.gpgp + into.gpy;
        }
    }

    /** d·(g − gp), from the differences themselves. */
    public static double dotWithY(double[] d, double[] g, double[] gp) {
        double sum = 0;
        for (int i = 0; i < d.length; i++) {
            sum += d[i] * (g[i] - gp[i]);
        }
        return sum;
    }

    /** Sets target = a·g + b·d + c·(g − gp), and leaves {@link #slope} and {@link #square}. The target may be d. */
    public void direction(double ofG, double[] g, double ofD, double[] d, double ofY, double[] gp, double[] target) {
        direction(ofG, g, ofD, d, ofY, gp, NONE, target);
    }

    /** Likewise, with the terms in g and y multiplied by a diagonal, unless that has no entries. */
    public void direction(
            double ofG,
            double[] g,
            double ofD,
            double[] d,
            double ofY,
            double[] gp,
            double[] entries,
            double[] target) {
        double[] totals = pass.run(directionWork(ofG, g, ofD, d, ofY, gp, entries, target), g.length, 2, NO_MAXIMUM);
        slope = totals[0];
        square = totals[1];
    }

    /** That work, for a pass that does more. It is good until the next operation. */
    BlockedPass.Block directionWork(
            double ofG,
            double[] g,
            double ofD,
            double[] d,
            double ofY,
            double[] gp,
            double[] entries,
            double[] target) {
        a = ofG;
        b = ofD;
        c = ofY;
        u = g;
        // A vector with a zero coefficient may hold NaN, and need not be fetched from memory.
        v = ofD == 0 ? g : d;
        w = ofY == 0 ? g : gp;
        diagonal = entries;
        out = target;
        return direction;
    }

    private void directionBlock(LaneKernels lanes, int from, int to, double[] sums) {
        if (diagonal.length > 0) {
            lanes.direction(a, u, b, v, c, w, diagonal, out, from, to, sums);
        } else if (c == 0) {
            lanes.direction(a, u, b, v, out, from, to, sums);
        } else {
            lanes.direction(a, u, b, v, c, w, out, from, to, sums);
        }
    }

    /** Leaves the {@link #slope} and {@link #square} of a direction that is already formed. */
    public void measureDirection(double[] g, double[] d) {
        pair[0] = g;
        pair[1] = d;
        double[] totals = dots(pair, 2, d);
        slope = totals[0];
        square = totals[1];
    }

    /** g·d of the direction last formed or measured. */
    public double slope() {
        return slope;
    }

    /** d·d of that direction. */
    public double square() {
        return square;
    }

    public double dot(double[] one, double[] other) {
        pair[0] = one;
        return dots(pair, 1, other)[0];
    }

    /** The products of the first few of some vectors with another. */
    public void dots(double[][] vectors, int size, double[] other, double[] into) {
        System.arraycopy(dots(vectors, size, other), 0, into, 0, size);
    }

    private double[] dots(double[][] vectors, int size, double[] other) {
        many = vectors;
        count = size;
        v = other;
        return pass.run(dots, other.length, size, NO_MAXIMUM);
    }

    /** Sets target = factor·first + Σ weights[i]·vectors[i], over the first few. */
    public void combine(
            double factor, double[] first, double[] weights, double[][] vectors, int size, double[] target) {
        if (isOneBlock(target.length)) {
            EntrywiseLoops.combine(factor, first, weights, vectors, size, target, 0, target.length);
            return;
        }
        a = factor;
        u = first;
        w = weights;
        many = vectors;
        count = size;
        out = target;
        pass.run(longCombination, target.length, 0, NO_MAXIMUM);
    }

    /** Sets target to that sum with a factor of 1, times a diagonal unless it has no entries, and then takes the {@link #dots}. */
    public void combineAndMeasure(
            double[] first,
            double[] weights,
            double[][] vectors,
            int size,
            double[] entries,
            double[] target,
            double[] into) {
        a = 1;
        u = first;
        w = weights;
        many = vectors;
        count = size;
        diagonal = entries;
        out = target;
        System.arraycopy(pass.run(measuredCombination, target.length, size, NO_MAXIMUM), 0, into, 0, size);
    }

    private void measuredBlock(LaneKernels lanes, int from, int to, double[] sums) {
        EntrywiseLoops.combine(a, u, w, many, count, out, from, to);
        if (diagonal.length > 0) {
            EntrywiseLoops.scale(diagonal, out, from, to);
        }
        lanes.dots(many, count, out, from, to, sums);
    }

    /** Sets target = ofOne·one + ofOther·other. */
    public void combine(double ofOne, double[] one, double ofOther, double[] other, double[] target) {
        if (isOneBlock(target.length)) {
            EntrywiseLoops.combine(ofOne, one, ofOther, other, target, 0, target.length);
            return;
        }
        a = ofOne;
        u = one;
        b = ofOther;
        v = other;
        out = target;
        pass.run(combination, target.length, 0, NO_MAXIMUM);
    }

    /** Multiplies a vector by a diagonal. */
    public void scale(double[] entries, double[] target) {
        diagonal = entries;
        out = target;
        pass.run(scaling, target.length, 0, NO_MAXIMUM);
    }

    public void inRanges(int n, Vectors.Range work) {
        if (isOneBlock(n)) {
            work.run(0, n);
            return;
        }
        range = work;
        pass.run(ranges, n, 0, NO_MAXIMUM);
    }

    /** Then work without sums needs no {@link BlockedPass}, which would take longer than a short loop does. */
    private static boolean isOneBlock(int n) {
        return n <= BlockedPass.BLOCK;
    }

    /** Sets target = x + αd. On one thread it goes backwards: the previous pass left the vectors' ends in the cache. */
    public void move(double[] x, double alpha, double[] d, double[] target) {
        if (!pool.isSingleThreaded()) {
            combine(1, x, alpha, d, target);
            return;
        }
        for (int to = target.length; to > 0; to -= MOVED_BLOCK) {
            EntrywiseLoops.combine(1, x, alpha, d, target, Math.max(0, to - MOVED_BLOCK), to);
        }
    }

    /** ‖v‖∞, or NaN if an entry is. */
    public static double largestEntry(double[] v) {
        double largest = 0;
        for (double entry : v) {
            // Math.max is several times slower, as each step waits for the one before.
            if (!(Math.abs(entry) <= largest)) {
                largest = Math.max(largest, Math.abs(entry));
            }
        }
        return largest;
    }

    /** ‖g‖₂ from g's products, even where squaring its entries underflows or overflows. */
    public static double norm(double[] g, InnerProducts products) {
        double largest = products.largest;
        if (isAccurateSquare(products.gg) || largest == 0 || !Double.isFinite(largest)) {
            return Math.sqrt(products.gg);
        }
        double sum = 0;
        for (double entry : g) {
            sum += (entry / largest) * (entry / largest);
        }
        return largest * Math.sqrt(sum);
    }

    private static boolean isAccurateSquare(double square) {
        return square > 1e-280 && square < Double.POSITIVE_INFINITY;
    }
}
