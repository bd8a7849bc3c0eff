package dev.conjugo.internal.benchmarks;

import java.util.Arrays;

/** Order statistics of timings. Each is one of the values, without interpolation. */
final class Quantiles {
    private Quantiles() {}

    static double median(double[] values) {
        return of(values, 0.5);
    }

    /** The probability is at least 0 and below 1. */
    static double of(double[] values, double probability) {
        return Arrays.stream(values).sorted().toArray()[(int) (probability * values.length)];
    }
}
