package dev.conjugo.internal.kernel;

import static dev.conjugo.internal.kernel.SimdRows.WIDTH;
import static dev.conjugo.internal.kernel.SimdRows.load;
import static dev.conjugo.internal.kernel.SimdRows.store;
import static dev.conjugo.internal.kernel.SimdRows.zero;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/** The kernels on the Vector API, by the rules in {@link SimdRows}. Hardware of half the lanes' width takes a block in two passes. */
final class SimdKernels implements LaneKernels {
    private static final BoxLanes BOX = new SimdBoxLanes();

    SimdKernels() {
        if (DoubleVector.SPECIES_PREFERRED.length() < WIDTH) {
            throw new UnsupportedOperationException("this processor has no vectors of doubles");
        }
    }

    @Override
    public BoxLanes box() {
        return BOX;
    }

    @Override
    public void products(double[] g, double[] gp, double[] d, int from, int to, double[] sums) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector zero = zero();
            DoubleVector gg = zero, gd = zero, gy = zero, yy = zero, largest = zero;
            for (int i = from + lane; i < to; i += LANES) {
                DoubleVector gi = load(g, i);

                DoubleVector y = gi.sub(load(gp, i));
                DoubleVector square = gi.mul(gi);
                gg = square.add(gg);
                gd = gi.mul(load(d, i)).add(gd);
                gy = gi.mul(y).add(gy);
                yy = y.mul(y).add(yy);
                // Cheaper than max, which must also order NaN and −0.
                largest = square.blend(largest, square.compare(VectorOperators.LE, largest));
            }
            store(gg, sums, lane);
            store(gd, sums, LANES + lane);
            store(gy, sums, 2 * LANES + lane);
            store(yy, sums, 3 * LANES + lane);
            store(largest, sums, 4 * LANES + lane);
        }
    }

    @Override
    public void direction(
            double a,
            double[] g,
            double b,
            double[] d,
            double c,
            double[] gp,
            double[] out,
            int from,
            int to,
            double[] sums) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector slope = zero();
            DoubleVector square = slope;
            for (int i = from + lane; i < to; i += LANES) {
                DoubleVector gi = load(g, i);
                DoubleVector entry =
                        gi.mul(a).add(load(d, i).mul(b)).add(gi.sub(load(gp, i)).mul(c));
                store(entry, out, i);
                slope = gi.mul(entry).add(slope);
                square = entry.mul(entry).add(square);
            }
            store(slope, sums, lane);
            store(square, sums, LANES + lane);
        }
    }

    @Override
    public void direction(double a, double[] g, double b, double[] d, double[] out, int from, int to, double[] sums) {

        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector slope = zero();
            DoubleVector square = slope;
            for (int i = from + lane; i < to; i += LANES) {
                DoubleVector gi = load(g, i);
                DoubleVector entry = gi.mul(a).add(load(d, i).mul(b));
                store(entry, out, i);
                slope = gi.mul(entry).add(slope);
                square = entry.mul(entry).add(square);
            }
            store(slope, sums, lane);
            store(square, sums, LANES + lane);
        }
    }

    @Override
    public void direction(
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
            double[] sums) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector slope = zero();
            DoubleVector square = slope;
            for (int i = from + lane; i < to; i += LANES) {
                DoubleVector gi = load(g, i);
                DoubleVector entry = gi.mul(a)
                        .add(gi.sub(load(gp, i)).mul(c))
                        .mul(load(p, i))
                        .add(load(d, i).mul(b));
                store(entry, out, i);
                slope = gi.mul(entry).add(slope);
                square = entry.mul(entry).add(square);
            }
            store(slope, sums, lane);
            store(square, sums, LANES + lane);
        }
    }

    @Override
    public void weighted(double[] g, double[] gp, double[] d, double[] p, int from, int to, double[] sums) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector zero = zero();
            DoubleVector gg = zero, gy = zero, yy = zero, dd = zero;
            for (int i = from + lane; i < to; i += LANES) {
                DoubleVector gi = load(g, i);
                DoubleVector di = load(d, i);
                DoubleVector pi = load(p, i);
                DoubleVector y = gi.sub(load(gp, i));
                DoubleVector pg = gi.mul(pi);
                gg = pg.mul(gi).add(gg);
                gy = pg.mul(y).add(gy);
                yy = y.mul(pi).mul(y).add(yy);
                dd = di.mul(di).div(pi).add(dd);
            }
            store(gg, sums, lane);
            store(gy, sums, LANES + lane);
            store(yy, sums, 2 * LANES + lane);
            store(dd, sums, 3 * LANES + lane);
        }
    }

    @Override
    public void dots(double[][] many, int count, double[] v, int from, int to, double[] sums) {
        // A short group is filled up with its last vector. Loads set the pace, so that is nearly free.
        for (int j = 0, last = count - 1; j < count; j += 4) {
            fourDots(
                    many[j],
                    many[Math.min(j + 1, last)],
                    many[Math.min(j + 2, last)],
                    many[Math.min(j + 3, last)],
                    v,
                    from,
                    to,
                    sums,
                    j * LANES);
        }
    }

    private static void fourDots(
            double[] u0, double[] u1, double[] u2, double[] u3, double[] v, int from, int to, double[] sums, int at) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector zero = zero();
            DoubleVector s0 = zero, s1 = zero, s2 = zero, s3 = zero;
            for (int i = from + lane; i < to; i += LANES) {
                DoubleVector vi = load(v, i);
                s0 = load(u0, i).mul(vi).add(s0);
                s1 = load(u1, i).mul(vi).add(s1);
                s2 = load(u2, i).mul(vi).add(s2);
                s3 = load(u3, i).mul(vi).add(s3);
            }
            store(s0, sums, at + lane);
            store(s1, sums, at + LANES + lane);
            store(s2, sums, at + 2 * LANES + lane);
            store(s3, sums, at + 3 * LANES + lane);
        }
    }

    @Override
    public String toString() {
        return WIDTH * Double.SIZE + "-bit vectors";
    }
}
