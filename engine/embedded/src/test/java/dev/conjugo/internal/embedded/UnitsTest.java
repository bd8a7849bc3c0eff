package dev.conjugo.internal.embedded;

import static dev.conjugo.internal.embedded.Functions.ROSENBROCK;
import static dev.conjugo.internal.embedded.Functions.rosenbrockStart;
import static dev.conjugo.internal.embedded.Functions.scalar;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.conjugo.Conjugo;
import dev.conjugo.Options;
import dev.conjugo.Result;
import dev.conjugo.api.Objective;
import dev.conjugo.api.Status;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Under the default stop rule, {@code converged} means a minimum, whatever the units and however the gradient is given. */
@ParameterizedClass
@CsvSource({"auto, split", "auto, together", "auto, none", "cg, split"})
class UnitsTest {
    @Parameter(0)
    String method;

    @Parameter(1)
    String gradient;

    private Result solve(Objective objective, double... start) {
        Options options = Options.defaults().method(method);
        return switch (gradient) {
            case "split" -> Conjugo.minimize(Functions.split(objective), start, options);
            case "together" -> Conjugo.minimize(objective, start, options);
            default -> Conjugo.minimize(x -> objective.valueAndGradient(x, new double[x.length]), start, options);
        };
    }

    private static double[] converged(Result result) {
        assertThat(result.status()).as(result.toString()).isEqualTo(Status.CONVERGED);
        return result.x();
    }

    private static double[] convergedWithoutWarning(Result result) {
        assertThat(result.message()).doesNotContain("Warning");
        return converged(result);
    }

    /** The sum of squares for a·exp(−rt), against amplitude·exp(−0.3t). */
    private static Objective decay(double amplitude) {
        return (x, g) -> {
            double f = 0;
            Arrays.fill(g, 0);
            for (int t = 0; t < 10; t++) {
                double term = Math.exp(-x[1] * t);
                double residual = x[0] * term - amplitude * Math.exp(-0.3 * t);
                f += residual * residual;
                g[0] += 2 * residual * term;
                g[1] -= 2 * residual * x[0] * t * term;
            }
            return f;
        };
    }

    @ParameterizedTest
    @CsvSource({"5e-4, 1e-4, 1", "5e-9, 1e-9, 1", "5e9, 1e9, 1", "200, 1, 1", "2, 1, -10"})
    void aFitInAnyUnits(double amplitude, double firstAmplitude, double firstRate) {
        double[] x = convergedWithoutWarning(solve(decay(amplitude), firstAmplitude, firstRate));
        assertThat(x[0]).isCloseTo(amplitude, withinPercentage(1e-5));
        assertThat(x[1]).isCloseTo(0.3, withinPercentage(1e-5));
    }

    @Test
    void aVariableInMillions() {
        Objective f = scalar(x -> 10 * Math.log(x) + 3e8 / x, x -> 10 / x - 3e8 / (x * x));
        assertThat(convergedWithoutWarning(solve(f, 5e6))[0]).isCloseTo(3e7, withinPercentage(1e-5));
    }

    @Test
    void aVariableWithALargeOffset() {
        double date = 1.7e9;
        Objective well = scalar(
                x -> -Math.exp(-Math.pow((x - date) / 10, 2)),
                x -> (x - date) / 50 * Math.exp(-Math.pow((x - date) / 10, 2)));
        assertThat(convergedWithoutWarning(solve(well, date + 12))[0]).isCloseTo(date, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-10, 1, 1e20})
    void aMinimiserAtZeroWithALeastValueOfZero(double factor) {
        assertThat(convergedWithoutWarning(solve(scalar(x -> factor * x * x, x -> 2 * factor * x), 7))[0])
                .isCloseTo(0, within(1e-10));
    }

