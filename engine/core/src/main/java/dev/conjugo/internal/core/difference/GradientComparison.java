package dev.conjugo.internal.core.difference;

import dev.conjugo.api.Objective;
import dev.conjugo.api.SplitObjective;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The entry of a gradient that agrees least with differences of the values.
 *
 * @param index from 0
 */
public record GradientComparison(int index, double computed, Difference difference) {
    /** Compares every entry up to this many. Beyond, it looks for a wrong entry by halving. */
    private static final int MOST_ENTRIES = 300;

    public static GradientComparison at(Objective objective, double[] x) {
        double[] gradient = new double[x.length];
        Arrays.fill(gradient, Double.NaN);
        objective.valueAndGradient(x.clone(), gradient);
        double[] ignored = new double[x.length];
        Probe probe = new Probe(
                at -> objective instanceof SplitObjective split
                        ? split.value(at)
                        : objective.valueAndGradient(at, ignored),
                x,
                gradient);
        IntStream entries = x.length <= MOST_ENTRIES
                ? IntStream.range(0, x.length)
                : IntStream.of(0, 1, x.length - 2, x.length - 1, probe.suspect());
        return entries.mapToObj(i -> probe.compare(i, i + 1))
                .max(Comparator.comparing(GradientComparison::isWrong).thenComparingDouble(GradientComparison::weight))
                .orElseThrow();
    }

    public boolean isWrong() {
        return difference.refutes(computed);
    }

    /** False if f was not finite on both sides at any step. */
    public boolean isConclusive() {
        return Double.isFinite(difference.doubt());
    }

    /** The absolute error of a wrong entry, else its share of what is explained. */
    private double weight() {
        return isWrong() ? Math.abs(computed - difference.estimate()) : difference.excess(computed);
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "∂f/∂x[%d] is %.8g, and differences give %.8g",
                index + 1,
                computed,
                difference.estimate());
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
    private record Probe(ToDoubleFunction<double[]> value, double[] x, double[] gradient) {
        int suspect() {
            int from = 0;
            int to = x.length;
            while (to - from > 1) {
                int middle = (from + to) >>> 1;
                if (excess(from, middle) >= excess(middle, to)) {
                    to = middle;
                } else {
                    from = middle;
                }
            }
            return from;
        }

        private double excess(int from, int to) {
            GradientComparison together = compare(from, to);
            return together.difference.excess(together.computed);
        }

        /** Moves these entries together, each by its own share, so that their errors do not cancel. */
        GradientComparison compare(int from, int to) {
            SplittableRandom random = new SplittableRandom(from);
            double[] shares = new double[to - from];
            double slope = 0;
            for (int i = from; i < to; i++) {
                shares[i - from] =
                        to - from == 1 ? 1 : size(i) * random.nextDouble(0.5, 1) * (random.nextBoolean() ? 1 : -1);
                slope += shares[i - from] * gradient[i];
            }
            double[] moved = x.clone();
            DoubleUnaryOperator along = distance -> {
                for (int i = from; i < to; i++) {
                    moved[i] = x[i] + distance * shares[i - from];
                }
                return value.applyAsDouble(moved);
            };
            return new GradientComparison(from, slope, Difference.at(along, to - from == 1 ? size(from) : 1, slope));
        }

        private double size(int i) {
            return Math.max(Math.abs(x[i]), 0.1);
        }
    }
}
