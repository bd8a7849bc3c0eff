package dev.conjugo.internal.embedded;

import static dev.conjugo.internal.embedded.Functions.ROSENBROCK;
import static dev.conjugo.internal.embedded.Functions.rosenbrockStart;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.conjugo.Conjugo;
import dev.conjugo.Options;
import dev.conjugo.Result;
import dev.conjugo.api.Objective;
import dev.conjugo.api.Status;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs that break other optimisers, for the methods that must get them right. R is Rosenbrock's function. */
@ParameterizedClass
@CsvSource(
        delimiter = ';',
        value = {
            "auto; true",
            "auto; false",
            "cg; true",
            "cg; false",
            "{direction: prp+, line-search: strong-wolfe}; true",
            "{direction: prp+, line-search: more-thuente}; true",
            "{direction: prp+, line-search: hager-zhang}; true"
        })
class HazardsTest {
    @Parameter(0)
    String method;

    @Parameter(1)
    boolean split;

    private Result solve(Objective objective, double tolerance, double... start) {
        Objective guarded = (x, g) -> {
            assertThat(Arrays.stream(x)).allMatch(Double::isFinite);
            return objective.valueAndGradient(x, g);
        };
        Result result = Conjugo.minimize(
                split ? Functions.split(guarded) : guarded,
                start,
                Options.defaults().method(method).gradientTolerance(tolerance));
        assertThat(result.failure()).isEmpty();
        return result;
    }

    private Result solve(DoubleUnaryOperator f, DoubleUnaryOperator slope, double start) {
        return solve(
                (x, g) -> {
                    g[0] = slope.applyAsDouble(x[0]);
                    return f.applyAsDouble(x[0]);
                },
                1e-6,
                start);
    }

    private Result rosenbrock(double factor, double shift, double tolerance) {
        return solve(
                (x, g) -> {
                    double f = ROSENBROCK.valueAndGradient(x, g);
                    Arrays.setAll(g, i -> factor * g[i]);
                    return factor * f + shift;
                },
                tolerance,
                rosenbrockStart(2));
    }

    private static void assertConvergedAt(Result result, double... point) {
        assertThat(result.status()).as(result.toString()).isEqualTo(Status.CONVERGED);
        assertThat(result.x()).containsExactly(point, within(1e-5));
    }

    private static long cost(Result result) {
        return result.valueEvaluations() + 2 * result.gradientEvaluations();
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 1e-6, 1e5})
    void aDomainWithAnEdge(double start) {
        Result result = solve(x -> x - Math.log(x), x -> 1 - 1 / x, start);
        assertConvergedAt(result, 1);
        assertThat(result.valueEvaluations()).isLessThan(150);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e8, -1e8, 1e13})
    void aLargeConstantHidesNoMinimum(double shift) {
        assertConvergedAt(rosenbrock(1, shift, 1e-6), 1, 1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e9, 1e-9})
    void aFactorCostsLittle(double factor) {
        Result scaled = rosenbrock(factor, 0, 1e-6 * factor);
        assertConvergedAt(scaled, 1, 1);
        assertThat((double) cost(scaled)).isLessThan(1.5 * cost(rosenbrock(1, 0, 1e-6)));
    }

    /** So what another factor costs is the chance of rounding. */
    @ParameterizedTest
    @ValueSource(doubles = {0x1p30, 0x1p-30, 0x1p130, 0x1p-130})
    void aPowerOfTwoCostsNothing(double factor) {
        assertThat(cost(rosenbrock(factor, 0, 1e-6 * factor))).isEqualTo(cost(rosenbrock(1, 0, 1e-6)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 1e4})
    void aLongStraightStretchBeforeAWall(double at) {
        assertConvergedAt(solve(x -> at - x + Math.exp(x - at), x -> Math.expm1(x - at), 0), at);
    }

    @Test
    void aWellBesideAPlateau() {
        DoubleUnaryOperator decay = x -> Math.exp(-1.5 * (x - 0.5));
        assertConvergedAt(
                solve(
                        x -> 2.5 * Math.pow(1 - decay.applyAsDouble(x), 2),
                        x -> 7.5 * (1 - decay.applyAsDouble(x)) * decay.applyAsDouble(x),
                        1),
                0.5);
    }

    @Test
    void aStartAtTheMinimum() {
        Result result = solve(x -> x * x, x -> 2 * x, 0);
        assertConvergedAt(result, 0);
        assertThat(List.of(result.iterations(), result.valueEvaluations())).containsExactly(0L, 1L);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.1, -370.3})
    void aKinkGivesTheBestPointAndAnHonestStatus(double start) {
        Result result = solve(Math::abs, Math::signum, start);
        assertThat(result.x()[0]).as(result.toString()).isCloseTo(0, within(1e-6));
        assertThat(result.converged()).isEqualTo(result.x()[0] == 0);
        assertThat(result.valueEvaluations()).isLessThan(5000);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, -1e-3, 1e12})
    void aStraightLineIsUnbounded(double slope) {
        Result result = solve(x -> slope * x, x -> slope, 0);
        assertThat(result.status()).isEqualTo(Status.UNBOUNDED);
        assertThat(result.valueEvaluations()).isLessThanOrEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource({"NaN, 0, value", "Infinity, 0, value", "-Infinity, 1, value", "1, NaN, gradient"})
    void aStartThatIsNotFiniteSaysWhatIsNot(double f, double slope, String which) {
        Result result = solve(x -> f, x -> slope, 1);
        assertThat(List.of(result.status(), result.valueEvaluations())).containsExactly(Status.NOT_FINITE, 1L);
        assertThat(result.message()).startsWith("The " + which);
    }

    @Test
    void aToleranceOfZeroStopsSoon() {
        Result result = rosenbrock(1, 1, 0);
        assertThat(result.status())
                .as(result.toString())
                .isEqualTo(result.gradientNorm() == 0 ? Status.CONVERGED : Status.PRECISION_LIMIT);
        assertThat(result.x()).containsExactly(new double[] {1, 1}, within(1e-9));
        assertThat(result.valueEvaluations()).isLessThan(2000);
    }

    @ParameterizedTest
    @CsvSource({"-1, -1", "1, -1", "-1, 1"})
    void aWrongSignIsBlamedOnTheGradient(double first, double second) {
        Result result = solve(
                (x, g) -> {
                    double f = ROSENBROCK.valueAndGradient(x, g);
                    g[0] *= first;
                    g[1] *= second;
                    return f;
                },
                1e-6,
                rosenbrockStart(2));
        assertThat(result.message()).startsWith("The gradient is likely wrong");
        assertThat(result.f()).isLessThanOrEqualTo(24.2);
    }

    @Test
    void aGradientThatIsAlwaysZeroIsSaidToBeZero() {
        assertThat(solve(x -> x * x, x -> 0, 3).message())
                .contains("exactly zero at the start", "fills in the gradient");
    }

    @Test
    void aValueThatCancelsToZeroStopsNothing() {
        int n = 1200;
        Result result = solve(
                (x, g) -> {
                    double f = 0;
                    g[n - 1] = 0;
                    for (int i = 0; i < n - 1; i++) {
                        double square = x[i] * x[i] + x[n - 1] * x[n - 1];
                        f += square * square - 4 * x[i] + 3;
                        g[i] = 4 * x[i] * square - 4;
                        g[n - 1] += 4 * x[n - 1] * square;
                    }
                    return f;
                },
                1e-8,
                DoubleStream.generate(() -> 1).limit(n).toArray());
        assertThat(result.status()).as(result.toString()).isEqualTo(Status.CONVERGED);
    }
}
