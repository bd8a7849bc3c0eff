package dev.conjugo.internal.core.solve;

import static dev.conjugo.api.Vec.D;
import static dev.conjugo.api.Vec.G;
import static dev.conjugo.api.Vec.GP;
import static dev.conjugo.api.Vec.S;
import static dev.conjugo.api.Vec.Y;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.conjugo.api.BetaFormula;
import dev.conjugo.api.Combination;
import dev.conjugo.api.DiagonalPreconditioner;
import dev.conjugo.api.DirectionRule;
import dev.conjugo.api.Preconditioner;
import dev.conjugo.api.Status;
import dev.conjugo.api.Step;
import dev.conjugo.api.Vec;
import dev.conjugo.api.VectorDirection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DescentLoopTest {
    private final TestRun bowl = TestRun.bowl(1, 2, 3, 4, 5);

    @Test
    void conjugateGradientsFinishAQuadraticInNSteps() {
        Outcome outcome = bowl.run();
        assertThat(outcome.status()).isEqualTo(Status.CONVERGED);
        assertThat(outcome.progress().iterations).isEqualTo(5);
        assertThat(outcome.progress().restarts).isZero();
        assertThat(outcome.progress().x).containsExactly(new double[5], within(1e-12));
        assertThat(bowl.start).containsOnly(1);
    }

    @Test
    void everyProductOfAStepIsThatOfItsVectors() {
        bowl.lineSearch = TestRun.BACKTRACKING;
        bowl.stop = "{iterations: 6}";
        AtomicLong steps = new AtomicLong();
        bowl.direction = (VectorDirection) (step, vectors, direction) -> {
            Map<Vec, double[]> copies = new EnumMap<>(Vec.class);
            Stream.of(Vec.values())
                    .forEach(vector -> vectors.copy(vector, copies.computeIfAbsent(vector, key -> new double[5])));
            copies.forEach((u, first) -> copies.forEach(
                    (v, second) -> assertThat(step.dot(u, v)).isCloseTo(vectors.dot(first, second), within(1e-11))));
            assertThat(step.k()).isEqualTo(steps.incrementAndGet());
            assertThat(List.of(step.fp(), step.f()))
                    .isEqualTo(bowl.values.subList(bowl.values.size() - 2, bowl.values.size()));
            vectors.combine(-1, copies.get(G), 0.01, copies.get(D), direction);
        };
        assertThat(bowl.run().status()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(steps).hasValue(5);
    }

    @Test
    void aCombinationAndItsWholeVectorAgreeAndSoDoTheirProposals() {
        TestRun whole = TestRun.bowl(1, 2, 3, 4, 5);
        bowl.direction = (DirectionRule) (step, direction) ->
                direction.add(-1, G).add(0.1, S).add(0.02, GP).add(-0.05, Y);
        whole.direction = (VectorDirection) (step, vectors, direction) -> {
            double[] term = new double[5];
            Arrays.fill(direction, 0);
            Map.of(G, -1.0, S, 0.1, GP, 0.02, Y, -0.05).forEach((vector, weight) -> {
                vectors.copy(vector, term);
                vectors.combine(1, direction, weight, term, direction);
            });
        };
        List<double[]> proposals = new ArrayList<>();
        for (TestRun run : List.of(bowl, whole)) {
            DoubleStream.Builder seen = DoubleStream.builder();
            run.stop = "{iterations: 4}";
            run.restarts = List.of((step, proposal) -> {
                seen.add(proposal.slope()).add(proposal.norm());
                return false;
            });
            run.run();
            proposals.add(seen.add(run.values.get(4)).build().toArray());
        }
        assertThat(proposals.get(0)).hasSize(7).containsExactly(proposals.get(1), within(1e-12));
    }

    @Test
    void nothingIsComputedTwiceAtOnePoint() {
        bowl.lineSearch = (line, trial) -> {
            double alpha = TestRun.BACKTRACKING.search(line, trial);
            line.value(alpha);
            line.slope(alpha);
            line.valueAndSlope(alpha);
            line.valueAndSlope(0);
            return alpha;
        };
        bowl.stop = "{iterations: 5}";
        Outcome outcome = bowl.run();
        assertThat(outcome.progress().gradientEvaluations).isEqualTo(6);
        assertThat(bowl.calls.stream().filter(TestRun.Call::value).map(TestRun.Call::x))
                .doesNotHaveDuplicates();
    }

    @Test
    void anObjectiveThatIsNotSplitPaysForBothOnce() {
        bowl.split = false;
        bowl.lineSearch = TestRun.BACKTRACKING;
        bowl.stop = "{iterations: 5}";
        Outcome outcome = bowl.run();
        assertThat(outcome.progress().valueEvaluations).isEqualTo(outcome.progress().gradientEvaluations);
        assertThat(bowl.calls).doesNotHaveDuplicates();
    }

    @Test
    void aSearchMayReturnAnEarlierTrial() {
        bowl.lineSearch = (line, trial) -> {
            double alpha = TestRun.SECANT.search(line, trial);
            line.valueAndSlope(alpha);
            line.value(7 * alpha);
            return alpha;
        };
        assertThat(bowl.run().progress().iterations).isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource({"NaN, not-finite", "Infinity, not-finite", "1e300, not-finite", "0, not-descent"})
    void theSafeguardTurnsABadDirectionIntoARestart(double beta, String reason) {
        bowl.direction = (DirectionRule)
                (step, direction) -> direction.add(beta == 0 ? 1 : -1, G).add(beta, D);
        Outcome outcome = bowl.run();
        assertThat(outcome.status()).isEqualTo(Status.CONVERGED);
        assertThat(outcome.progress().restarts).isEqualTo(outcome.progress().iterations - 1);
        assertThat(bowl.restartReasons.subList(0, 3)).containsExactly("", "", reason);
    }

    @Test
    void withoutTheSafeguardItEndsTheRun() {
        bowl.direction = (DirectionRule) (step, direction) -> direction.add(1, G);
        bowl.safeguard = false;
        Outcome outcome = bowl.run();
        assertThat(outcome.status()).isEqualTo(Status.NOT_DESCENT);
        assertThat(outcome.progress().iterations).isEqualTo(1);
    }

    @Test
    void allRestartRulesAreAskedAndAnyCauseResetsTheCount() {
        List<Long> counts = new ArrayList<>();
        bowl.direction = (BetaFormula) step -> step.k() == 3 ? Double.NaN : TestRun.PRP.beta(step);
        bowl.restarts = List.of(
                (step, proposal) -> proposal.stepsSinceRestart() == 2,
                (step, proposal) -> !counts.add(proposal.stepsSinceRestart()));
        bowl.stop = "{iterations: 7}";
        assertThat(bowl.run().progress().restarts).isEqualTo(3);
        assertThat(counts).containsExactly(1L, 2L, 1L, 1L, 2L, 1L);
        assertThat(bowl.restartReasons).containsExactly("", "", "", "rule-0", "not-finite", "", "rule-0", "");
    }

    @Test
    void aRuleMaySetItsOwnRestartDirection() {
        List<Double> slopes = new ArrayList<>();
        bowl.direction = new DirectionRule() {
            @Override
            public void next(Step step, Combination direction) {
                direction.add(-1, G);
            }

            @Override
            public void restart(Step step, Combination direction) {
                direction.add(-4, G);
            }
        };
        bowl.restarts = List.of((step, proposal) -> true);
        bowl.initialStep = (step, line) -> slopes.add(line.slope(0) / step.dot(G, G)) ? 1 : 0;
        bowl.run();
        assertThat(slopes).isNotEmpty().containsOnly(-4.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, 0, -1, Double.POSITIVE_INFINITY, 1e308})
    void aFailedSearchIsTriedOnceAlongMinusG(double failure) {
        AtomicInteger searches = new AtomicInteger();
        bowl.lineSearch =
                (line, trial) -> searches.incrementAndGet() == 2 ? failure : TestRun.SECANT.search(line, trial);
        assertThat(bowl.run().status()).isEqualTo(Status.CONVERGED);
        assertThat(bowl.restartReasons.get(2)).isEqualTo("line-search-failed");
    }

    @Test
    void aSecondFailureEndsTheRun() {
        AtomicInteger searches = new AtomicInteger();
        bowl.lineSearch =
                (line, trial) -> searches.incrementAndGet() > 1 ? Double.NaN : TestRun.SECANT.search(line, trial);
        assertThat(bowl.run().status()).isEqualTo(Status.LINE_SEARCH_FAILED);
        assertThat(searches).hasValue(3);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPreconditionerIsAChangeOfVariables(boolean fused) {
        // Powers of two, so that both runs round alike. With x = r·z and P = r², the run in x is the plain run in z.
        double[] r = {4, 0.5, 2, 0.25, 1};
        TestRun scaled = TestRun.bowl(16, 0.5, 12, 0.25, 5);
        Arrays.setAll(scaled.start, i -> 1 / r[i]);
        bowl.preconditioner = new Preconditioner() {
            @Override
            public void apply(double[] v) {
                Arrays.setAll(v, i -> v[i] * r[i] * r[i]);
            }

            @Override
            public void applyInverse(double[] v) {
                Arrays.setAll(v, i -> v[i] / r[i] / r[i]);
            }
        };
        if (fused) {
            bowl.preconditioner = (DiagonalPreconditioner)
                    n -> Arrays.stream(r).map(entry -> entry * entry).toArray();
        }
        List<double[]> products = new ArrayList<>();
        for (TestRun run : List.of(bowl, scaled)) {
            DoubleStream.Builder seen = DoubleStream.builder();
            run.lineSearch = TestRun.BACKTRACKING;
            run.stop = "{iterations: 6}";
            run.direction = (DirectionRule) (step, direction) -> {
                Stream.of(Vec.values()).forEach(u -> Stream.of(Vec.values()).forEach(v -> seen.add(step.dot(u, v))));
                direction.add(-1, G).add(0.01, D).add(-0.1, Y);
            };
            run.run();
            products.add(seen.build().toArray());
        }
        assertThat(products.get(0)).hasSize(125).containsExactly(products.get(1), within(1e-10));
        assertThat(bowl.values.get(6)).isCloseTo(scaled.values.get(6), within(1e-13));
    }

    @Test
    void aForeignSolverIsCountedAndStoppedByTheEngine() {
        TestRun run = TestRun.bowl(1);
        run.stop = "{gradient: 0.3}";
        run.solver = session -> {
            double[] x = session.start();
            double[] g = new double[1];
            for (int count = 0; count < 100; count++) {
                session.value(x);
                session.gradient(x, g);
                if (count > 0) {
                    session.iterated();
                }
                x[0] -= g[0] / 4;
            }
        };
        Outcome outcome = run.run();
        assertThat(outcome.status()).isEqualTo(Status.CONVERGED);
        assertThat(outcome.progress().x).containsExactly(0.125);
        assertThat(List.of(
                        outcome.progress().iterations,
                        outcome.progress().valueEvaluations,
                        outcome.progress().gradientEvaluations))
                .containsExactly(3L, 4L, 4L);
    }

    @Test
    void aForeignSolverThatGivesUpReturnsItsBestPoint() {
        TestRun run = TestRun.bowl(1);
        run.solver = session -> DoubleStream.of(0.5, 3, Double.NaN)
                .forEach(x -> session.valueAndGradient(new double[] {x}, new double[1]));
        Outcome outcome = run.run();
        assertThat(outcome.status()).isEqualTo(Status.PRECISION_LIMIT);
        assertThat(outcome.progress().x).containsExactly(0.5);
    }
}
