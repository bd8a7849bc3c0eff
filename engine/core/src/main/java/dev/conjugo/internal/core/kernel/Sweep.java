package dev.conjugo.internal.core.kernel;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/**
 * One pass over the entries of some vectors. Sums go lane by lane within a block, block by block within a stripe, and
 * then stripe by stripe. Threads take whole stripes, so they change no sum.
 */
final class Sweep {
    static final int LANES = LaneKernels.LANES;

    /** Small enough to stay in the first-level cache when narrow hardware takes a block in several passes. */
    private static final int BLOCK = 1024;

    private static final int STRIPE = 32 * BLOCK;

    /** For kernels that take four sums at once, and so that threads share no cache line. */
    private static final int SPARE = 8;

    /** The work on one block, which leaves its sums as {@link LaneKernels} do. */
    @FunctionalInterface
    interface Pass {
        void run(LaneKernels kernels, int from, int to, double[] sums);
    }

    private final IntFunction<LaneKernels> source;
    private final Team team;
    private final IntConsumer stripeTask = this::runStripe;
    private double[][] laneSums = {};
    private double[][] stripeSums = {};

    // Of the pass under way.
    private LaneKernels wide = Simd.PLAIN;
    private Pass pass = (kernels, from, to, sums) -> {};
    private int n;
    private int sumCount;
    private int maximum;

    /** The source gives the kernels for a pass of some length. */
    Sweep(IntFunction<LaneKernels> source, Team team) {
        this.source = source;
        this.team = team;
    }

    /**
     * Returns the totals, in an array that is good until the next pass.
     *
     * @param largest which of the sums is a maximum instead, or −1
     */
    double[] run(Pass work, int length, int sums, int largest) {
        int stripes = Math.max(1, (length - 1) / STRIPE + 1);
        if (stripeSums.length < stripes || stripeSums[0].length < sums + SPARE) {
            laneSums = new double[stripes][(2 * sums + SPARE) * LANES];
            stripeSums = new double[stripes][2 * sums + SPARE];
        }
        wide = source.apply(length);
        pass = work;
        n = length;
        sumCount = sums;
        maximum = largest;
        team.forEach(stripes, stripeTask);
        double[] totals = stripeSums[0];
        for (int stripe = 1; stripe < stripes; stripe++) {
            for (int sum = 0; sum < sums; sum++) {
                totals[sum] = sum == largest
                        ? Math.max(totals[sum], stripeSums[stripe][sum])
                        : totals[sum] + stripeSums[stripe][sum];
            }
        }
        return totals;
    }

    private void runStripe(int stripe) {
        double[] lanes = laneSums[stripe];
        double[] totals = stripeSums[stripe];
        Arrays.fill(totals, 0, sumCount, 0);
        int end = (int) Math.min(n, (stripe + 1L) * STRIPE);
        for (int from = stripe * STRIPE, to; from < end; from = to) {
            // Blocks hold whole rows of lanes. The last one to three entries form a block of their own.
            int left = end - from;
            to = left < LANES ? end : from + Math.min(BLOCK, left - left % LANES);
            pass.run(left < LANES ? Simd.PLAIN : wide, from, to, lanes);
            for (int sum = 0, at = 0; sum < sumCount; sum++, at += LANES) {
                totals[sum] = sum == maximum
                        ? Math.max(
                                totals[sum],
                                Math.max(Math.max(lanes[at], lanes[at + 1]), Math.max(lanes[at + 2], lanes[at + 3])))
                        : totals[sum] + ((lanes[at] + lanes[at + 1]) + (lanes[at + 2] + lanes[at + 3]));
            }
        }
    }
}
