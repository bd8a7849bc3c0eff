package dev.conjugo.internal.core.difference;

import dev.conjugo.api.Objective;
import dev.conjugo.api.SplitObjective;
import dev.conjugo.internal.core.bounds.Bounds;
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

    /** A variable whose bounds are closer than this, relative to its value, leaves no room for a difference. */
    private static final double LEAST_ROOM = 1e-8;

    /** The objective is called only within the bounds, where x must lie. A fixed variable is not compared. */
    public static GradientComparison at(Objective objective, double[] x, Bounds bounds) {
        double[] gradient = new double[x.length];
        Arrays.fill(gradient, Double.NaN);
        objective.valueAndGradient(x.clone(), gradient);
        double[] ignored = new double[x.length];
        DirectionalCheck check = new DirectionalCheck(
                at -> objective instanceof SplitObjective split
                        ? split.value(at)
                        : objective.valueAndGradient(at, ignored),
                x,
                gradient,
                bounds);
        IntStream entries = x.length <= MOST_ENTRIES
                ? IntStream.range(0, x.length)
                : IntStream.of(0, 1, x.length - 2, x.length - 1, check.bisectToWorstEntry());
        return entries.filter(check::canMove)
                .mapToObj(i -> check.compare(i, i + 1))
                .max(Comparator.comparing(GradientComparison::isWrong).thenComparingDouble(GradientComparison::weight))
                .orElseGet(() -> new GradientComparison(0, gradient[0], FiniteDifference.UNKNOWN));
    }

    public boolean isWrong() {
        return difference.refutes(computed);
    }

    /** False if f was not finite on both sides at any step, or if every variable is fixed. */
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
    private record DirectionalCheck(ToDoubleFunction<double[]> value, double[] x, double[] gradient, Bounds bounds) {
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

        /** Entries that cannot move rank below all others. */
        private double errorRatio(int from, int to) {
            if (IntStream.range(from, to).noneMatch(this::canMove)) {
                return -1;
            }
            GradientComparison together = compare(from, to);
            return together.difference.errorRatio(together.computed);
        }

        /** Compares the slope along a random direction in these entries, so that their errors do not cancel. */
        GradientComparison compare(int from, int to) {
            boolean isAlone = to - from == 1;
            SplittableRandom random = new SplittableRandom(from);
            double[] direction = new double[to - from];
            double slope = 0;
            for (int i = from; i < to; i++) {
                if (canMove(i)) {
                    direction[i - from] = isAlone
                            ? 1
                            : reach(i) * random.nextDouble(0.5, 1) * (random.nextBoolean() || isNearBound(i) ? 1 : -1);
                    slope += direction[i - from] * gradient[i];
                }
            }
            double[] moved = x.clone();
            DoubleUnaryOperator along = distance -> {
                for (int i = from; i < to; i++) {
                    // Only rounding can take it outside.
                    moved[i] = bounds.clamp(i, x[i] + distance * direction[i - from]);
                }
                return value.applyAsDouble(moved);
            };
            double scale = isAlone ? reach(from) : 1;
            return new GradientComparison(
                    from,
                    slope,
                    IntStream.range(from, to).anyMatch(i -> canMove(i) && isNearBound(i))
                            ? FiniteDifference.oneSided(along, scale, slope)
                            : FiniteDifference.at(along, scale, slope));
        }

        boolean canMove(int i) {
            return !(bounds.upper().get(i) - bounds.lower().get(i) <= LEAST_ROOM * Math.abs(x[i]));
        }

        /** Whether the longest step fits on one side of it at most. */
        private boolean isNearBound(int i) {
            return bounds.room(i, x[i]) < 2 * FiniteDifference.FIRST_STEP * size(i);
        }

        /** A large move of variable i. Near a bound it points inward, and is short enough for a one-sided difference. */
        private double reach(int i) {
            if (!isNearBound(i)) {
                return size(i);
            }
            double above = bounds.upper().get(i) - x[i];
            double below = x[i] - bounds.lower().get(i);
            return Math.copySign(
                    Math.min(size(i), Math.max(above, below) / (2 * FiniteDifference.FIRST_STEP)), above - below);
        }

        private double size(int i) {
            return Math.max(Math.abs(x[i]), 0.1);
        }
    }
}