    @Test
    void aSingularMinimum() {
        assertThat(convergedWithoutWarning(solve(scalar(x -> Math.pow(x, 4), x -> 4 * x * x * x), 1.3))[0])
                .isCloseTo(0, within(1e-5));
        assertThat(converged(solve(scalar(x -> 1 + Math.pow(x - 2, 4), x -> 4 * Math.pow(x - 2, 3)), 5.1))[0])
                .isCloseTo(2, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 120})
    void aSaddleIsLeft(int n) {
        Objective products = (x, g) -> {
            double f = 0;
            for (int i = 0; i < n; i += 2) {
                double residual = x[i] * x[i + 1] - 1;
                f += residual * residual;
                g[i] = 2 * residual * x[i + 1];
                g[i + 1] = 2 * residual * x[i];
            }
            return f;
        };
        Result result = solve(
                products,
                IntStream.range(0, n).mapToDouble(i -> 1 - 2 * (i % 2)).toArray());
        assertThat(Arrays.stream(converged(result)).map(Math::abs).max().orElseThrow())
                .isLessThan(100);
        assertThat(result.f()).isLessThan(1e-10);
    }

    @Test
    void aSaddleAtAStartOfZerosIsLeftWithOrWithoutBounds() {
        Objective product = (x, g) -> {
            double residual = x[0] * x[1] - 6;
            g[0] = 2 * residual * x[1];
            g[1] = 2 * residual * x[0];
            return residual * residual;
        };
        double[] x = converged(Conjugo.minimize(
                product, new double[2], Options.defaults().method(method).lowerBounds(0)));
        assertThat(x[0] * x[1]).isCloseTo(6, within(1e-7));
        assertThat(x[0]).isBetween(0.1, 60.0);
        x = converged(solve(product, 0, 0));
        assertThat(x[0] * x[1]).isCloseTo(6, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 200})
    void aSaddleInACornerIsLeftThoughEachVariableAloneRaisesF(int n) {
        Objective pairs = (x, g) -> {
            Arrays.setAll(g, i -> 2 * x[i] - 3 * x[i ^ 1]);
            return IntStream.range(0, n).mapToDouble(i -> x[i] * g[i] / 2).sum();
        };
        Result result = Conjugo.minimize(
                pairs,
                new double[n],
                Options.defaults().method(method).lowerBounds(0).upperBounds(1));
        assertThat(Arrays.stream(converged(result))).containsOnly(1.0);
    }

    @Test
    void aBoundWhereFIsInfiniteIsNamed() {
        Result result = Conjugo.minimize(
                scalar(Math::log, x -> 1 / x),
                new double[] {1},
                Options.defaults().method(method).lowerBounds(0));
        assertThat(result.converged()).isFalse();
        assertThat(result.message()).containsAnyOf("towards the bound of x[1]", "still falling", "wall");
    }

