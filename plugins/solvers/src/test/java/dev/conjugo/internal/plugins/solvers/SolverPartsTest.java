package dev.conjugo.internal.plugins.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.conjugo.api.DiagonalPreconditioner;
import dev.conjugo.api.Preconditioner;
import dev.conjugo.api.VectorDirection;
import dev.conjugo.internal.audit.SyntheticStep;
import dev.conjugo.internal.fixtures.Parts;
import dev.conjugo.testkit.TestStep;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolverPartsTest {
    private static final int N = 5;

    private final Parts parts = new Parts(new SolverParts());
    private final Random random = new Random(1);

    private static double dot(double[] u, double[] v) {
        return IntStream.range(0, N).mapToDouble(i -> u[i] * v[i]).sum();
    }

    private static double[] sum(double[] u, double factor, double[] v) {
        return IntStream.range(0, N).mapToDouble(i -> u[i] + factor * v[i]).toArray();
    }

    /** The definition: H ← (I − syᵀ/s·y) H (I − ysᵀ/s·y) + ssᵀ/s·y, applied to v. */
    private static double[] inverseHessianTimes(List<double[][]> pairs, double gamma, double[] v) {
        if (pairs.isEmpty()) {
            return sum(new double[N], gamma, v);
        }
        double[] s = pairs.get(pairs.size() - 1)[0];
        double[] y = pairs.get(pairs.size() - 1)[1];
        double[] inner =
                inverseHessianTimes(pairs.subList(0, pairs.size() - 1), gamma, sum(v, -dot(s, v) / dot(s, y), y));
        return sum(inner, (dot(s, v) - dot(y, inner)) / dot(s, y), s);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 3", "3, 1", "6, 3"})
    void lbfgsIsTheRecursionOverItsLatestConvexPairs(int memory, double maxCurvatureFactor) {
        VectorDirection rule =
                parts.create(VectorDirection.class, "lbfgs", Map.of("pairs", memory, "stretch", maxCurvatureFactor));
        List<double[][]> pairs = new ArrayList<>();
        double gamma = Double.NaN;
        double[] gp = random.doubles(N, -1, 1).toArray();
        for (int k = 1; k <= 12; k++) {
            double[] d = random.doubles(N, -1, 1).toArray();
            double[] s = sum(new double[N], 0.5, d);
            double[] y = sum(random.doubles(N, -0.2, 0.2).toArray(), k == 5 && memory > 1 ? -2 : 2, s);
            double[] g = sum(gp, 1, y);
            double curvatureFactor = random.nextDouble(0.2, 4);
            double decrease = ((curvatureFactor - 1) * dot(s, y) / 3 - dot(g, s) - dot(gp, s)) / 2;
            if (dot(s, y) > 0) {
                pairs.add(new double[][] {
                    s,
                    sum(
                            new double[N],
                            Math.max(1 / maxCurvatureFactor, Math.min(curvatureFactor, maxCurvatureFactor)),
                            y)
                });
                gamma = dot(s, y) / dot(y, y);
            }
            double[] expected = inverseHessianTimes(
                    pairs.subList(Math.max(0, pairs.size() - memory), pairs.size()), gamma, sum(new double[N], -1, g));
            assertThat(new TestStep(g, gp, d).after(k, 0.5).values(0, decrease).direction(rule))
                    .as("step " + k)
                    .containsExactly(expected, within(1e-11));
            gp = g;
        }
    }

    @ParameterizedTest
    @CsvSource({"100, 256, 128", "8000, 256, 32", "1000000, 256, 22", "4000000, 256, 8", "10000000, 256, 0", "100, 0, 0"
    })
    void lbfgsKeepsWithinItsBudget(int n, double megabytes, int vectors) {
        assertThat(parts.create(VectorDirection.class, "lbfgs", Map.of("megabytes", megabytes))
                        .vectorsKept(n))
                .isEqualTo(vectors);
    }

    private double[] learnFrom(UnaryOperator<double[]> hessian, boolean hold) {
        DiagonalPreconditioner learner =
                parts.create(DiagonalPreconditioner.class, "learned-diagonal", Map.of("hold", hold));
        for (int k = 1; k <= 200; k++) {
            double[] d = random.doubles(N, -1, 1).toArray();
            SyntheticStep step = new SyntheticStep(k, 1, 0, 1, hessian.apply(d), new double[N], d);
            learner.update(step.step(), step.vectors());
        }
        return learner.diagonal(N);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theDiagonalLearnsScalesAlongTheAxesAndStaysOffOtherwise(boolean hold) {
        double[] learned = learnFrom(
                s -> IntStream.range(0, N)
                        .mapToDouble(i -> Math.pow(3, i) * s[i])
                        .toArray(),
                hold);
        assertThat(IntStream.range(0, N)
                        .mapToDouble(i -> Math.log(learned[i] * Math.pow(3, i) / learned[0]))
                        .toArray())
                .containsExactly(new double[N], within(hold ? 0.7 : 0.01));
        double[] ones = {1, 1, 1, 1, 1};
        assertThat(learnFrom(s -> sum(s, 20 * dot(ones, s), ones), hold)).isEmpty();
    }

    @Test
    void aDiagonalThatHasLongBeenOffIsStillAdoptedOnceItFits() {
        DiagonalPreconditioner learner =
                parts.create(DiagonalPreconditioner.class, "learned-diagonal", Map.of("hold", false));
        for (int k = 1; k <= 1400; k++) {
            double[] d = random.doubles(N, -1, 1).toArray();
            double base = k <= 1000 ? 1 : 3;
            double[] y = IntStream.range(0, N)
                    .mapToDouble(i -> Math.pow(base, i) * d[i])
                    .toArray();
            SyntheticStep step = new SyntheticStep(k, 1, 0, 1, y, new double[N], d);
            learner.update(step.step(), step.vectors());
            if (k == 1000) {
                assertThat(learner.diagonal(N)).isEmpty();
            }
        }
        assertThat(learner.diagonal(N)[0] / learner.diagonal(N)[N - 1]).isCloseTo(81, within(1.0));
    }

    @Test
    void aGivenDiagonalIsInvertedAndRepeated() {
        assertThat(parts.create(DiagonalPreconditioner.class, "diagonal", Map.of("diagonal", List.of("2", "4D-1")))
                        .diagonal(3))
                .containsExactly(0.5, 2.5, 0.5);
        assertThatThrownBy(() -> parts.create(Preconditioner.class, "diagonal", Map.of("diagonal", List.of("0"))))
                .hasMessageContaining("positive numbers, not '0'");
    }
}
