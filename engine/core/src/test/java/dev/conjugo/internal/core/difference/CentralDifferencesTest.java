package dev.conjugo.internal.core.difference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.conjugo.internal.core.bounds.Bounds;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CentralDifferencesTest {
    private static double slope(DoubleUnaryOperator f, double x) {
        double[] point = {x};
        double[] gradient = new double[1];
        new CentralDifferences(at -> f.applyAsDouble(at[0]), 1, Bounds.NONE).gradient(point, gradient);
        assertThat(point).containsExactly(x);
        return gradient[0];
    }

    @ParameterizedTest
    @CsvSource({"1, 0.7", "1e-12, 0.7", "1e12, 0.7", "1, 0", "1e-12, 0", "1e12, 0"})
    void aSlopeHasSixDigitsInAnyUnit(double unit, double at) {
        assertThat(slope(x -> Math.exp(x / unit), at * unit)).isCloseTo(Math.exp(at) / unit, withinPercentage(1e-4));
    }

    @Test
    void noiseLengthensTheStep() {
        assertThat(slope(x -> (float) Math.exp(x), 0.7)).isCloseTo(Math.exp(0.7), withinPercentage(0.1));
    }

    @Test
    void theEdgeOfTheDomainIsTakenFromOneSide() {
        assertThat(slope(x -> x < 1 ? Double.NaN : Math.exp(x), 1)).isCloseTo(Math.E, withinPercentage(1e-6));
        assertThat(slope(x -> x > 1 ? Double.POSITIVE_INFINITY : Math.exp(x), 1))
                .isCloseTo(Math.E, withinPercentage(1e-6));
    }

    @Test
    void aFlatStretchHasNoSlopeWhateverLiesBeyondIt() {
        assertThat(slope(x -> 1 + Math.pow(Math.max(0, 1 - x), 2), 1.5)).isZero();
    }

    @Test
    void aLaterGradientTakesTwoValuesForEachVariable() {
        int[] calls = {0};
        CentralDifferences differences = new CentralDifferences(
                x -> {
                    calls[0]++;
                    return Math.exp(x[0]) + Math.cos(x[1]);
                },
                2,
                Bounds.NONE);
        differences.gradient(new double[] {1, 2}, new double[2]);
        calls[0] = 0;
        differences.valueAndGradient(new double[] {0.9, 2.1}, new double[2]);
        assertThat(calls[0]).isEqualTo(5);
    }
}
