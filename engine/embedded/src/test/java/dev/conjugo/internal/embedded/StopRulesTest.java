package dev.conjugo.internal.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.conjugo.Conjugo;
import dev.conjugo.Options;
import dev.conjugo.Result;
import dev.conjugo.api.Objective;
import dev.conjugo.api.Status;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StopRulesTest {
    /** Rosenbrock's function in units of 1e4 and 1e-3, which {@code gradient: auto} scales. */
    private static final Objective VALLEY = (x, g) -> {
        double u = x[0] / 1e4;
        double gap = x[1] * 1e3 - u * u;
        g[0] = (-400 * u * gap - 2 * (1 - u)) / 1e4;
        g[1] = 200 * gap * 1e3;
        return 100 * gap * gap + (1 - u) * (1 - u);
    };

    private static final double[] START = {-1.2e4, 1e-3};

    private static List<double[]> iterates(Options options) {
        List<double[]> points = new ArrayList<>(List.of(START));
        Conjugo.minimize(VALLEY, START, options.listener(at -> at.iteration() == 0 || points.add(at.x())));
        return points;
    }

    private static double[] gradient(double[] x) {
        double[] g = new double[2];
        VALLEY.valueAndGradient(x, g);
        return g;
    }

    /** Both presets have a preconditioner. */
    @ParameterizedTest
    @ValueSource(strings = {"auto", "cg", "prp+"})
    void aConditionSeesTheProblemsOwnUnits(String method) {
        Options options = Options.defaults().method(method);
        List<double[]> points = iterates(options);
        double[] x = points.get(5);
        double[] xp = points.get(4);
        double[] g = gradient(x);
        double[] gp = gradient(xp);
        String condition = String.join(
                " and ",
                near("norm(s)", Math.hypot(x[0] - xp[0], x[1] - xp[1])),
                near("norm(g)", Math.hypot(g[0], g[1])),
                near("norm(gp)", Math.hypot(gp[0], gp[1])),
                near("norm(y)", Math.hypot(g[0] - gp[0], g[1] - gp[1])),
                near("dot(g, prev(g, 0))", g[0] * gp[0] + g[1] * gp[1]),
                near("dot(g, gp)", g[0] * gp[0] + g[1] * gp[1]),
                near("dot(gp, s)", gp[0] * (x[0] - xp[0]) + gp[1] * (x[1] - xp[1])));
        Result result = Conjugo.minimize(VALLEY, START, options.stopWhen(condition));
        assertThat(result.status()).isEqualTo(Status.CONDITION_MET);
        assertThat(result.x()).containsExactly(x);
        assertThat(result.solved()).isTrue();
        assertThat(result.converged()).isFalse();
    }

    private static String near(String formula, double value) {
        return "abs(" + formula + "/(" + value + ") - 1) < 1e-7";
    }

    @Test
    void stepsAreCountedOverAllRounds() {
        // Steepest descent is checked after 70 steps, and then starts afresh.
        Options options = Options.defaults().method("{direction: '0*k'}").stopWhen("k >= 73");
        Result result = Conjugo.minimize(VALLEY, START, options);
        assertThat(result.status()).isEqualTo(Status.CONDITION_MET);
        assertThat(result.iterations()).isEqualTo(73);
    }

    @Test
    void theRelativeGradientEndsARunBeforeItsCheck() {
        double tolerance = 1e-4 * Math.abs(gradient(START)[1]);
        double[] first = iterates(Options.defaults()).stream()
                .filter(x -> Math.max(Math.abs(gradient(x)[0]), Math.abs(gradient(x)[1])) <= tolerance)
                .findFirst()
                .orElseThrow();
        Result result = Conjugo.minimize(VALLEY, START, Options.defaults().relativeGradientTolerance(1e-4));
        assertThat(result.converged()).isTrue();
        assertThat(result.x()).containsExactly(first);
    }

    @Test
    void aFreshRoundIsNoStepThatLeftFUnchanged() {
        // From zeros, the first round has one step.
        Options options = Options.defaults().functionTolerance(0);
        Result result = Conjugo.minimize(VALLEY, new double[] {0, 0}, options);
        assertThat(result.f()).isLessThan(1e-15);
    }

    @Test
    void withBoundsTheRelativeGradientIsTheProjectedOne() {
        Objective bowl = (x, g) -> {
            g[0] = 1e6;
            g[1] = 4 * Math.pow(x[1], 3);
            return 1e6 * x[0] + Math.pow(x[1], 4);
        };
        Options options = Options.defaults()
                .lowerBounds(0, Double.NEGATIVE_INFINITY)
                .gradientTolerance(0)
                .relativeGradientTolerance(1e-3);
        Result result = Conjugo.minimize(bowl, new double[] {-5, 3}, options);
        assertThat(result.message()).contains("times the start's 108.");
        assertThat(result.gradientNorm()).isLessThanOrEqualTo(0.108);
    }

    @Test
    void mistakesAreRefusedAtOnce() {
        Options options = Options.defaults();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> options.stopWhen("every-n"))
                .withMessageContaining("'every-n' reads the new direction");
        assertThatIllegalArgumentException().isThrownBy(() -> options.stopWhen("f - fp"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> options.stopWhen("[powell, powell]"))
                .withMessageContaining("one condition");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> options.functionTolerance(-1))
                .withMessageContaining("f-change must be at least 0");
        assertThatIllegalArgumentException().isThrownBy(() -> options.relativeGradientTolerance(Double.NaN));
    }
}
