package dev.conjugo.internal.embedded;

import static dev.conjugo.internal.embedded.Functions.ROSENBROCK;
import static dev.conjugo.internal.embedded.Functions.rosenbrockStart;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.conjugo.Conjugo;
import dev.conjugo.GradientCheck;
import dev.conjugo.Options;
import dev.conjugo.Result;
import dev.conjugo.api.DiagonalPreconditioner;
import dev.conjugo.api.Objective;
import dev.conjugo.api.Status;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConjugoTest {
    private static long cost(Objective objective, int n, String method) {
        Result result = Conjugo.minimize(
                Functions.split(objective), new double[n], Options.defaults().method(method));
        assertThat(result.converged()).as(result.toString()).isTrue();
        return result.valueEvaluations() + 2 * result.gradientEvaluations();
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "cg"})
    void anObjectiveThatGivesBothIsNeverCalledTwiceAtAPoint(String method) {
        List<List<Double>> calls = new ArrayList<>();
        double[] start = rosenbrockStart(2);
        Result result = Conjugo.minimize(
                (x, g) -> {
                    calls.add(List.of(x[0], x[1]));
                    return ROSENBROCK.valueAndGradient(x, g);
                },
                start,
                Options.defaults().method(method));
        assertThat(result.x()).containsExactly(new double[] {1, 1}, within(1e-5));
        assertThat(calls)
                .doesNotHaveDuplicates()
                .hasSize((int) result.valueEvaluations())
                .hasSize((int) result.gradientEvaluations());
        // The last check takes two gradients for each variable, and a Newton step or two.
        assertThat(calls).hasSizeLessThan((int) ((method.equals("auto") ? 1.5 : 3) * result.iterations()) + 6);
        assertThat(start).containsExactly(-1.2, 1);
    }

    @Test
    void differencesAreCountedAsTheValuesThatTheyAre() {
        AtomicLong calls = new AtomicLong();
        ToDoubleFunction<double[]> function = x -> {
            calls.incrementAndGet();
            return ROSENBROCK.valueAndGradient(x, new double[4]);
        };
        Result result = Conjugo.minimize(function, rosenbrockStart(4));
        assertThat(result.x()).containsExactly(new double[] {1, 1, 1, 1}, within(1e-4));
        assertThat(List.of(result.valueEvaluations(), result.gradientEvaluations()))
                .containsExactly(calls.getAndSet(0), 0L);
        assertThat(Conjugo.minimize(
                                function, rosenbrockStart(4), Options.defaults().maxEvaluations(30))
                        .status())
                .isEqualTo(Status.EVALUATION_LIMIT);
        assertThat(calls).hasValue(30);
    }

    @Test
    void differencesThatRoundToZeroAreNoConvergence() {
        assertThat(Conjugo.minimize(x -> 1e15 + x[0] * x[0], new double[] {3}).status())
                .isEqualTo(Status.PRECISION_LIMIT);
    }

    @Test
    void aListenerSeesEachStepAndCanCancel() {
        List<double[]> points = new ArrayList<>();
        Result result = Conjugo.minimize(
                ROSENBROCK, rosenbrockStart(2), Options.defaults().listener(at -> {
                    points.add(at.x());
                    assertThat(at.f()).isEqualTo(ROSENBROCK.valueAndGradient(at.x(), new double[2]));
                    return at.iteration() < 3;
                }));
        assertThat(result.status()).as(result.message()).isEqualTo(Status.CANCELLED);
        assertThat(points).hasSize(4).startsWith(rosenbrockStart(2)).endsWith(result.x());
    }

    @Test
    void anInterruptionCancelsAndStaysSet() {
        Result result = Conjugo.minimize(
                ROSENBROCK, rosenbrockStart(2), Options.defaults().listener(at -> {
                    Thread.currentThread().interrupt();
                    return true;
                }));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.status()).isEqualTo(Status.CANCELLED);
        assertThat(result.x()).containsExactly(rosenbrockStart(2));
    }

    @Test
    void whatTheObjectiveThrowsIsInTheResult() {
        Result result = Conjugo.minimize((x, g) -> x[7], new double[2]);
        assertThat(result.status()).isEqualTo(Status.ERROR);
        assertThat(result.failure()).containsInstanceOf(ArrayIndexOutOfBoundsException.class);
    }

    @Test
    void optionsComeFromYamlOrCallsAndAreCheckedAtOnce() {
        Options written = Options.fromYaml(
                "method: {direction: 'dot(g, y)/dot(d, y)', restart: powell}\nstop: {iterations: 5, seconds: 60}");
        Options called = Options.defaults()
                .method("{direction: hs, restart: powell}")
                .maxIterations(5)
                .timeLimit(Duration.ofMinutes(1));
        Result result = Conjugo.minimize(ROSENBROCK, rosenbrockStart(2), written);
        assertThat(result.status()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(result.x())
                .containsExactly(
                        Conjugo.minimize(ROSENBROCK, rosenbrockStart(2), called).x());
        assertThatThrownBy(() -> called.method("autto"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("Did you mean 'auto'?");
        assertThatThrownBy(() -> called.gradientTolerance(-1)).hasMessageContaining("at least 0");
        assertThatThrownBy(() -> Options.fromYaml("method: cg\nstep: {}"))
                .hasMessageContaining(":2: unknown key 'step'");
    }

    @Test
    void theExactInverseAsPreconditionerEndsInOneStep() {
        Objective bowl = (x, g) -> {
            Arrays.setAll(g, i -> (i + 1) * (x[i] - 1));
            return IntStream.range(0, x.length)
                    .mapToDouble(i -> g[i] * (x[i] - 1) / 2)
                    .sum();
        };
        DiagonalPreconditioner inverse =
                n -> IntStream.rangeClosed(1, n).mapToDouble(i -> 1.0 / i).toArray();
        Result result = Conjugo.minimize(
                bowl, new double[50], Options.defaults().method("cg").preconditioner(() -> inverse));
        assertThat(List.of(result.status(), result.iterations())).containsExactly(Status.CONVERGED, 1L);
    }

    @Test
    void aWrongGradientIsFound() {
        assertThat(Conjugo.checkGradient(ROSENBROCK, rosenbrockStart(4)).passed())
                .isTrue();
        GradientCheck check =
                Conjugo.checkGradient((x, g) -> ROSENBROCK.valueAndGradient(x, g) + x[2], rosenbrockStart(4));
        assertThat(List.of(check.passed(), check.index())).containsExactly(false, 2);
        assertThat(check.estimated() - check.computed()).isCloseTo(1, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "cg"})
    void threadsAndConcurrentCallsChangeNoBit(String method) {
        Options options = Options.defaults().method(method).maxIterations(12);
        List<double[]> points = IntStream.of(1, 1, 2, 3)
                .parallel()
                .mapToObj(threads -> Conjugo.minimize(
                                Functions::badlyScaled, new double[70_001], options.threads(threads))
                        .x())
                .toList();
        assertThat(points).allMatch(x -> Arrays.equals(x, points.get(0)) && x[70_000] > 0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "cg"})
    void theDiagonalHelpsAlongTheAxesAndDoesNoHarmElsewhere(String method) {
        String without = "{preset: " + method + ", preconditioner: none}";
        assertThat(cost(Functions::badlyScaled, 100, method))
                .isLessThan(cost(Functions::badlyScaled, 100, without) / 2);
        for (long seed = 1; seed <= 3; seed++) {
            for (Objective objective : List.of(
                    Functions.rotated(Functions::badlyScaled, 60, seed),
                    Functions.rotated(ROSENBROCK, 60, seed),
                    Functions.logisticRegression(60, seed))) {
                assertThat((double) cost(objective, 60, method))
                        .isLessThanOrEqualTo(1.1 * cost(objective, 60, without));
            }
        }
    }
}
