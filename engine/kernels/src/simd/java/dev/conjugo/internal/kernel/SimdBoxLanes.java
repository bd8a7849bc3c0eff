package dev.conjugo.internal.kernel;

import static dev.conjugo.internal.kernel.LaneKernels.LANES;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LT;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels for bounds on the Vector API. They have no branch, so it does not matter how the held variables are scattered.
 * Each loop is short, since the JIT allocates the vectors of a method that is too long to inline whole.
 */
final class SimdBoxLanes implements BoxLanes {
    private static final VectorSpecies<Double> SPECIES = SimdKernels.SPECIES;
    private static final int WIDTH = SPECIES.length();

    @Override
    public void move(
            double[] x,
            double alpha,
            double[] d,
            BoundVector lower,
            BoundVector upper,
            double[] out,
            int from,
            int to) {
        for (int i = from; i < to; i += WIDTH) {
            DoubleVector low = DoubleVector.fromArray(SPECIES, lower.entries, i & lower.mask);
            DoubleVector high = DoubleVector.fromArray(SPECIES, upper.entries, i & upper.mask);
            DoubleVector entry = DoubleVector.fromArray(SPECIES, x, i)
                    .add(DoubleVector.fromArray(SPECIES, d, i).mul(alpha));
            entry = entry.blend(low, entry.compare(LT, low));
            entry.blend(high, entry.compare(GT, high)).intoArray(out, i);
        }
    }

    @Override
    public void reduceGradient(
            double[] x,
            double[] g,
            double[] gp,
            double[] d,
            BoundVector lower,
            BoundVector upper,
            int from,
            int to,
            double[] sums) {
        zeroHeld(x, g, gp, lower, upper, from, to, sums);
        pathSlope(x, g, d, lower, upper, from, to, sums);
        projectedGradient(x, g, lower, upper, from, to, sums);
    }

    private static void zeroHeld(
            double[] x,
            double[] g,
            double[] gp,
            BoundVector lower,
            BoundVector upper,
            int from,
            int to,
            double[] sums) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector zero = DoubleVector.zero(SPECIES);
            DoubleVector changes = zero;
            for (int i = from + lane; i < to; i += LANES) {
                DoubleVector xi = DoubleVector.fromArray(SPECIES, x, i);
                DoubleVector gi = DoubleVector.fromArray(SPECIES, g, i);
                var isHeld = xi.compare(EQ, DoubleVector.fromArray(SPECIES, lower.entries, i & lower.mask))
                        .and(gi.compare(GE, zero))
                        .or(xi.compare(EQ, DoubleVector.fromArray(SPECIES, upper.entries, i & upper.mask))
                                .and(gi.compare(LE, zero)));
                gi.blend(zero, isHeld).intoArray(g, i);
                changes = changes.add(
                        zero.blend(DoubleVector.fromArray(SPECIES, gp, i).abs(), isHeld));
            }
            changes.intoArray(sums, 3 * LANES + lane);
        }
    }

    private static void pathSlope(
            double[] x, double[] g, double[] d, BoundVector lower, BoundVector upper, int from, int to, double[] sums) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector zero = DoubleVector.zero(SPECIES);
            DoubleVector slope = zero, arrivals = zero;
            for (int i = from + lane; i < to; i += LANES) {
                DoubleVector xi = DoubleVector.fromArray(SPECIES, x, i);
                DoubleVector di = DoubleVector.fromArray(SPECIES, d, i);
                var hasArrived = xi.compare(EQ, DoubleVector.fromArray(SPECIES, lower.entries, i & lower.mask))
                        .and(di.compare(LT, zero))
                        .or(xi.compare(EQ, DoubleVector.fromArray(SPECIES, upper.entries, i & upper.mask))
                                .and(di.compare(GT, zero)));
                slope = slope.add(DoubleVector.fromArray(SPECIES, g, i).mul(di).blend(zero, hasArrived));
                arrivals = arrivals.add(zero.blend(di.abs(), hasArrived));
            }
            slope.intoArray(sums, lane);
            arrivals.add(DoubleVector.fromArray(SPECIES, sums, 3 * LANES + lane))
                    .intoArray(sums, 3 * LANES + lane);
        }
    }

    private static void projectedGradient(
            double[] x, double[] g, BoundVector lower, BoundVector upper, int from, int to, double[] sums) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector square = DoubleVector.zero(SPECIES);
            DoubleVector largest = square;
            for (int i = from + lane; i < to; i += LANES) {
                DoubleVector xi = DoubleVector.fromArray(SPECIES, x, i);
                DoubleVector below = xi.sub(DoubleVector.fromArray(SPECIES, lower.entries, i & lower.mask));
                DoubleVector above = xi.sub(DoubleVector.fromArray(SPECIES, upper.entries, i & upper.mask));
                DoubleVector entry = DoubleVector.fromArray(SPECIES, g, i);
                entry = entry.blend(above, entry.compare(LT, above));
                entry = entry.blend(below, entry.compare(GT, below)).abs();
                square = square.add(entry.mul(entry));
                largest = largest.blend(entry, entry.compare(GT, largest));
            }
            square.intoArray(sums, LANES + lane);
            largest.intoArray(sums, 2 * LANES + lane);
        }
    }

    @Override
    public void reduceDirection(
            double[] x, double[] g, double[] d, BoundVector lower, BoundVector upper, int from, int to, double[] sums) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector zero = DoubleVector.zero(SPECIES);
            DoubleVector slope = zero, square = zero, zeroed = zero;
            for (int i = from + lane; i < to; i += LANES) {
                DoubleVector xi = DoubleVector.fromArray(SPECIES, x, i);
                DoubleVector gi = DoubleVector.fromArray(SPECIES, g, i);
                DoubleVector di = DoubleVector.fromArray(SPECIES, d, i);
                var isLevel = gi.compare(EQ, zero);
                var isBlocked = xi.compare(EQ, DoubleVector.fromArray(SPECIES, lower.entries, i & lower.mask))
                        .and(isLevel.or(di.compare(LT, zero)))
                        .or(xi.compare(EQ, DoubleVector.fromArray(SPECIES, upper.entries, i & upper.mask))
                                .and(isLevel.or(di.compare(GT, zero))));
                zeroed = zeroed.add(zero.blend(di.abs(), isBlocked));
                di = di.blend(zero, isBlocked);
                di.intoArray(d, i);
                slope = slope.add(gi.mul(di));
                square = square.add(di.mul(di));
            }
            slope.intoArray(sums, lane);
            square.intoArray(sums, LANES + lane);
            zeroed.intoArray(sums, 2 * LANES + lane);
        }
    }
}
