package dev.conjugo.internal.plugins.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.conjugo.api.VectorDirection;
import dev.conjugo.internal.fixtures.Parts;
import dev.conjugo.testkit.TestStep;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConjugationTest {
    private static final int N = 8;
    private static final double[] EIGENVALUES = vector(i -> 1 + i * i);

    private static double[] vector(IntToDoubleFunction entry) {
        return IntStream.range(0, N).mapToDouble(entry).toArray();
    }

    private static double dot(double[] u, double[] v) {
        return IntStream.range(0, N).mapToDouble(i -> u[i] * v[i]).sum();
    }

    private static double[] sum(double[] u, double factor, double[] v) {
        return vector(i -> u[i] + factor * v[i]);
    }

    private static double[] hessianTimes(double[] v) {
        return vector(i -> EIGENVALUES[i] * v[i]);
    }

    /** ‖g‖ after some steps of length 1 on the quadratic, the first of them along a short −g. */
    private static double gradientAfterUnitSteps(int steps, Map<String, ?> arguments) {
        VectorDirection rule = new Parts(new SolverParts()).create(VectorDirection.class, "lbfgs", arguments);
        double[] g = vector(i -> 1);
        double[] d = vector(i -> -0.01);
        for (int k = 1; k <= steps; k++) {
            double[] gp = g;
            g = sum(gp, 1, hessianTimes(d));
            d = new TestStep(g, gp, d).after(k, 1).direction(rule);
        }
        return Math.sqrt(dot(g, g));
    }

    @ParameterizedTest
    @CsvSource({"2, false", "3, false", "8, false", "8, true"})
    void unitStepsEndOnAQuadraticOneStepAfterCgWould(int pairs, boolean adaptive) {
        assertThat(gradientAfterUnitSteps(N + 1, Map.of("pairs", pairs, "conjugate", true, "adaptive", adaptive)))
                .isLessThan(1e-10);
        assertThat(gradientAfterUnitSteps(N + 1, Map.of("pairs", pairs)))
                .as("without the correction")
                .isGreaterThan(1e-2);
    }

    @Test
    void theCorrectedPairIsConjugateToThePreviousOne() {
        double[] s1 = vector(i -> 1);
        double[] s = vector(i -> i - 2);
        double[] y1 = hessianTimes(s1);
        double[] y = hessianTimes(s);
        Conjugation conjugation = new Conjugation();
        conjugation.compare(dot(s, y), dot(s, y1), dot(s1, y), dot(s1, y1));
        double[] correctedS = sum(s, -conjugation.multipleOfS(), s1);
        double[] correctedY = sum(y, -conjugation.multipleOfY(), y1);
        assertThat(conjugation.isSafe()).isTrue();
        assertThat(dot(correctedS, y1)).isCloseTo(0, within(1e-12));
        assertThat(dot(s1, correctedY)).isCloseTo(0, within(1e-12));
        assertThat(conjugation.curvature()).isCloseTo(dot(correctedS, correctedY), within(1e-11));
    }

    @ParameterizedTest
    @CsvSource({
        "4, 1, 1.01, 1, 0.005, true",
        "4, 1, 1.1, 1, 0.05, false", // The Hessian has changed.
        "4, 0.001, -0.001, 1, 0.001, false", // The two multiples disagree in sign.
        "4, 2, 2, 1, 0, false", // The steps are parallel, so nothing would be left.
        "4, NaN, 1, 1, NaN, false"
    })
    void onlyNearlyQuadraticPairsAreCorrected(
            double sy, double sy1, double s1y, double s1y1, double asymmetry, boolean isSafe) {
        Conjugation conjugation = new Conjugation();
        conjugation.compare(sy, sy1, s1y, s1y1);
        assertThat(conjugation.asymmetry()).isCloseTo(asymmetry, within(1e-14));
        assertThat(conjugation.isSafe()).isEqualTo(isSafe);
    }
}
