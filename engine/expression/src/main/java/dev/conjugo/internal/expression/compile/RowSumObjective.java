package dev.conjugo.internal.expression.compile;

import dev.conjugo.api.SplitObjective;
import dev.conjugo.api.Workers;
import dev.conjugo.internal.expression.graph.Graph;
import dev.conjugo.internal.expression.graph.Term;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * An objective over data, split as {@link RowSums} describes. A sum adds its terms in blocks, its blocks in stripes, and
 * then its stripes, which keeps the rounding error small. Threads take whole stripes, each of which has a gradient of its
 * own. Nothing in that order depends on the number of threads.
 */
final class RowSumObjective implements SplitObjective {
    private static final int BLOCK_LENGTH = 256;
    private static final int MAX_STRIPES = 64;
    /** A stripe of fewer cells takes less time than handing it to a thread. */
    private static final int MIN_STRIPE_CELLS = 8192;
    /** A stripe clears and hands in n derivatives. With this many cells for each, that is a small part of its work. */
    private static final int MIN_CELLS_PER_UNKNOWN = 8;
    /** Unused entries after a stripe's gradient, so that two threads never write to one cache line. */
    private static final int PADDING = 16;

    private final class StripedSum implements IntConsumer {
        private final SumBlock block;
        private final long first;
        private final long last;
        private final long blocks;
        private final boolean readsX;
        private final boolean isActive;
        private final double[] values;
        private final double[][] gradients;
        private boolean wantsGradient;

        StripedSum(CompiledSum compiled, TableCells cells) {
            block = compiled.block(cells);
            first = compiled.first(n);
            last = compiled.last(n);
            readsX = Graph.reachableFrom(List.of(compiled.sum())).stream().anyMatch(Term::isElement);
            isActive = compiled.sum().isActive();
            long terms = Math.max(0, last - first + 1);
            blocks = (terms + BLOCK_LENGTH - 1) / BLOCK_LENGTH;
            long worthwhile = terms * (cells.width + 1) / Math.max(MIN_STRIPE_CELLS, (long) MIN_CELLS_PER_UNKNOWN * n);
            int stripes = (int) Math.max(1, Math.min(worthwhile, Math.min(blocks, MAX_STRIPES)));
            values = new double[stripes];
            gradients = new double[stripes][isActive ? point.length + PADDING : 0];
        }

        /** Leaves the gradient, if it is wanted, in that of the first stripe. */
        double total(boolean withGradient) {
            wantsGradient = withGradient && isActive;
            workers.forEach(values.length, this);
            double total = values[0];
            for (int stripe = 1; stripe < values.length; stripe++) {
                total += values[stripe];
                if (wantsGradient) {
                    addMultiple(1, gradients[stripe], gradients[0]);
                }
            }
            return total;
        }

        @Override
        public void accept(int stripe) {
            double[] gradient = gradients[stripe];
            if (wantsGradient) {
                Arrays.fill(gradient, 0);
            }
            double total = 0;
            long end = blocks * (stripe + 1) / values.length;
            for (long index = blocks * stripe / values.length; index < end; index++) {
                double from = (double) (first + index * BLOCK_LENGTH);
                double to = Math.min(from + BLOCK_LENGTH - 1, (double) last);
                total += wantsGradient
                        ? block.addGradient(point, gradient, from, to)
                        : block.value(point, gradient, from, to);
            }
            values[stripe] = total;
        }
    }

    private final int n;
    private final SplitObjective rest;
    private final Workers workers;
    /** x, and then the value of each sum. */
    private final double[] point;
    /** The derivative of f in each entry of the point. */
    private final double[] adjoints;

    private final StripedSum[] sums;
    private boolean constantSumsAreKnown;

    RowSumObjective(List<CompiledSum> compiled, SplitObjective rest, int n, TableCells cells, Workers workers) {
        this.n = n;
        this.rest = rest;
        this.workers = workers;
        point = new double[n + compiled.size()];
        adjoints = new double[point.length];
        sums = compiled.stream().map(sum -> new StripedSum(sum, cells)).toArray(StripedSum[]::new);
    }

    @Override
    public double value(double[] x) {
        evaluateSums(x, false);
        return rest.value(point);
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        valueAndGradient(x, gradient);
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        evaluateSums(x, true);
        double f = rest.valueAndGradient(point, adjoints);
        for (int sum = sums.length - 1; sum >= 0; sum--) {
            // A sum in a branch that is not taken may have a gradient of NaN.
            if (sums[sum].isActive && adjoints[n + sum] != 0) {
                addMultiple(adjoints[n + sum], sums[sum].gradients[0], adjoints);
            }
        }
        System.arraycopy(adjoints, 0, gradient, 0, n);
        return f;
    }

    private void evaluateSums(double[] x, boolean withGradient) {
        System.arraycopy(x, 0, point, 0, n);
        for (int sum = 0; sum < sums.length; sum++) {
            if (sums[sum].readsX || !constantSumsAreKnown) {
                point[n + sum] = sums[sum].total(withGradient);
            }
        }
        constantSumsAreKnown = true;
    }

    private void addMultiple(double factor, double[] from, double[] to) {
        for (int i = 0; i < point.length; i++) {
            to[i] += factor * from[i];
        }
    }
}
