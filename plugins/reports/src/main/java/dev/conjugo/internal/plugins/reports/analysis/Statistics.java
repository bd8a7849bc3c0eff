package dev.conjugo.internal.plugins.reports.analysis;

import java.util.Arrays;

/** Summary statistics of a sample. */
final class Statistics {
    private Statistics() {}

    /** NaN for an empty sample. */
    static double mean(double[] sample) {
        return Arrays.stream(sample).average().orElse(Double.NaN);
    }

    /** Of one value or more. */
    static double median(double[] sample) {
        double[] sorted = Arrays.stream(sample).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** With the divisor n − 1. */
    static double standardDeviation(double[] sample) {
        return Math.sqrt(sumOfPowers(sample, 2) / (sample.length - 1));
    }

    /** The adjusted Fisher–Pearson coefficient, of three values or more. 0 if they are all equal. */
    static double skewness(double[] sample) {
        double n = sample.length;
        double deviation = standardDeviation(sample);
        return deviation == 0 ? 0 : n / ((n - 1) * (n - 2)) * sumOfPowers(sample, 3) / Math.pow(deviation, 3);
    }

    /** Of the deviations from the mean. */
    private static double sumOfPowers(double[] sample, int power) {
        double mean = mean(sample);
        return Arrays.stream(sample).map(each -> Math.pow(each - mean, power)).sum();
    }
}
