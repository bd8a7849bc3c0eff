package dev.conjugo.internal.kernel;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.LongFunction;

/**
 * One pass over the entries of some vectors. The entries are cut into blocks of 1,024, and 32 blocks make a stripe.
 * Sums are added in a fixed order: the lanes of a block, the blocks of a stripe, and then the stripes. Each thread takes whole
 * stripes, so the number of threads changes no sum.
 */
final class BlockedPass {
    private static final int LANES = LaneKernels.LANES;

    /** Small enough to stay in the first-level cache when narrow hardware takes a block in several passes. */
    static final int BLOCK = 1024;

    private static final int STRIPE = 32 * BLOCK;

    /** Extra room in each array of sums: some kernels write four at once, and threads should share no cache line. */
    private static final int PADDING = 8;

    /** The work on one block, which leaves its sums as {@link LaneKernels} do. */
    @FunctionalInterface
    interface Block {
        void run(LaneKernels kernels, int from, int to, double[] sums);
    }

    private final LongFunction<LaneKernels> source;
    private final WorkerPool pool;
    private final IntConsumer stripeTask = this::runStripe;
    private double[][] laneSums = {};
    private double[][] stripeSums = {};

    // Of the pass under way.
    private LaneKernels kernels = Simd.PLAIN;
    private Block block = (unused, from, to, sums) -> {};
    private int n;
    private int sumCount;
    private int maximum;

    /** The source gives the kernels for a pass whose sums have so many terms in all. */
    BlockedPass(LongFunction<LaneKernels> source, WorkerPool pool) {
        this.source = source;
        this.pool = pool;
    }

    /**
     * Returns the totals, in an array that is good until the next pass.
     *
     * @param largest which of the sums is a maximum instead, or −1
     */
    double[] run(Block work, int length, int sums, int largest) {
        int stripes = Math.max(1, (length - 1) / STRIPE + 1);
        if (stripeSums.length < stripes || stripeSums[0].length < sums + PADDING) {
            laneSums = new double[stripes][(2 * sums + PADDING) * LANES];
            stripeSums = new double[stripes][2 * sums + PADDING];
        }
        kernels = source.apply((long) length * sums);
        block = work;
        n = length;
        sumCount = sums;
        maximum = largest;
        if (stripes == 1) {
            runStripe(0);
        } else {
            pool.forEach(stripes, stripeTask);
        }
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

    void forgetWork() {
        block = (unused, from, to, sums) -> {};
    }

    private void runStripe(int stripe) {
        if (kernels == Simd.PLAIN) {
            addUpStripe(stripe);
        } else {
            InliningBarrier.addUpStripe(this, stripe);
        }
    }

    void addUpStripe(int stripe) {
        double[] lanes = laneSums[stripe];
        double[] totals = stripeSums[stripe];
        Arrays.fill(totals, 0, sumCount, 0);
        int end = (int) Math.min(n, (stripe + 1L) * STRIPE);
        for (int from = stripe * STRIPE, to; from < end; from = to) {
            // Blocks hold whole rows of lanes. The last one to three entries form a block of their own.
            int left = end - from;
            to = left < LANES ? end : from + Math.min(BLOCK, left - left % LANES);
            block.run(left < LANES ? Simd.PLAIN : kernels, from, to, lanes);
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
