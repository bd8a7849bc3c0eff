package dev.conjugo.internal.benchmarks.evaluations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conjugo.Conjugo;
import dev.conjugo.Options;
import dev.conjugo.Result;
import dev.conjugo.internal.benchmarks.workloads.Workload;
import dev.conjugo.internal.benchmarks.workloads.Workloads;
import dev.conjugo.internal.core.plugin.ClassPathPlugins;
import dev.conjugo.internal.input.yaml.YamlWriter;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Guards the presets' evaluation counts on a sample. Rounding moves single counts, so it checks geometric means. */
class EvaluationCountsTest {
    /**
     * A preset's figures when they were last recorded. A failure gives the new figure to write here.
     *
     * @param scalableRatio its cost over CG_DESCENT's
     * @param workloadCost its cost on the small workloads
     */
    record Recorded(String preset, double scalableRatio, double workloadCost) {}

    static final List<Recorded> RECORDED = List.of(
            new Recorded("auto", 0.519, 147), new Recorded("frugal", 0.531, 144), new Recorded("cg", 0.759, 282));

    /** Rounding moves a mean by about 1%. A gain beyond the margin fails too, or a later loss of 10% could hide behind it. */
    private static final double MARGIN = 0.045;

    /** Quadratics, curved valleys, singular minima, and badly scaled, dense and non-convex problems. */
    private static final List<String> PROBLEMS = List.of(
            "tridia",
            "dixon3dq",
            "ext-rosenbrock",
            "ext-white-holst",
            "ext-maratos",
            "ext-beale",
            "non-diagonal",
            "nonscomp",
            "dixon-price",
            "sum-quartics",
            "oren-spedicato",
            "raydan-1",
            "diagonal-2",
            "ext-cliff",
            "dixmaane",
            "bdqrtic",
            "vardim",
            "ext-penalty",
            "ext-trigonometric",
            "wolfe",
            "gen-tridiagonal-2",
            "broyden-tridiagonal");

    /** Rounding alone moves the cost of {@code cg} on it by over 10%. */
    private static final String ERRATIC_WORKLOAD = "poisson";

    @ParameterizedTest
    @FieldSource("RECORDED")
    void theCostAgainstCgDescentHolds(Recorded recorded) {
        Results cgDescent = Suite.SCALABLE.peers().get(0);
        List<TestCase> sample = cgDescent.solved().stream()
                .filter(each -> PROBLEMS.contains(each.problem()))
                .toList();
        SuiteRun run = new SuiteRun(ClassPathPlugins.registry(), YamlWriter.toNode(List.of(recorded.preset())));
        sample.forEach(run::runBundled);
        Results ours = run.results().get(0);
        assertThat(ours.solved()).extracting(TestCase::problem).containsExactlyInAnyOrderElementsOf(PROBLEMS);
        assertNear(
                recorded.preset() + "'s scalableRatio",
                ours.meanCostRatio(cgDescent).orElseThrow(),
                recorded.scalableRatio());
    }

    @ParameterizedTest
    @FieldSource("RECORDED")
    void theCostOnSmallWorkloadsHolds(Recorded recorded) {
        double meanLog = Workloads.small().stream()
                .filter(workload -> !workload.name().equals(ERRATIC_WORKLOAD))
                .mapToDouble(workload -> Math.log((double) costOfSolving(workload, recorded.preset())))
                .average()
                .orElseThrow();
        assertNear(recorded.preset() + "'s workloadCost", Math.exp(meanLog), recorded.workloadCost());
    }

    private static long costOfSolving(Workload workload, String preset) {
        Options options = Options.defaults().method(preset).gradientTolerance(workload.tolerance());
        Result result = Conjugo.minimize(workload.objective(), workload.start(), options);
        assertThat(result.converged())
                .as("%s on %s: %s", preset, workload.name(), result)
                .isTrue();
        return Attempt.cost(result.valueEvaluations(), result.gradientEvaluations());
    }

    private static void assertNear(String figure, double measured, double recorded) {
        assertThat(measured / recorded)
                .withFailMessage(
                        "%s is now %.3g, and %.3g is recorded. If that is intended, record it, and renew the manual's tables.",
                        figure, measured, recorded)
                .isBetween(1 - MARGIN, 1 + MARGIN);
    }
}
