package dev.conjugo.internal.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The kernels on the Vector API. Blocks hold whole rows of lanes; hardware of half that width takes two passes. */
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
                gg = gg.add(square);
                gd = gd.add(gi.mul(DoubleVector.fromArray(SPECIES, d, i)));
                gy = gy.add(gi.mul(y));
                yy = yy.add(y.mul(y));
                // Cheaper than max, which must also order NaN and −0.
                largest = largest.blend(square, square.compare(VectorOperators.GT, largest));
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
                slope = slope.add(gi.mul(entry));
                square = square.add(entry.mul(entry));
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
                slope = slope.add(gi.mul(entry));
                square = square.add(entry.mul(entry));
            }
            slope.intoArray(sums, lane);
            square.intoArray(sums, LANES + lane);
        }
    }

    @Override
    public void dot(double[] u, double[] v, int from, int to, double[] sums) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector sum = DoubleVector.zero(SPECIES);
            for (int i = from + lane; i < to; i += LANES) {
                sum = sum.add(DoubleVector.fromArray(SPECIES, u, i).mul(DoubleVector.fromArray(SPECIES, v, i)));
            }
            sum.intoArray(sums, lane);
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
                slope = slope.add(gi.mul(entry));
                square = square.add(entry.mul(entry));
            }
            slope.intoArray(sums, lane);
            square.intoArray(sums, LANES + lane);
        }
    }

    @Override
    public void weighted(double[] g, double[] gp, double[] d, double[] p, int from, int to, double[] sums) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector zero = DoubleVector.zero(SPECIES);
            DoubleVector gg = zero, gy = zero, yy = zero, ggp = zero, gpgp = zero, dd = zero;
            for (int i = from + lane; i < to; i += LANES) {
                DoubleVector gi = DoubleVector.fromArray(SPECIES, g, i);
                DoubleVector gpi = DoubleVector.fromArray(SPECIES, gp, i);
                DoubleVector di = DoubleVector.fromArray(SPECIES, d, i);
                DoubleVector pi = DoubleVector.fromArray(SPECIES, p, i);
                DoubleVector y = gi.sub(gpi);
                DoubleVector pg = gi.mul(pi);
                gg = gg.add(pg.mul(gi));
                gy = gy.add(pg.mul(y));
                yy = yy.add(y.mul(pi).mul(y));
                ggp = ggp.add(pg.mul(gpi));
                gpgp = gpgp.add(gpi.mul(pi).mul(gpi));
                dd = dd.add(di.mul(di).div(pi));
            }
            gg.intoArray(sums, lane);
            gy.intoArray(sums, LANES + lane);
            yy.intoArray(sums, 2 * LANES + lane);
            ggp.intoArray(sums, 3 * LANES + lane);
            gpgp.intoArray(sums, 4 * LANES + lane);
            dd.intoArray(sums, 5 * LANES + lane);
        }
    }

    @Override
    public void dots(
            double[] u0,
            double[] u1,
            double[] u2,
            double[] u3,
            double[] v,
            int from,
            int to,
            double[] sums,
            int first) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector zero = DoubleVector.zero(SPECIES);
            DoubleVector s0 = zero, s1 = zero, s2 = zero, s3 = zero;
            for (int i = from + lane; i < to; i += LANES) {
                DoubleVector vi = DoubleVector.fromArray(SPECIES, v, i);
                s0 = s0.add(DoubleVector.fromArray(SPECIES, u0, i).mul(vi));
                s1 = s1.add(DoubleVector.fromArray(SPECIES, u1, i).mul(vi));
                s2 = s2.add(DoubleVector.fromArray(SPECIES, u2, i).mul(vi));
                s3 = s3.add(DoubleVector.fromArray(SPECIES, u3, i).mul(vi));
            }
            s0.intoArray(sums, first * LANES + lane);
            s1.intoArray(sums, (first + 1) * LANES + lane);
            s2.intoArray(sums, (first + 2) * LANES + lane);
            s3.intoArray(sums, (first + 3) * LANES + lane);
        }
    }

    @Override
    public void addFour(
            double a,
            double[] u,
            double w0,
            double[] v0,
            double w1,
            double[] v1,
            double w2,
            double[] v2,
            double w3,
            double[] v3,
            double[] out,
            int from,
            int to) {
        for (int i = from; i < to; i += WIDTH) {
            DoubleVector.fromArray(SPECIES, u, i)
                    .mul(a)
                    .add(DoubleVector.fromArray(SPECIES, v0, i).mul(w0))
                    .add(DoubleVector.fromArray(SPECIES, v1, i).mul(w1))
                    .add(DoubleVector.fromArray(SPECIES, v2, i).mul(w2))
                    .add(DoubleVector.fromArray(SPECIES, v3, i).mul(w3))
                    .intoArray(out, i);
        }
    }

    @Override
    public String toString() {
        return SPECIES.vectorBitSize() + "-bit vectors";
    }
}
