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
public record GradientComparison(int index, double computed, FiniteDifference difference) {
    /** Compares every entry up to this many. Beyond, it looks for a wrong entry by halving. */
    private static final int MOST_ENTRIES = 300;

    public static GradientComparison at(Objective objective, double[] x) {
        double[] gradient = new double[x.length];
        Arrays.fill(gradient, Double.NaN);
        objective.valueAndGradient(x.clone(), gradient);
        double[] ignored = new double[x.length];
        DirectionalCheck check = new DirectionalCheck(
                at -> objective instanceof SplitObjective split
                        ? split.value(at)
                        : objective.valueAndGradient(at, ignored),
                x,
                gradient);
        IntStream entries = x.length <= MOST_ENTRIES
                ? IntStream.range(0, x.length)
                : IntStream.of(0, 1, x.length - 2, x.length - 1, check.bisectToWorstEntry());
        return entries.mapToObj(i -> check.compare(i, i + 1))
                .max(Comparator.comparing(GradientComparison::isWrong).thenComparingDouble(GradientComparison::weight))
                .orElseThrow();
    }

    public boolean isWrong() {
        return difference.refutes(computed);
    }

    /** False if f was not finite on both sides at any step. */
    public boolean isConclusive() {
        return Double.isFinite(difference.errorBound());
    }

    /** For finding the worst entry: the absolute error of a wrong one, and the error ratio of any other. */
    private double weight() {
        return isWrong() ? Math.abs(computed - difference.estimate()) : difference.errorRatio(computed);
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
    private record DirectionalCheck(ToDoubleFunction<double[]> value, double[] x, double[] gradient) {
        int bisectToWorstEntry() {
            int from = 0;
            int to = x.length;
            while (to - from > 1) {
                int middle = (from + to) >>> 1;
                if (errorRatio(from, middle) >= errorRatio(middle, to)) {
                    to = middle;
                } else {
                    from = middle;
                }
            }
            return from;
        }

        private double errorRatio(int from, int to) {
            GradientComparison together = compare(from, to);
            return together.difference.errorRatio(together.computed);
        }

        /** Compares the slope along a random direction in these entries, so that their errors do not cancel. */
        GradientComparison compare(int from, int to) {
            SplittableRandom random = new SplittableRandom(from);
            double[] direction = new double[to - from];
            double slope = 0;
            for (int i = from; i < to; i++) {
                direction[i - from] =
                        to - from == 1 ? 1 : size(i) * random.nextDouble(0.5, 1) * (random.nextBoolean() ? 1 : -1);
                slope += direction[i - from] * gradient[i];
            }
            double[] moved = x.clone();
            DoubleUnaryOperator along = distance -> {
                for (int i = from; i < to; i++) {
                    moved[i] = x[i] + distance * direction[i - from];
                }
                return value.applyAsDouble(moved);
            };
            return new GradientComparison(
                    from, slope, FiniteDifference.at(along, to - from == 1 ? size(from) : 1, slope));
        }

        private double size(int i) {
            return Math.max(Math.abs(x[i]), 0.1);
        }
    }
}
