package dev.conjugo.internal.benchmarks.evaluations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.conjugo.api.Status;
import dev.conjugo.internal.core.solve.Ending;
import dev.conjugo.internal.core.solve.Outcome;
import dev.conjugo.internal.core.solve.Progress;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoringTest {
    private static final List<TestCase> CASES = List.of(
            new TestCase("a", "", 10),
            new TestCase("a", "", 2000),
            new TestCase("b", "", 10),
            new TestCase("c", "", 10),
            new TestCase("d", "", 10),
            new TestCase("e", "", 10));

    @ParameterizedTest
    @CsvSource({
        "CONVERGED, 1e-6,    200, 5000, true,  10200",
        "CONVERGED, 1e-6,    201, 5000, false, 10201",
        "CONVERGED, 1.01e-6, 3,   2,    false, 7",
        "CONVERGED, NaN,     3,   2,    false, 7",
        "ERROR,     0,       3,   2,    false, 7"
    })
    void solvedMeansConvergedToTheToleranceWithinTheBudget(
            Status status, double norm, long values, long gradients, boolean isSolved, long cost) {
        Progress end = new Progress();
        end.gradientNorm = norm;
        end.valueEvaluations = values;
        end.gradientEvaluations = gradients;
        assertThat(Attempt.of(new Outcome(new Ending(status, ""), end, 0, null), 10))
                .isEqualTo(new Attempt(isSolved, cost));
    }

    @Test
    void aTableGivesGeometricMeansOverWhatBothSolve() {
        // Our method did not run the last case, so it counts for nobody.
        ScoreTable score = new ScoreTable(
                List.of(results("ours", 10, 900, -7, 30, -7)),
                List.of(results("First", 40, 100, 50, -7, -7, 1), results("Second", -7, -7, 100, -7, -7, 1)));
        assertThat(score.table())
                .containsExactly(
                        "| Solver | Solved, of 5 | Cost against First | Cost against Second |",
                        "|---|---|---|---|",
                        "| ours | 3 | 1.50 | none |",
                        "| First | 3 | 1.00 | 0.50 |",
                        "| Second | 1 | 2.00 | 1.00 |");
        assertThat(score.losses())
                .containsExactly(
                        "- ours fails `b`, which First solves.",
                        "- ours fails `b`, which Second solves.",
                        "- ours costs over 2 times as much as First on `a` at n = 2,000 (9.0). Without `a` at n = 2,000, its mean ratio is 0.25.",
                        "- No solver here solves `d`.");
    }

    /** The figures were computed apart from this code, when the counts were recorded. */
    @ParameterizedTest
    @CsvSource({
        "SCALABLE, 0, 95,  92,  1",
        "SCALABLE, 1, 95,  92,  1.12",
        "SCALABLE, 2, 95,  80,  1.11",
        "SCALABLE, 3, 95,  73,  1.78",
        "CUTEST,    0, 140, 121, 1",
        "CUTEST,    1, 140, 109, 1.30",
        "CUTEST,    2, 140, 98,  1.20",
        "CUTEST,    3, 140, 80,  1.76",
        "BOUNDS,    0, 86,  79,  1",
        "BOUNDS,    1, 86,  70,  1.32",
        "BOUNDS,    2, 86,  64,  0.88"
    })
    void theRecordedCountsGiveThePeersKnownScores(Suite suite, int index, int cases, int solved, double ratio) {
        List<Results> peers = suite.peers();
        Results peer = peers.get(index);
        assertThat(peer.attempts()).hasSize(cases);
        assertThat(peer.solved()).hasSize(solved);
        assertThat(peer.meanCostRatio(peers.get(0))).hasValueCloseTo(ratio, within(0.005));
    }

    /** A negative cost marks a failure. */
    private static Results results(String solver, long... costs) {
        Map<TestCase, Attempt> attempts = new LinkedHashMap<>();
        for (int i = 0; i < costs.length; i++) {
            attempts.put(CASES.get(i), new Attempt(costs[i] > 0, Math.abs(costs[i])));
        }
        return new Results(solver, attempts);
    }
}
