package dev.conjugo.internal.kernel;

import static dev.conjugo.internal.kernel.SimdSpecies.SPECIES;
import static dev.conjugo.internal.kernel.SimdSpecies.TYPE;
import static dev.conjugo.internal.kernel.SimdSpecies.WIDTH;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/** The kernels on the Vector API, by the rules in {@link SimdSpecies}. Hardware of half the lanes' width takes a block in two passes. */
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
            DoubleVector zero = TYPE.cast(DoubleVector.zero(SPECIES));
            DoubleVector gg = zero, gd = zero, gy = zero, yy = zero, largest = zero;
            for (int i = from + lane; i < to; i += LANES) {
                DoubleVector gi = TYPE.cast(fromArray(SPECIES, g, i));
                DoubleVector y = gi.sub(TYPE.cast(fromArray(SPECIES, gp, i)));
                DoubleVector square = gi.mul(gi);
                gg = square.add(gg);
                gd = gi.mul(TYPE.cast(fromArray(SPECIES, d, i))).add(gd);
                gy = gi.mul(y).add(gy);
                yy = y.mul(y).add(yy);
                // Cheaper than max, which must also order NaN and −0.
                largest = square.blend(largest, square.compare(VectorOperators.LE, largest));
            }
            TYPE.cast(gg).intoArray(sums, lane);
            TYPE.cast(gd).intoArray(sums, LANES + lane);
            TYPE.cast(gy).intoArray(sums, 2 * LANES + lane);
            TYPE.cast(yy).intoArray(sums, 3 * LANES + lane);
            TYPE.cast(largest).intoArray(sums, 4 * LANES + lane);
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
            DoubleVector zero = TYPE.cast(DoubleVector.zero(SPECIES));
            DoubleVector slope = zero, square = zero;
            for (int i = from + lane; i < to; i += LANES) {
                DoubleVector gi = TYPE.cast(fromArray(SPECIES, g, i));
                DoubleVector entry = gi.mul(a)
                        .add(TYPE.cast(fromArray(SPECIES, d, i)).mul(b))
                        .add(gi.sub(TYPE.cast(fromArray(SPECIES, gp, i))).mul(c));
                TYPE.cast(entry).intoArray(out, i);
                slope = gi.mul(entry).add(slope);
                square = entry.mul(entry).add(square);
            }
            TYPE.cast(slope).intoArray(sums, lane);
            TYPE.cast(square).intoArray(sums, LANES + lane);
        }
    }

    @Override
    public void direction(double a, double[] g, double b, double[] d, double[] out, int from, int to, double[] sums) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector zero = TYPE.cast(DoubleVector.zero(SPECIES));
            DoubleVector slope = zero, square = zero;
            for (int i = from + lane; i < to; i += LANES) {
                DoubleVector gi = TYPE.cast(fromArray(SPECIES, g, i));
                DoubleVector entry =
                        gi.mul(a).add(TYPE.cast(fromArray(SPECIES, d, i)).mul(b));
                TYPE.cast(entry).intoArray(out, i);
                slope = gi.mul(entry).add(slope);
                square = entry.mul(entry).add(square);
            }
            TYPE.cast(slope).intoArray(sums, lane);
            TYPE.cast(square).intoArray(sums, LANES + lane);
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
            DoubleVector zero = TYPE.cast(DoubleVector.zero(SPECIES));
            DoubleVector slope = zero, square = zero;
            for (int i = from + lane; i < to; i += LANES) {
                DoubleVector gi = TYPE.cast(fromArray(SPECIES, g, i));
                DoubleVector entry = gi.mul(a)
                        .add(gi.sub(TYPE.cast(fromArray(SPECIES, gp, i))).mul(c))
                        .mul(TYPE.cast(fromArray(SPECIES, p, i)))
                        .add(TYPE.cast(fromArray(SPECIES, d, i)).mul(b));
                TYPE.cast(entry).intoArray(out, i);
                slope = gi.mul(entry).add(slope);
                square = entry.mul(entry).add(square);
            }
            TYPE.cast(slope).intoArray(sums, lane);
            TYPE.cast(square).intoArray(sums, LANES + lane);
        }
    }

    @Override
    public void weighted(double[] g, double[] gp, double[] d, double[] p, int from, int to, double[] sums) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector zero = TYPE.cast(DoubleVector.zero(SPECIES));
            DoubleVector gg = zero, gy = zero, yy = zero, dd = zero;
            for (int i = from + lane; i < to; i += LANES) {
                DoubleVector gi = TYPE.cast(fromArray(SPECIES, g, i));
                DoubleVector di = TYPE.cast(fromArray(SPECIES, d, i));
                DoubleVector pi = TYPE.cast(fromArray(SPECIES, p, i));
                DoubleVector y = gi.sub(TYPE.cast(fromArray(SPECIES, gp, i)));
                DoubleVector pg = gi.mul(pi);
                gg = pg.mul(gi).add(gg);
                gy = pg.mul(y).add(gy);
                yy = y.mul(pi).mul(y).add(yy);
                dd = di.mul(di).div(pi).add(dd);
            }
            TYPE.cast(gg).intoArray(sums, lane);
            TYPE.cast(gy).intoArray(sums, LANES + lane);
            TYPE.cast(yy).intoArray(sums, 2 * LANES + lane);
            TYPE.cast(dd).intoArray(sums, 3 * LANES + lane);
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
            DoubleVector zero = TYPE.cast(DoubleVector.zero(SPECIES));
            DoubleVector s0 = zero, s1 = zero, s2 = zero, s3 = zero;
            for (int i = from + lane; i < to; i += LANES) {
                DoubleVector vi = TYPE.cast(fromArray(SPECIES, v, i));
                s0 = TYPE.cast(fromArray(SPECIES, u0, i)).mul(vi).add(s0);
                s1 = TYPE.cast(fromArray(SPECIES, u1, i)).mul(vi).add(s1);
                s2 = TYPE.cast(fromArray(SPECIES, u2, i)).mul(vi).add(s2);
                s3 = TYPE.cast(fromArray(SPECIES, u3, i)).mul(vi).add(s3);
            }
            TYPE.cast(s0).intoArray(sums, at + lane);
            TYPE.cast(s1).intoArray(sums, at + LANES + lane);
            TYPE.cast(s2).intoArray(sums, at + 2 * LANES + lane);
            TYPE.cast(s3).intoArray(sums, at + 3 * LANES + lane);
        }
    }

    @Override
    public String toString() {
        return WIDTH * Double.SIZE + "-bit vectors";
    }
}
