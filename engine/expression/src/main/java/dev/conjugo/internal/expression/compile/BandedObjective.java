package dev.conjugo.internal.expression.compile;

import dev.conjugo.api.SplitObjective;
import dev.conjugo.api.Workers;
import dev.conjugo.internal.expression.graph.Arithmetic;
import dev.conjugo.internal.expression.graph.Term;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * A large objective whose sums go stretch by stretch. Neighbouring stretches share entries of the gradient, so the even
 * ones go first and then the odd ones. One thread takes the same order, and so gets the same bits.
 */
public final class BandedObjective implements SplitObjective {
    /** Below this n, threads cost more than they save. */
    public static final int LEAST_SIZE = 100_000;

    private static final int LENGTH = 8 * Bands.WIDEST;

    /** A compiled sum with its bounds. */
    record Band(Stretch stretch, Term from, Term to) {}

    private final class Sweep implements IntConsumer {
        private final Stretch stretch;
        private final int first;
        private final int last;
        private final double[] values;
        private int parity;

        Sweep(Band band, int n) {
            stretch = band.stretch();
            first = Arithmetic.first(band.from().evaluate(n, NONE));
            last = Arithmetic.last(band.to().evaluate(n, NONE));
            values = new double[(int) Math.max(0, Math.floorDiv((long) last - first, LENGTH) + 1)];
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
            double from = first + (double) index * LENGTH;
            double to = Math.min(from + LENGTH - 1, last);
            values[index] = gradient.length == 0
                    ? stretch.value(x, gradient, from, to)
                    : stretch.addGradient(x, gradient, from, to);
        }
    }

    private static final double[] NONE = {};

    private final SplitObjective rest;
    private final Workers workers;
    private final Sweep[] sweeps;

    // Of the call under way.
    private double[] x = NONE;
    private double[] gradient = NONE;

    BandedObjective(List<Band> bands, SplitObjective rest, int n, Workers workers) {
        this.rest = rest;
        this.workers = workers;
        sweeps = bands.stream().map(band -> new Sweep(band, n)).toArray(Sweep[]::new);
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
        for (Sweep sweep : sweeps) {
            f += sweep.total();
        }
        return f;
    }
}
