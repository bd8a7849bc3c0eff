package dev.conjugo.internal.kernel;

import dev.conjugo.api.Vectors;
import java.util.function.IntFunction;

/** The vector operations of one run. Not thread-safe. */
public final class Kernels {
    /** While gp·gp and y·y are at least this times g·g, products derived by subtraction lose at most five bits. */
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
    private int count;
    private Vectors.Range range = (from, to) -> {};

    private final BlockedPass.Block products = (lanes, from, to, sums) -> lanes.products(u, v, w, from, to, sums);
    private final BlockedPass.Block weighted =
            (lanes, from, to, sums) -> lanes.weighted(u, v, w, diagonal, from, to, sums);
    private final BlockedPass.Block direction = this::directionBlock;
    private final BlockedPass.Block dot = (lanes, from, to, sums) -> lanes.dot(u, v, from, to, sums);
    private final BlockedPass.Block dots = this::dotsBlock;
    private final BlockedPass.Block combination = (lanes, from, to, sums) -> combine(a, u, b, v, out, from, to);
    private final BlockedPass.Block longCombination = this::combinationBlock;
    private final BlockedPass.Block measuredCombination = this::measuredBlock;
    private final BlockedPass.Block scaling = (lanes, from, to, sums) -> scale(diagonal, out, from, to);
    private final BlockedPass.Block ranges = (lanes, from, to, sums) -> range.run(from, to);

    private final WorkerPool pool;
    private final BlockedPass pass;
    private double slope;
    private double square;

    public Kernels(WorkerPool pool) {
        this(Simd::kernelsForPass, pool);
    }

    Kernels(IntFunction<LaneKernels> lanes, WorkerPool pool) {
        this.pool = pool;
        pass = new BlockedPass(lanes, pool);
    }

    /** Lets go of the last passes' operands, so that a finished method's vectors can be collected. */
    public void forgetOperands() {
        u = v = w = diagonal = out = NONE;
        many = new double[0][];
        range = (from, to) -> {};
        pass.forgetWork();
    }

    /** The operations for variables with these bounds, on the same threads. */
    public BoxKernels within(BoundVector lower, BoundVector upper) {
        return new BoxKernels(pass, lower, upper);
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
        double[] totals = pass.run(weighted, g.length, 6, NO_MAXIMUM);
        into.gg = totals[0];
        into.gy = totals[1];
        into.yy = totals[2];
        into.ggp = totals[3];
        into.gpgp = totals[4];
        into.dd = totals[5];
        into.gpy = into.gpgp >= into.gg * LEAST_RATIO ? into.gy - into.yy : into.ggp - into.gpgp;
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
        a = ofG;
        b = ofD;
        c = ofY;
        u = g;
        // A vector with a zero coefficient may hold NaN, and need not be fetched from memory.
        v = ofD == 0 ? g : d;
        w = ofY == 0 ? g : gp;
        diagonal = entries;
        out = target;
        double[] totals = pass.run(direction, g.length, 2, NO_MAXIMUM);
        slope = totals[0];
        square = totals[1];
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

    /** g·target of the last {@link #direction}. */
    public double slope() {
        return slope;
    }

    /** target·target of the last {@link #direction}. */
    public double square() {
        return square;
    }

    public double dot(double[] one, double[] other) {
        u = one;
        v = other;
        return pass.run(dot, one.length, 1, NO_MAXIMUM)[0];
    }

    /** The products of the first few of some vectors with another. */
    public void dots(double[][] vectors, int size, double[] other, double[] into) {
        many = vectors;
        count = size;
        v = other;
        System.arraycopy(pass.run(dots, other.length, size, NO_MAXIMUM), 0, into, 0, size);
    }

    private void dotsBlock(LaneKernels lanes, int from, int to, double[] sums) {
        for (int i = 0; i < count; i += 4) {
            lanes.dots(many[i], orLast(i + 1), orLast(i + 2), orLast(i + 3), v, from, to, sums, i);
        }
    }

    /** Sets target = factor·first + Σ weights[i]·vectors[i], over the first few. */
    public void combine(
            double factor, double[] first, double[] weights, double[][] vectors, int size, double[] target) {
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
        out = v = target;
        System.arraycopy(pass.run(measuredCombination, target.length, size, NO_MAXIMUM), 0, into, 0, size);
    }

    private void measuredBlock(LaneKernels lanes, int from, int to, double[] sums) {
        combinationBlock(lanes, from, to, sums);
        if (diagonal.length > 0) {
            scale(diagonal, out, from, to);
        }
        dotsBlock(lanes, from, to, sums);
    }

    private void combinationBlock(LaneKernels lanes, int from, int to, double[] sums) {
        if (count == 0) {
            combine(a, u, 0, u, out, from, to);
        }
        for (int i = 0; i < count; i += 4) {
            lanes.addFour(
                    i == 0 ? a : 1,
                    i == 0 ? u : out,
                    w[i],
                    many[i],
                    orZero(i + 1),
                    orLast(i + 1),
                    orZero(i + 2),
                    orLast(i + 2),
                    orZero(i + 3),
                    orLast(i + 3),
                    out,
                    from,
                    to);
        }
    }

    /** Pads a group of four by repeating the last vector, which is already in the cache. */
    private double[] orLast(int i) {
        return many[Math.min(i, count - 1)];
    }

    private double orZero(int i) {
        return i < count ? w[i] : 0;
    }

    /** Sets target = ofOne·one + ofOther·other. */
    public void combine(double ofOne, double[] one, double ofOther, double[] other, double[] target) {
        a = ofOne;
        u = one;
        b = ofOther;
        v = other;
        out = target;
        pass.run(combination, target.length, 0, NO_MAXIMUM);
    }

    /** It has no sum, so the JIT may vectorise it at any width. */
    private static void combine(double a, double[] u, double b, double[] v, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = a * u[i] + b * v[i];
        }
    }

    /** Multiplies a vector by a diagonal. */
    public void scale(double[] entries, double[] target) {
        diagonal = entries;
        out = target;
        pass.run(scaling, target.length, 0, NO_MAXIMUM);
    }

    private static void scale(double[] diagonal, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] *= diagonal[i];
        }
    }

    public void inRanges(int n, Vectors.Range work) {
        range = work;
        pass.run(ranges, n, 0, NO_MAXIMUM);
    }

    /** Sets target = x + αd. On one thread it goes backwards: the previous pass left the vectors' ends in the cache. */
    public void move(double[] x, double alpha, double[] d, double[] target) {
        if (!pool.isSingleThreaded()) {
            combine(1, x, alpha, d, target);
            return;
        }
        for (int to = target.length; to > 0; to -= MOVED_BLOCK) {
            move(x, alpha, d, target, Math.max(0, to - MOVED_BLOCK), to);
        }
    }

    private static void move(double[] x, double alpha, double[] d, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = x[i] + alpha * d[i];
        }
    }

    /** ‖v‖∞, or NaN if an entry is. */
    public static double largestEntry(double[] v) {
        double largest = 0;
        for (double entry : v) {
            largest = Math.max(largest, Math.abs(entry));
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
