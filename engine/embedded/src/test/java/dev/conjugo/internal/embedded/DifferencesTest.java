package dev.conjugo.internal.embedded;

import static dev.conjugo.internal.embedded.Functions.ROSENBROCK;
import static dev.conjugo.internal.embedded.Functions.rosenbrockStart;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.conjugo.Conjugo;
import dev.conjugo.Options;
import dev.conjugo.Result;
import dev.conjugo.api.Status;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Functions without a gradient. */
class DifferencesTest {
    private static Result solve(DoubleUnaryOperator f, double start) {
        Result result = Conjugo.minimize(x -> f.applyAsDouble(x[0]), new double[] {start});
        assertThat(result.status()).as(result.toString()).isEqualTo(Status.CONVERGED);
        return result;
    }

    @Test
    void aLennardJonesWellInMetres() {
        DoubleUnaryOperator energy = r -> 4 * (Math.pow(3.4e-10 / r, 12) - Math.pow(3.4e-10 / r, 6));
        assertThat(solve(energy, 5e-10).x()[0]).isCloseTo(3.4e-10 * Math.pow(2, 1.0 / 6), withinPercentage(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"5e5, 1e-4", "5e6, 1e-6", "5e6, 1"})
    void aRateCloseToTheEdgeOfItsDomain(double exposure, double start) {
        assertThat(solve(x -> exposure * x - 10 * Math.log(x), start).x()[0])
                .isCloseTo(10 / exposure, withinPercentage(1e-4));
    }

    @Test
    void aStartOnTheEdgeOfTheDomain() {
        assertThat(solve(x -> x < 0 ? Double.NaN : Math.pow(x - 2, 2), 0).x()[0])
                .isCloseTo(2, within(1e-8));
        assertThat(solve(x -> x > 5 ? Double.POSITIVE_INFINITY : Math.pow(x - 2, 2), 5)
                        .x()[0])
                .isCloseTo(2, within(1e-8));
    }

    @Test
    void valuesInSinglePrecisionOrSixDecimals() {
        Result single = solve(x -> (float) (1000 + Math.pow(x - 3, 2)), 0);
        assertThat(single.x()[0]).isCloseTo(3, within(0.01));
        assertThat(single.message()).containsPattern("noise of about \\de-05");
        Result rounded = solve(x -> Math.round(1e6 * (1000 + Math.pow(x - 3, 2))) / 1e6, 0);
        assertThat(rounded.x()[0]).isCloseTo(3, within(0.002));
        assertThat(rounded.message()).containsPattern("noise of about \\de-07");
    }

    @Test
    void manyVariablesInSinglePrecision() {
        Result result = Conjugo.minimize(
                x -> (float)
                        (1000 + Arrays.stream(x).map(t -> Math.pow(t - 3, 2)).sum()),
                new double[150]);
        assertThat(result.converged()).as(result.toString()).isTrue();
        assertThat(Arrays.stream(result.x())).allMatch(t -> Math.abs(t - 3) < 0.01);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aZeroThatDifferencesCannotSeePastIsNoConvergence(boolean isAuto) {
        Options options = isAuto ? Options.defaults() : Options.defaults().gradientTolerance(1e-6);
        for (double constant : new double[] {1e15, 1e17, 1e30}) {
            Result result = Conjugo.minimize(x -> constant + x[0] * x[0], new double[] {3}, options);
            assertThat(result.converged()).as(result.toString()).isFalse();
            assertThat(result.message()).doesNotContain("Check the gradient");
        }
    }

    @Test
    void aNumericToleranceIsMetAsBefore() {
        Result result = Conjugo.minimize(
                x -> ROSENBROCK.valueAndGradient(x, new double[4]),
                rosenbrockStart(4),
                Options.defaults().gradientTolerance(1e-6));
        assertThat(result.converged()).as(result.toString()).isTrue();
        double[] gradient = new double[4];
        ROSENBROCK.valueAndGradient(result.x(), gradient);
        assertThat(gradient).containsExactly(new double[4], within(1.1e-6));
    }
}
