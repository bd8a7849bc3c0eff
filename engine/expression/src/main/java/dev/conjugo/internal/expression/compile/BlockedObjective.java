package dev.conjugo.internal.expression.compile;

import dev.conjugo.api.SplitObjective;
import dev.conjugo.api.Workers;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * A large objective whose banded sums are evaluated in blocks of terms, on several threads. Neighbouring blocks write
 * to the same gradient entries, so all even blocks run first and then all odd ones. One thread takes the same order, so
 * the result does not depend on the number of threads.
 */
public final class BlockedObjective implements SplitObjective {
    /** Below this n, threads cost more than they save. */
    public static final int MIN_SIZE = 100_000;

    private static final int BLOCK_LENGTH = 8 * BandedSums.MAX_BANDWIDTH;

    private final class BlockedSum implements IntConsumer {
        private final SumBlock block;
        private final int first;
        private final int last;
        private final double[] values;
        private int parity;

        BlockedSum(CompiledSum sum, int n, TableCells cells) {
            block = sum.block(cells);
            first = sum.first(n);
            last = sum.last(n);
            values = new double[(int) Math.max(0, Math.floorDiv((long) last - first, BLOCK_LENGTH) + 1)];
        }

        double total() {
            for (parity = 0; parity < 2; parity++) {
                workers.forEach((values.length + 1 - parity) / 2, this);
            }
            double total = 0;
            for (double value : values) {
                total += value;
            }
            return total;
        }

        @Override
        public void accept(int task) {
            int index = 2 * task + parity;
            double from = first + (double) index * BLOCK_LENGTH;
            double to = Math.min(from + BLOCK_LENGTH - 1, last);
            values[index] = gradient.length == 0
                    ? block.value(x, gradient, from, to)
                    : block.addGradient(x, gradient, from, to);
        }
    }

    private static final double[] NONE = {};

    private final SplitObjective rest;
    private final Workers workers;
    private final BlockedSum[] sums;

    // The arguments of the evaluation in progress. The gradient is empty if only the value is wanted.
    private double[] x = NONE;
    private double[] gradient = NONE;

    BlockedObjective(List<CompiledSum> bandedSums, SplitObjective rest, int n, TableCells cells, Workers workers) {
        this.rest = rest;
        this.workers = workers;
        sums = bandedSums.stream().map(sum -> new BlockedSum(sum, n, cells)).toArray(BlockedSum[]::new);
    }

    @Override
    public double value(double[] at) {
        return withSums(rest.value(at), at, NONE);
    }

    @Override
    public void gradient(double[] at, double[] into) {
        valueAndGradient(at, into);
    }

    @Override
    public double valueAndGradient(double[] at, double[] into) {
        return withSums(rest.valueAndGradient(at, into), at, into);
    }

    private double withSums(double restValue, double[] at, double[] into) {
        x = at;
        gradient = into;
        double f = restValue;
        for (BlockedSum sum : sums) {
            f += sum.total();
        }
        return f;
    }
}