    @Test
    void aStartAtAMaximumIsLeft() {
        assertThat(Math.abs(convergedWithoutWarning(solve(scalar(Math::cos, x -> -Math.sin(x)), 0))[0]) % (2 * Math.PI))
                .isCloseTo(Math.PI, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {6, 40})
    void aWellIsFoundFromThePlateauAroundIt(double start) {
        Objective well = scalar(x -> -Math.exp(-x * x), x -> 2 * x * Math.exp(-x * x));
        assertThat(convergedWithoutWarning(solve(well, start))[0]).isCloseTo(0, within(1e-6));
    }

    @Test
    void aPlateauIsNamedAndIsNoMinimum() {
        Result result = solve(
                (x, g) -> {
                    g[0] = 2 * (x[0] - 1);
                    g[1] = -Math.exp(-x[1]);
                    return 1 + Math.pow(x[0] - 1, 2) + Math.exp(-x[1]);
                },
                0,
                0);
        // Without a gradient, the last of the slope cannot be seen, and x[2] is merely not determined.
        assertThat(result.status()).isIn(Status.PLATEAU, gradient.equals("none") ? Status.CONVERGED : Status.PLATEAU);
        assertThat(result.message()).contains("plateau", "x[2]").doesNotContain("x[1]");
    }

    @Test
    void aLeastValueAtInfinityGetsAWarning() {
        assertThat(solve(scalar(x -> Math.exp(-x), x -> -Math.exp(-x)), 0).message())
                .contains("Warning: x[1] is not determined", "infinity");
    }

    @Test
    void variablesThatAreNotDeterminedAreNamed() {
        Objective redundant = (x, g) -> {
            g[0] = 2 * (x[0] - 7);
            g[1] = g[2] = 2 * (x[1] + x[2] - 3);
            return 1 + Math.pow(x[0] - 7, 2) + Math.pow(x[1] + x[2] - 3, 2);
        };
        Result result = solve(redundant, 1, 1, 5);
        assertThat(converged(result)[1] + result.x()[2]).isCloseTo(3, within(1e-6));
        assertThat(result.message()).contains("Warning: x[2] and x[3] are not determined");

        Objective ignoring = (x, g) -> {
            g[1] = 0;
            return scalar(t -> 1 + Math.pow(t - 3, 2), t -> 2 * (t - 3)).valueAndGradient(x, g);
        };
        result = solve(ignoring, 0, 5);
        assertThat(converged(result)).containsExactly(new double[] {3, 5}, within(1e-6));
        assertThat(result.message()).contains("Warning: x[2] is not determined");
    }

    @Test
    void aGradientThatRoundingKeepsLargeIsExplained() {
        Objective huge = (x, g) -> {
            g[0] = 1e20 * (Math.exp(x[0]) - 3.1 + 0.1 * x[0]);
            return 1e20 * (Math.exp(x[0]) - 3.1 * x[0] + 0.05 * x[0] * x[0]);
        };
        Result result = solve(huge, 0);
        double x = converged(result)[0];
        assertThat(Math.exp(x) + 0.1 * x).isCloseTo(3.1, within(1e-8));
        assertThat(result.message().contains("Rounding keeps the gradient's norm"))
                .isEqualTo(result.gradientNorm() > 1e-6);
    }

    @Test
    void aListenerSeesTheProblemsOwnVariablesAndEachIterationOnce() {
        Objective f = decay(5e-9);
        long[] expected = {0};
        Options options = Options.defaults().method(method).listener(at -> {
            assertThat(at.iteration()).isEqualTo(expected[0]++);
            assertThat(at.f()).isEqualTo(f.valueAndGradient(at.x(), new double[2]));
            return true;
        });
        Result result = Conjugo.minimize(f, new double[] {1e-9, 1}, options);
        converged(result);
        assertThat(expected[0]).isEqualTo(result.iterations() + 1);
    }

    @Test
    void aLimitAtAnyMomentReturnsAPointWithItsOwnValue() {
        Objective f = decay(5e-9);
        double[] start = {1e-9, 1};
        long needed =
                Conjugo.minimize(f, start, Options.defaults().method(method)).valueEvaluations();
        for (int limit = 1; limit < needed; limit++) {
            Result result =
                    Conjugo.minimize(f, start, Options.defaults().method(method).maxEvaluations(limit));
            assertThat(result.status()).isEqualTo(Status.EVALUATION_LIMIT);
            assertThat(result.f())
                    .isEqualTo(f.valueAndGradient(result.x(), new double[2]))
                    .isLessThanOrEqualTo(f.valueAndGradient(start, new double[2]));
        }
    }

    @Test
    void aNumberKeepsItsMeaning() {
        Options options = Options.defaults().method(method).gradientTolerance(1e-6);
        Result result = Conjugo.minimize(scalar(x -> 1e-10 * x * x, x -> 2e-10 * x), new double[] {7}, options);
        assertThat(converged(result)).containsExactly(7);
        assertThat(result.valueEvaluations()).isOne();
    }

    @Test
    void aLargeConstantHidesNoMinimum() {
        Result result = solve((x, g) -> ROSENBROCK.valueAndGradient(x, g) + 1e8, rosenbrockStart(2));
        assertThat(converged(result))
                .containsExactly(new double[] {1, 1}, within(gradient.equals("none") ? 1e-3 : 1e-7));
    }
}
