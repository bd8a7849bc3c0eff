package dev.conjugo.internal.kernel;

import static dev.conjugo.internal.kernel.LaneKernels.LANES;

import java.util.Arrays;

/** The vector operations of one run that involve bounds. {@link BoxLanes} defines the terms. Not thread-safe. */
public final class BoxKernels {
    /** How many sums {@link BoxLanes#reduceGradient} leaves. */
    private static final int BOX_SUMS = 4;

    private static final double[] NONE = {};

    private final Kernels unbounded;
    private final BlockedPass pass;
    private final BoundVector lower;
    private final BoundVector upper;

    /** For each block, whether a variable of it had arrived at the latest gradient. Late in a run, few have. */
    private boolean[] hasArrivals = {};

    // The operands of the pass under way. They are fields, so that a pass allocates nothing.
    private double alpha;
    private double[] x = NONE;
    private double[] g = NONE;
    private double[] gp = NONE;
    private double[] d = NONE;
    private double[] out = NONE;
    private BlockedPass.Block forming = (lanes, from, to, sums) -> {};

    private final BlockedPass.Block move = this::moveBlock;
    private final BlockedPass.Block gradient = this::gradientBlock;
    private final BlockedPass.Block direction = this::directionBlock;
    private final BlockedPass.Block newDirection = this::newDirectionBlock;
    private final BlockedPass.Block step = this::stepBlock;

    BoxKernels(Kernels unbounded, BlockedPass pass, BoundVector lower, BoundVector upper) {
        this.unbounded = unbounded;
        this.pass = pass;
        this.lower = lower;
        this.upper = upper;
    }

    /** Sets target to P(x + αd), where P projects onto the box. */
    public void move(double[] point, double stepLength, double[] along, double[] target) {
        x = point;
        alpha = stepLength;
        d = along;
        out = target;
        pass.run(move, target.length, 0, -1);
    }

    private void moveBlock(LaneKernels lanes, int from, int to, double[] sums) {
        lanes.box().move(x, alpha, d, lower, upper, out, from, to);
    }

    /** Zeroes the gradient where a variable is held, and fills in what {@link Kernels#products} does, and the fields for bounds. */
    public void reduceGradient(
            double[] point, double[] newGradient, double[] previous, double[] along, InnerProducts into) {
        x = point;
        g = newGradient;
        gp = previous;
        d = along;
        if (hasArrivals.length == 0) {
            hasArrivals = new boolean[g.length / BlockedPass.BLOCK + 2];
        }
        double[] totals = pass.run(gradient, g.length, 2 * BOX_SUMS, BOX_SUMS + 2);
        into.gg = totals[0];
        into.gd = totals[1];
        into.gy = totals[2];
        into.yy = totals[3];
        into.pathSlope = totals[BOX_SUMS];
        into.projectedSquare = totals[BOX_SUMS + 1];
        into.largest = totals[BOX_SUMS + 2];
        into.hasMetBounds = totals[BOX_SUMS + 3] != 0;
    }

    /** Both kernels run on one block in turn, so the vectors are fetched from memory once. */
    private void gradientBlock(LaneKernels lanes, int from, int to, double[] sums) {
        lanes.box().reduceGradient(x, g, d, lower, upper, from, to, sums);
        int at = (BOX_SUMS - 1) * LANES;
        hasArrivals[blockOf(from, to)] = sums[at] + sums[at + 1] + sums[at + 2] + sums[at + 3] != 0;
        // The products overwrite five sums, so these wait behind them.
        System.arraycopy(sums, 0, sums, 2 * BOX_SUMS * LANES, BOX_SUMS * LANES);
        lanes.products(g, gp, d, from, to, sums);
        System.arraycopy(sums, 2 * BOX_SUMS * LANES, sums, BOX_SUMS * LANES, BOX_SUMS * LANES);
    }

    /**
     * Zeroes the direction where a variable is held or has arrived. It returns g·d, d·d, and a number that is 0 if nothing changed,
     * in an array that is good until the next pass.
     */
    public double[] reduceDirection(double[] point, double[] reducedGradient, double[] along) {
        x = point;
        g = reducedGradient;
        d = along;
        return pass.run(direction, d.length, 3, -1);
    }

    private void directionBlock(LaneKernels lanes, int from, int to, double[] sums) {
        lanes.box().reduceDirection(x, g, d, lower, upper, from, to, sums);
    }

    /** Forms d in place as {@link Kernels#direction} does, and does {@link #reduceDirection} in the same pass. */
    public double[] direction(
            double[] point,
            double ofG,
            double[] reducedGradient,
            double ofD,
            double[] along,
            double ofY,
            double[] previous,
            double[] diagonal) {
        forming = unbounded.directionWork(ofG, reducedGradient, ofD, along, ofY, previous, diagonal, along);
        x = point;
        g = reducedGradient;
        d = along;
        return pass.run(newDirection, d.length, 3, -1);
    }

    private void newDirectionBlock(LaneKernels lanes, int from, int to, double[] sums) {
        forming.run(lanes, from, to, sums);
        directionBlock(lanes, from, to, sums);
    }

    /**
     * Shortens d where a bound cut the step short, so that the step is αd. The latest gradient must be that at the step's end. It
     * returns the changes in g·d, gp·d and d·d, in an array that is good until the next pass.
     */
    public double[] fitDirectionToStep(
            double[] from, double[] to, double stepLength, double[] newGradient, double[] previous, double[] along) {
        x = from;
        out = to;
        alpha = stepLength;
        g = newGradient;
        gp = previous;
        d = along;
        return pass.run(step, d.length, 3, -1);
    }

    private void stepBlock(LaneKernels lanes, int from, int to, double[] sums) {
        Arrays.fill(sums, 0, 3 * LANES, 0);
        if (!hasArrivals[blockOf(from, to)]) {
            return;
        }
        for (int i = from; i < to; i++) {
            if (out[i] != x[i] + d[i] * alpha) {
                double shorter = (out[i] - x[i]) / alpha;
                double change = shorter - d[i];
                sums[0] += g[i] * change;
                sums[LANES] += gp[i] * change;
                sums[2 * LANES] += (shorter + d[i]) * change;
                d[i] = shorter;
            }
        }
    }

    /** The last one to three entries form a block of their own. */
    private int blockOf(int from, int to) {
        return to - from < LANES ? hasArrivals.length - 1 : from / BlockedPass.BLOCK;
    }
}
