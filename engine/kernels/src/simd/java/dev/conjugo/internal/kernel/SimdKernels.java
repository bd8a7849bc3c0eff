package dev.conjugo.internal.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API. Blocks hold whole rows of lanes; hardware of half that width takes two passes.
 *
 * <p>A running sum is always an argument, as in {@code term.add(sum)}, and never the receiver. The JIT can prove the class of a
 * vector that was just loaded, but for one that is carried around a loop it relies on profiles that the whole process shares. If
 * those are missing or mixed, it allocates every vector, and the kernel stays many times slower for good.
 */
final class SimdKernels implements LaneKernels {
    static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() >= LANES ? DoubleVector.SPECIES_256 : DoubleVector.SPECIES_128;
    private static final int WIDTH = SPECIES.length();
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
            DoubleVector zero = DoubleVector.zero(SPECIES);
            DoubleVector gg = zero, gd = zero, gy = zero, yy = zero, largest = zero;
            for (int i = from + lane; i < to; i += LANES) {
                DoubleVector gi = DoubleVector.fromArray(SPECIES, g, i);

                DoubleVector y = gi.sub(DoubleVector.fromArray(SPECIES, gp, i));
                DoubleVector square = gi.mul(gi);
                gg = square.add(gg);
                gd = gi.mul(DoubleVector.fromArray(SPECIES, d, i)).add(gd);
                gy = gi.mul(y).add(gy);
                yy = y.mul(y).add(yy);
                // Cheaper than max, which must also order NaN and −0.
                largest = square.blend(largest, square.compare(VectorOperators.LE, largest));
            }
            gg.intoArray(sums, lane);
            gd.intoArray(sums, LANES + lane);
            gy.intoArray(sums, 2 * LANES + lane);
            yy.intoArray(sums, 3 * LANES + lane);
            largest.intoArray(sums, 4 * LANES + lane);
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
            DoubleVector slope = DoubleVector.zero(SPECIES);
            DoubleVector square = slope;
            for (int i = from + lane; i < to; i += LANES) {
                DoubleVector gi = DoubleVector.fromArray(SPECIES, g, i);
                DoubleVector entry = gi.mul(a)
                        .add(DoubleVector.fromArray(SPECIES, d, i).mul(b))
                        .add(gi.sub(DoubleVector.fromArray(SPECIES, gp, i)).mul(c));
                entry.intoArray(out, i);
                slope = gi.mul(entry).add(slope);
                square = entry.mul(entry).add(square);
            }
            slope.intoArray(sums, lane);
            square.intoArray(sums, LANES + lane);
        }
    }

    @Override
    public void direction(double a, double[] g, double b, double[] d, double[] out, int from, int to, double[] sums) {

        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector slope = DoubleVector.zero(SPECIES);
            DoubleVector square = slope;
            for (int i = from + lane; i < to; i += LANES) {
                DoubleVector gi = DoubleVector.fromArray(SPECIES, g, i);
                DoubleVector entry =
                        gi.mul(a).add(DoubleVector.fromArray(SPECIES, d, i).mul(b));
                entry.intoArray(out, i);
                slope = gi.mul(entry).add(slope);
                square = entry.mul(entry).add(square);
            }
            slope.intoArray(sums, lane);
            square.intoArray(sums, LANES + lane);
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
            DoubleVector slope = DoubleVector.zero(SPECIES);
            DoubleVector square = slope;
            for (int i = from + lane; i < to; i += LANES) {
                DoubleVector gi = DoubleVector.fromArray(SPECIES, g, i);
                DoubleVector entry = gi.mul(a)
                        .add(gi.sub(DoubleVector.fromArray(SPECIES, gp, i)).mul(c))
                        .mul(DoubleVector.fromArray(SPECIES, p, i))
                        .add(DoubleVector.fromArray(SPECIES, d, i).mul(b));
                entry.intoArray(out, i);
                slope = gi.mul(entry).add(slope);
                square = entry.mul(entry).add(square);
            }
            slope.intoArray(sums, lane);
            square.intoArray(sums, LANES + lane);
        }
    }

    @Override
    public void weighted(double[] g, double[] gp, double[] d, double[] p, int from, int to, double[] sums) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector zero = DoubleVector.zero(SPECIES);
            DoubleVector gg = zero, gy = zero, yy = zero, dd = zero;
            for (int i = from + lane; i < to; i += LANES) {
                DoubleVector gi = DoubleVector.fromArray(SPECIES, g, i);
                DoubleVector di = DoubleVector.fromArray(SPECIES, d, i);
                DoubleVector pi = DoubleVector.fromArray(SPECIES, p, i);
                DoubleVector y = gi.sub(DoubleVector.fromArray(SPECIES, gp, i));
                DoubleVector pg = gi.mul(pi);
                gg = pg.mul(gi).add(gg);
                gy = pg.mul(y).add(gy);
                yy = y.mul(pi).mul(y).add(yy);
                dd = di.mul(di).div(pi).add(dd);
            }
            gg.intoArray(sums, lane);
            gy.intoArray(sums, LANES + lane);
            yy.intoArray(sums, 2 * LANES + lane);
            dd.intoArray(sums, 3 * LANES + lane);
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
            DoubleVector zero = DoubleVector.zero(SPECIES);
            DoubleVector s0 = zero, s1 = zero, s2 = zero, s3 = zero;
            for (int i = from + lane; i < to; i += LANES) {
                DoubleVector vi = DoubleVector.fromArray(SPECIES, v, i);
                s0 = DoubleVector.fromArray(SPECIES, u0, i).mul(vi).add(s0);
                s1 = DoubleVector.fromArray(SPECIES, u1, i).mul(vi).add(s1);
                s2 = DoubleVector.fromArray(SPECIES, u2, i).mul(vi).add(s2);
                s3 = DoubleVector.fromArray(SPECIES, u3, i).mul(vi).add(s3);
            }
            s0.intoArray(sums, at + lane);
            s1.intoArray(sums, at + LANES + lane);
            s2.intoArray(sums, at + 2 * LANES + lane);
            s3.intoArray(sums, at + 3 * LANES + lane);
        }
    }

    @Override
    public String toString() {
        return SPECIES.vectorBitSize() + "-bit vectors";
    }
}
