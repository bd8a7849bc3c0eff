package dev.conjugo.internal.plugins.reports.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * A figure with its 95% interval, which is NaN if there are too few problems for one.
 *
 * @param problems the functions that it rests on
 */
public record Estimate(double value, double low, double high, int problems) {
    private static final int RESAMPLES = 2000;
    private static final long SEED = 1;
    /** With two problems, the interval would only span their two values. */
    private static final int FEWEST_PROBLEMS = 3;

    /** Σ above / Σ below over the functions, with a percentile bootstrap that resamples whole functions. */
    static Estimate ofQuotient(Outcomes outcomes, ToDoubleFunction<Outcomes> above, ToDoubleFunction<Outcomes> below) {
        List<Outcomes> functions = outcomes.byFunction();
        int count = functions.size();
        double[] numerators = functions.stream().mapToDouble(above).toArray();
        double[] denominators = functions.stream().mapToDouble(below).toArray();
        double value =
                Arrays.stream(numerators).sum() / Arrays.stream(denominators).sum();
        if (count < FEWEST_PROBLEMS) {
            return new Estimate(value, Double.NaN, Double.NaN, count);
        }
        Random random = new Random(SEED);
        double[] resampled = new double[RESAMPLES];
        for (int sample = 0; sample < RESAMPLES; sample++) {
            double numerator = 0;
            double denominator = 0;
            for (int draw = 0; draw < count; draw++) {
                int pick = random.nextInt(count);
                numerator += numerators[pick];
                denominator += denominators[pick];
            }
            resampled[sample] = numerator / denominator;
        }
        Arrays.sort(resampled);
        int tail = RESAMPLES / 40;
        return new Estimate(value, resampled[tail], resampled[RESAMPLES - 1 - tail], count);
    }

    Estimate map(DoubleUnaryOperator increasing) {
        return new Estimate(
                increasing.applyAsDouble(value),
                increasing.applyAsDouble(low),
                increasing.applyAsDouble(high),
                problems);
    }

    public boolean hasInterval() {
        return Double.isFinite(low) && Double.isFinite(high);
    }
}
