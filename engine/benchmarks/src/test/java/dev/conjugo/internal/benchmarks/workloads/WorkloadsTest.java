package dev.conjugo.internal.benchmarks.workloads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.conjugo.api.SplitObjective;
import dev.conjugo.internal.benchmarks.workloads.MatrixCompletion.Rating;
import dev.conjugo.internal.benchmarks.workloads.Regression.Family;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WorkloadsTest {
    private static final Offset<Double> ROUNDING = within(1e-13);

    static Stream<Named<Workload>> small() {
        return Workloads.small().stream().map(workload -> Named.of(workload.name(), workload));
    }

    @ParameterizedTest
    @MethodSource("small")
    void theGradientAgreesWithDifferences(Workload workload) {
        SplitObjective objective = workload.objective();
        double[] x = nearTheStart(workload);
        double[] g = new double[x.length];
        objective.valueAndGradient(x, g);
        for (int i = 0; i < x.length; i++) {
            // Richardson's extrapolation of two central differences.
            double estimate = (4 * difference(objective, x, i, 5e-6) - difference(objective, x, i, 1e-5)) / 3;
            assertThat(g[i]).as("entry %d", i).isCloseTo(estimate, within(1e-6 * (1 + Math.abs(estimate))));
        }
    }

    @ParameterizedTest
    @MethodSource("small")
    void theThreeCallsAgreeToTheBitAndOverwriteTheGradient(Workload workload) {
        double[] x = nearTheStart(workload);
        double[] fused = new double[x.length];
        double[] alone = new double[x.length];
        Arrays.fill(alone, Double.NaN);
        double f = workload.objective().valueAndGradient(x, fused);
        workload.objective().gradient(x, alone);
        assertThat(workload.objective().value(x)).isEqualTo(f);
        assertThat(alone).containsExactly(fused);
    }

    @ParameterizedTest
    @MethodSource("small")
    void anEvaluationAllocatesNothing(Workload workload) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        double[] g = new double[workload.n()];
        long least = Long.MAX_VALUE;
        // Loading and compiling classes may allocate in some of the rounds.
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            workload.objective().valueAndGradient(workload.start(), g);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }

    @Test
    void everyCallBuildsTheSameWorkloads() {
        assertThat(valuesAtTheStart(Workloads.small())).isEqualTo(valuesAtTheStart(Workloads.small()));
    }

    @Test
    void regressionsHaveTheirLikelihoodsAndNoPenaltyOnTheIntercept() {
        FeatureRow[] rows = {FeatureRow.dense(new double[] {1, 2}), FeatureRow.sparse(new int[] {1}, new double[] {3})};
        double[] x = {2, -1, 1}; // The scores are 1 and −2.
        assertThat(new Regression(Family.LOGISTIC, rows, new double[] {1, 0}, 4).value(x))
                .isCloseTo(Math.log(1 + Math.exp(-1)) + Math.log(1 + Math.exp(-2)) + 10, ROUNDING);
        assertThat(new Regression(Family.POISSON, rows, new double[] {3, 1}, 0).value(x))
                .isCloseTo(Math.exp(1) - 3 + Math.exp(-2) + 2, ROUNDING);
    }

    @Test
    void aNetworkAppliesTanhAndThenSoftmax() {
        Classifier network = new Classifier(new double[][] {{2}}, new int[] {1}, 0, 1, 1, 2);
        double hidden = Math.tanh(0.5 * 2 - 0.25);
        assertThat(network.value(new double[] {0.5, -0.25, 3, 0, 1, 1}))
                .isCloseTo(Math.log(Math.exp(3 * hidden) + Math.exp(hidden + 1)) - (hidden + 1), ROUNDING);
    }

    @Test
    void completionFitsProductsOfFactors() {
        MatrixCompletion model = new MatrixCompletion(new Rating[] {new Rating(0, 1, 5)}, 2, 1);
        assertThat(model.value(new double[] {1, 2, 3, 4})).isEqualTo(18 + 15);
    }

    @Test
    void restorationAddsTheMisfitAndTheSmoothedVariation() {
        ImageRestoration model = new ImageRestoration(2, new double[] {0, 2, 2, 0}, null, 10, 1);
        assertThat(model.value(new double[] {0, 2, 2, 2})).isEqualTo(2 + 10 * (3 + 1 + 1 + 1));
    }

    @Test
    void aBlurSpreadsAPointAsAGaussianAndLosesNothingAtTheEdge() {
        double[] point = new double[25];
        double[] blurred = new double[25];
        point[12] = 1;
        new GaussianBlur(5, 1).apply(point, blurred);
        assertThat(blurred[6] / blurred[12]).isCloseTo(Math.exp(-1), ROUNDING);
        point[0] = 1;
        new GaussianBlur(5, 1).apply(point, blurred);
        assertThat(Arrays.stream(blurred).sum()).isCloseTo(2, ROUNDING);
    }

    @Test
    void aTiltedPlaneHasItsArea() {
        assertThat(new MinimalSurface(1, (x, y) -> 2 * x + 2 * y).value(new double[] {2}))
                .isCloseTo(3, ROUNDING);
    }

    @Test
    void threeAtomsAtTheBestDistanceHaveAnEnergyOfMinusThree() {
        double r = Math.pow(2, 1.0 / 6) / Math.sqrt(2);
        assertThat(new LennardJones().value(new double[] {r, 0, 0, 0, r, 0, 0, 0, r}))
                .isCloseTo(-3, ROUNDING);
    }

    private static List<Double> valuesAtTheStart(List<Workload> workloads) {
        return workloads.stream()
                .map(workload -> workload.objective().value(workload.start()))
                .toList();
    }

    /** A start of zeros would hide some terms. Steep variables move less, so that raw columns keep the scores moderate. */
    private static double[] nearTheStart(Workload workload) {
        double[] g = new double[workload.n()];
        workload.objective().gradient(workload.start(), g);
        Random random = new Random(1);
        double[] x = workload.start().clone();
        Arrays.setAll(x, i -> x[i] + 0.1 * random.nextGaussian() / (1 + Math.abs(g[i])));
        return x;
    }

    private static double difference(SplitObjective objective, double[] x, int i, double step) {
        double[] moved = x.clone();
        moved[i] = x[i] + step;
        double above = objective.value(moved);
        moved[i] = x[i] - step;
        return (above - objective.value(moved)) / (2 * step);
    }
}
