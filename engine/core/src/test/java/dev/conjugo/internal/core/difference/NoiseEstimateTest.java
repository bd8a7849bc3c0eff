package dev.conjugo.internal.core.difference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoiseEstimateTest {
    private static double estimate(DoubleUnaryOperator f) {
        return NoiseEstimate.along(f, f.applyAsDouble(0), 10);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1e-8, 1e-4})
    void findsTheStandardDeviation(double deviation) {
        SplittableRandom random = new SplittableRandom(1);
        double[] ratios = new double[101];
        Arrays.setAll(ratios, i -> estimate(t -> Math.exp(3 * t) + deviation * random.nextGaussian()) / deviation);
        Arrays.sort(ratios);
        assertThat(ratios[50]).isBetween(0.7, 1.3);
        assertThat(ratios[5]).isGreaterThan(0.2);
        assertThat(ratios[95]).isLessThan(2.5);
    }

    @Test
    void widensItsStepsUntilRoundedValuesDiffer() {
        assertThat(estimate(t -> Math.round(1e4 * Math.exp(1 + t)) / 1e4)).isBetween(1e-5, 1e-4);
    }

    @Test
    void takesNeitherAKinkNorANarrowPeakForNoise() {
        assertThat(estimate(t -> 1 + Math.abs(t))).isLessThan(1e-15);
        assertThat(estimate(t -> 5 * Math.exp(-Math.pow(t / 2e-7, 2)))).isLessThan(1e-6);
    }
}
