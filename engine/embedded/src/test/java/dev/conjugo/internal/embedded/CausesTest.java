package dev.conjugo.internal.embedded;

import static dev.conjugo.internal.embedded.Functions.ROSENBROCK;
import static dev.conjugo.internal.embedded.Functions.rosenbrockStart;
import static dev.conjugo.internal.embedded.Functions.scalar;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.conjugo.Conjugo;
import dev.conjugo.Options;
import dev.conjugo.Result;
import dev.conjugo.api.Objective;
import dev.conjugo.api.Status;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** A run that cannot go on names the true cause, under either kind of stop rule. */
@ParameterizedClass
@ValueSource(strings = {"auto", "1e-6"})
class CausesTest {
    @Parameter
    String gradient;

    private Result solve(Objective objective, double... start) {
        return Conjugo.minimize(objective, start, Options.fromYaml("stop: {gradient: " + gradient + "}"));
    }

    @Test
    void swappedParametersChangeX() {
        Result result = solve(
                (g, x) -> {
                    g[0] = 2 * (x[0] - 3);
                    return Math.pow(x[0] - 3, 2);
                },
                5);
        assertThat(result.status()).isEqualTo(Status.ERROR);
        assertThat(result.message()).startsWith("The objective changed x").contains("(x, gradient)");
        assertThat(result.x()).containsExactly(5);
        assertThat(result.valueEvaluations()).isOne();
    }

    @Test
    void aFunctionWithoutAGradientMayNotChangeXEither() {
        Result result = Conjugo.minimize(x -> Math.pow(x[0] -= 3, 2), new double[] {5});
        assertThat(result.message()).startsWith("The objective changed x");
    }

    @Test
    void anEntryThatIsMovedAndPutBackDoesNoHarm() {
        Objective ownDifferences = (x, g) -> {
            x[0] += 1e-5;
            double above = Math.pow(x[0] - 3, 2);
            x[0] -= 2e-5;
            g[0] = (above - Math.pow(x[0] - 3, 2)) / 2e-5;
            x[0] += 1e-5;
            return Math.pow(x[0] - 3, 2);
        };
        assertThat(solve(ownDifferences, 0.1).x()[0]).isCloseTo(3, within(1e-6));
    }

    @Test
    void aGradientThatIsNotWrittenOrOnlyAddedTo() {
        assertThat(solve((x, g) -> x[0] * x[0], 3).message()).contains("left the gradient unwritten, at index 0");
        Result result = solve(
                (x, g) -> {
                    g[0] = 2 * x[0];
                    g[1] -= 2 * (1 - x[1]);
                    return x[0] * x[0] + Math.pow(1 - x[1], 2);
                },
                3,
                3);
        assertThat(result.status()).isEqualTo(Status.ERROR);
        assertThat(result.message()).contains("left the gradient unwritten, at index 1");
    }

    @Test
    void outsideItsDomainAnObjectiveNeedNotWriteAGradient() {
        assertThat(solve((x, g) -> Double.NaN, 3).message()).startsWith("The value is NaN at the start");
    }

    @Test
    void aKink() {
        Result result = solve(scalar(x -> Math.abs(x - 0.1) + x / 3, x -> (x > 0.1 ? 1 : -1) + 1 / 3.0), 1.1);
        assertThat(result.converged()).isFalse();
        assertThat(result.message()).startsWith("f has a kink");
        assertThat(result.x()[0]).isCloseTo(0.1, within(1e-9));
    }

    @Test
    void aKinkAtZero() {
        Result result = solve(scalar(Math::abs, x -> Math.copySign(1, x)), 1.1);
        assertThat(result.message()).startsWith("f has a kink");
        assertThat(result.valueEvaluations()).isLessThan(gradient.equals("auto") ? 400 : 5000);
    }

    @Test
    void noiseWithAnExactGradient() {
        Objective noisy = (x, g) ->
                ROSENBROCK.valueAndGradient(x, g) + 1e-9 * new SplittableRandom(Arrays.hashCode(x)).nextDouble(-1, 1);
        Result result = solve(noisy, rosenbrockStart(2));
        assertThat(result.message()).containsPattern("noise of about (\\de-10|1e-09)");
        assertThat(result.x()).containsExactly(new double[] {1, 1}, within(1e-3));
        assertThat(result.valueEvaluations()).isLessThan(400);
    }

    @Test
    void aWall() {
        Result result = solve(scalar(x -> x < 1 ? Double.POSITIVE_INFINITY : x * x, x -> 2 * x), 3.3);
        assertThat(result.converged()).isFalse();
        assertThat(result.message()).startsWith("f falls up to a wall");
        assertThat(result.x()[0]).isCloseTo(1, within(1e-6));
        assertThat(result.valueEvaluations()).isLessThan(400);
    }

    @Test
    void aTermThatIsLeftOutOfTheGradientOfManyVariables() {
        Objective ridgeLeftOut = (x, g) -> {
            Arrays.setAll(g, i -> 2 * (x[i] - 1 - i % 3));
            return IntStream.range(0, x.length)
                    .mapToDouble(i -> g[i] * g[i] / 4 + 0.1 * x[i] * x[i])
                    .sum();
        };
        Result result = Conjugo.minimize(ridgeLeftOut, new double[500]);
        assertThat(result.message()).startsWith("The gradient is likely wrong");
    }

    @Test
    void aWrongGradient() {
        Result result = solve(scalar(x -> Math.pow(x - 3, 2), x -> 2 * (x - 4)), 0);
        assertThat(result.message()).startsWith("The gradient is likely wrong");
    }

    @Test
    void aWrongGradientThatVanishesAwayFromTheMinimumPassesOnlyANumericTolerance() {
        Result result = solve(
                (x, g) -> {
                    double f = ROSENBROCK.valueAndGradient(x, g);
                    g[1] = 0;
                    return f;
                },
                rosenbrockStart(2));
        assertThat(result.message())
                .startsWith(gradient.equals("auto") ? "The gradient is likely wrong for x[2]" : "The gradient's norm");
    }
}
