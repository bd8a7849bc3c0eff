package dev.conjugo.internal.plugins.reports.analysis;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * A figure with its 95% confidence interval, whose ends are NaN if there is none. Each array has one entry for each
 * problem, because the cases of one problem are not independent.
 *
 * @param problems the number of problems that it rests on
 */
public record Estimate(double value, double low, double high, int problems) {
    /** Fewer problems show too little of their distribution for any interval to be trusted. */
    static final int FEWEST_PROBLEMS = 4;

    /** The probability that a 95% interval misses on one side. */
    static final double TAIL = 0.025;

    /** The geometric mean of ratios, given their logarithms. */
    static Estimate ofGeometricMean(double[] logRatios) {
        int n = logRatios.length;
        double mean = Statistics.mean(logRatios);
        if (!allowInterval(logRatios)) {
            return withoutInterval(Math.exp(mean), n);
        }
        double standardError = Statistics.standardDeviation(logRatios) / Math.sqrt(n);
        return around(mean, standardError, Statistics.skewness(logRatios), n).map(Math::exp);
    }

    /**
     * Σ numerators / Σ denominators. The standard error of its logarithm is the larger of two. The jackknife's allows
     * costly problems to differ from cheap ones, but is too small when one problem dominates the sums. The other
     * supposes that each problem's ratio varies as much as all of them do.
     *
     * @param floor what stands for a smaller total in one problem's ratio
     */
    static Estimate ofRatioOfTotals(double[] numerators, double[] denominators, double floor) {
        int n = numerators.length;
        double numerator = Arrays.stream(numerators).sum();
        double denominator = Arrays.stream(denominators).sum();
        double[] logRatios = IntStream.range(0, n)
                .mapToDouble(i -> Math.log(Math.max(floor, numerators[i]) / Math.max(floor, denominators[i])))
                .toArray();
        if (!allowInterval(logRatios)) {
            return withoutInterval(numerator / denominator, n);
        }
        double log = Math.log(numerator / denominator);
        double[] pseudoValues = new double[n];
        double squaredWeights = 0;
        double variance = 0;
        for (int i = 0; i < n; i++) {
            pseudoValues[i] =
                    n * log - (n - 1) * Math.log((numerator - numerators[i]) / (denominator - denominators[i]));
            squaredWeights += Math.pow((numerators[i] / numerator + denominators[i] / denominator) / 2, 2);
            variance += Math.pow(logRatios[i] - log, 2) / (n - 1);
        }
        double standardError = Math.max(
                Statistics.standardDeviation(pseudoValues) / Math.sqrt(n), Math.sqrt(variance * squaredWeights));
        Estimate ratio =
                around(log, standardError, Statistics.skewness(pseudoValues), n).map(Math::exp);
        return new Estimate(numerator / denominator, ratio.low, ratio.high, n);
    }

    /**
     * Σ successes / Σ trials, with the interval of Clopper and Pearson. The trials of one problem may all end alike, so
     * the sample's size is Kish's effective number of problems, (Σ trials)² / Σ trials².
     */
    static Estimate ofProportion(double[] successes, double[] trials) {
        int n = trials.length;
        double total = Arrays.stream(trials).sum();
        double share = Arrays.stream(successes).sum() / total;
        if (n < FEWEST_PROBLEMS) {
            return withoutInterval(share, n);
        }
        double size =
                total * total / Arrays.stream(trials).map(each -> each * each).sum();
        double hits = share * size;
        double misses = (1 - share) * size;
        return new Estimate(
                share,
                hits == 0 ? 0 : BetaDistribution.of(hits, misses + 1).inverseCumulativeProbability(TAIL),
                misses == 0 ? 1 : BetaDistribution.of(hits + 1, misses).inverseSurvivalProbability(TAIL),
                n);
    }

    static Estimate withoutInterval(double value, int problems) {
        return new Estimate(value, Double.NaN, Double.NaN, problems);
    }

    /** Ties on every problem say nothing of how far apart two methods can be on another. */
    private static boolean allowInterval(double[] logRatios) {
        return logRatios.length >= FEWEST_PROBLEMS && Arrays.stream(logRatios).anyMatch(log -> log != 0);
    }

    /**
     * Student's interval, extended on the side of the longer tail by the skewness term of the t statistic's
     * Cornish–Fisher expansion. A small sample often misses that tail, and so understates the skewness. Hence the term
     * counts twice, and each side is allowed only (n − 2)/n of its 2.5%. Both allowances were chosen by simulation.
     */
    private static Estimate around(double value, double standardError, double skewness, int n) {
        double t = TDistribution.of(n - 1).inverseSurvivalProbability(TAIL * (n - 2) / n);
        double extension = 2 * skewness * (2 * t * t + 1) / (6 * Math.sqrt(n));
        return new Estimate(
                value,
                value - standardError * (t - Math.min(0, extension)),
                value + standardError * (t + Math.max(0, extension)),
                n);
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
