package dev.conjugo.internal.kernel;

import static dev.conjugo.internal.kernel.LaneKernels.LANES;
import static dev.conjugo.internal.kernel.SimdSpecies.SPECIES;
import static dev.conjugo.internal.kernel.SimdSpecies.TYPE;
import static dev.conjugo.internal.kernel.SimdSpecies.WIDTH;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LT;

import jdk.incubator.vector.DoubleVector;

/**
 * The kernels for bounds on the Vector API. They have no branch, so it does not matter how the held variables are scattered.
 * Conditions are combined by blending numbers, since Java 17 is slow at combining masks.
 */
final class SimdBoxLanes implements BoxLanes {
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
            DoubleVector low = TYPE.cast(fromArray(SPECIES, lower.entries, i & lower.mask));
            DoubleVector high = TYPE.cast(fromArray(SPECIES, upper.entries, i & upper.mask));
            DoubleVector entry = TYPE.cast(fromArray(SPECIES, x, i))
                    .add(TYPE.cast(fromArray(SPECIES, d, i)).mul(alpha));
            entry = entry.blend(low, entry.compare(LT, low));
            TYPE.cast(entry.blend(high, entry.compare(GT, high))).intoArray(out, i);
        }
    }

    @Override
    public void reduceGradient(
            double[] x, double[] g, double[] d, BoundVector lower, BoundVector upper, int from, int to, double[] sums) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector zero = TYPE.cast(DoubleVector.zero(SPECIES));
            DoubleVector slope = zero, square = zero, largest = zero, arrivals = zero;
            for (int i = from + lane; i < to; i += LANES) {
                DoubleVector xi = TYPE.cast(fromArray(SPECIES, x, i));
                DoubleVector below = xi.sub(TYPE.cast(fromArray(SPECIES, lower.entries, i & lower.mask)));
                DoubleVector above = xi.sub(TYPE.cast(fromArray(SPECIES, upper.entries, i & upper.mask)));
                DoubleVector gi = TYPE.cast(fromArray(SPECIES, g, i));
                DoubleVector projected = gi.blend(above, gi.compare(LT, above));
                projected = projected.blend(below, projected.compare(GT, below)).abs();
                gi = gi.blend(zero, projected.compare(EQ, zero));
                TYPE.cast(gi).intoArray(g, i);
                square = projected.mul(projected).add(square);
                largest = projected.blend(largest, projected.compare(LE, largest));
                DoubleVector di = TYPE.cast(fromArray(SPECIES, d, i));
                DoubleVector moving =
                        di.blend(zero, above.blend(below, di.compare(LT, zero)).compare(EQ, zero));
                slope = gi.mul(moving).add(slope);
                arrivals = di.sub(moving).abs().add(arrivals);
            }
            TYPE.cast(slope).intoArray(sums, lane);
            TYPE.cast(square).intoArray(sums, LANES + lane);
            TYPE.cast(largest).intoArray(sums, 2 * LANES + lane);
            TYPE.cast(arrivals).intoArray(sums, 3 * LANES + lane);
        }
    }

    @Override
    public void reduceDirection(
            double[] x, double[] g, double[] d, BoundVector lower, BoundVector upper, int from, int to, double[] sums) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector zero = TYPE.cast(DoubleVector.zero(SPECIES));
            DoubleVector slope = zero, square = zero, zeroed = zero;
            for (int i = from + lane; i < to; i += LANES) {
                DoubleVector xi = TYPE.cast(fromArray(SPECIES, x, i));
                DoubleVector gi = TYPE.cast(fromArray(SPECIES, g, i));
                DoubleVector di = TYPE.cast(fromArray(SPECIES, d, i));
                DoubleVector below = xi.sub(TYPE.cast(fromArray(SPECIES, lower.entries, i & lower.mask)));
                DoubleVector above = xi.sub(TYPE.cast(fromArray(SPECIES, upper.entries, i & upper.mask)));
                DoubleVector ahead = above.blend(below, di.compare(LT, zero));
                DoubleVector behind = below.blend(above, di.compare(LT, zero));
                DoubleVector kept = di.blend(zero, ahead.compare(EQ, zero))
                        .blend(zero, behind.abs().add(gi.abs()).compare(EQ, zero));
                zeroed = di.sub(kept).abs().add(zeroed);
                di = kept;
                TYPE.cast(di).intoArray(d, i);
                slope = gi.mul(di).add(slope);
                square = di.mul(di).add(square);
            }
            TYPE.cast(slope).intoArray(sums, lane);
            TYPE.cast(square).intoArray(sums, LANES + lane);
            TYPE.cast(zeroed).intoArray(sums, 2 * LANES + lane);
        }
    }
}
