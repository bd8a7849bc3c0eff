package dev.conjugo.internal.core.solve;

import static dev.conjugo.api.Vec.D;
import static dev.conjugo.api.Vec.G;
import static dev.conjugo.api.Vec.GP;
import static dev.conjugo.api.Vec.S;
import static dev.conjugo.api.Vec.Y;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.conjugo.api.BetaFormula;
import dev.conjugo.api.DiagonalPreconditioner;
import dev.conjugo.api.Solver;
import dev.conjugo.api.Status;
import dev.conjugo.api.Vec;
import dev.conjugo.api.VectorDirection;
import dev.conjugo.internal.core.bounds.Bounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The loop within bounds. */
class BoxTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    /** Σ wᵢxᵢ² from ones, with x ≥ 0.5 in every second variable. */
    private static TestRun bowlOverFloor() {
        TestRun run = TestRun.bowl(1, 2, 3, 4);
        run.bounds = Bounds.of(new double[] {0.5, -NONE}, new double[0], 4, List.of());
        run.lineSearch = TestRun.BACKTRACKING;
        run.initialStep = (step, line) -> 0.2;
        run.direction = (BetaFormula) step -> 0.1;
        return run;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyEvaluationLiesWithinAndTheRunEndsAtTheMinimum(boolean preconditioned) {
        TestRun run = bowlOverFloor();
        run.start[0] = -7;
        run.preconditioner = preconditioned ? (DiagonalPreconditioner) n -> new double[] {1, 0.5, 1, 0.25} : null;
        Outcome outcome = run.run();
        assertThat(outcome.status()).isEqualTo(Status.CONVERGED);
        assertThat(outcome.message()).endsWith("x[1] and x[3] are on their lower bounds.");
        assertThat(outcome.progress().x).containsExactly(new double[] {0.5, 0, 0.5, 0}, within(1e-6));
        assertThat(run.calls)
                .allMatch(call -> call.x().get(0) >= 0.5 && call.x().get(2) >= 0.5);
    }

    @Test
    void theNormIsThatOfTheProjectedGradient() {
        TestRun run = TestRun.bowl(1, 2, 3, 4); // The gradient is (2, 4, 6, 8).
        run.bounds = Bounds.of(new double[] {-NONE, 1, -2, 0}, new double[0], 4, List.of());
        run.stop = "{iterations: 0}";
        assertThat(run.run().progress().gradientNorm).isEqualTo(3);
        run.calls.clear();
        run.stop = "{iterations: 0, norm: 2}";
        assertThat(run.run().progress().gradientNorm).isEqualTo(Math.sqrt(4 + 0 + 9 + 1));
    }

    @Test
    void aLinesSlopeIsThatOfItsValuesBeforeAndAfterABound() {
        TestRun run = bowlOverFloor();
        run.stop = "{iterations: 1}";
        List<Double> errors = new ArrayList<>();
        run.lineSearch = (line, trial) -> {
            // x[3] arrives at α = 1/12, and x[1] at 1/4.
            for (double alpha : new double[] {0.05, 0.2, 0.4}) {
                errors.add(line.slope(alpha) - (line.value(alpha + 1e-5) - line.value(alpha - 1e-5)) / 2e-5);
            }
            return 0.1;
        };
        run.run();
        assertThat(errors).hasSize(3).allMatch(error -> Math.abs(error) < 1e-8);
    }

    @Test
    void aStepsProductsAreThoseOfItsVectorsAndSIsTheMoveMade() {
        TestRun run = bowlOverFloor();
        List<double[]> points = new ArrayList<>();
        List<double[]> gradients = new ArrayList<>();
        run.listener = progress -> points.add(progress.x.clone());
        run.direction = (VectorDirection) (step, vectors, direction) -> {
            double[] u = new double[4];
            double[] v = new double[4];
            for (Vec one : List.of(G, GP, D, Y, S)) {
                for (Vec other : List.of(G, GP, D, Y, S)) {
                    vectors.copy(one, u);
                    vectors.copy(other, v);
                    assertThat(step.dot(one, other)).isCloseTo(vectors.dot(u, v), within(1e-12));
                }
            }
            vectors.copy(S, u);
            Arrays.setAll(v, i -> points.get(points.size() - 1)[i] - points.get(points.size() - 2)[i]);
            assertThat(u).containsExactly(v, within(1e-15));
            if (!gradients.isEmpty()) {
                assertThat(vectors.read(GP)).containsExactly(gradients.get(gradients.size() - 1));
            }
            gradients.add(vectors.read(G).clone());
            vectors.combine(-1, vectors.read(G), 0.1, vectors.read(D), direction);
        };
        assertThat(run.run().status()).isEqualTo(Status.CONVERGED);
        assertThat(gradients).hasSizeGreaterThan(3);
    }

    @Test
    void aSolverMustSayThatItKeepsToBounds() {
        TestRun run = bowlOverFloor();
        run.solver = session -> session.value(new double[4]);
        assertThat(run.run().message()).contains("cannot keep to bounds");
        assertThat(run.calls).isEmpty();
        run.solver = new Solver() {
            @Override
            public boolean acceptsBounds() {
                return true;
            }

            @Override
            public void minimize(Session session) {
                assertThat(session.value(new double[4])).isNaN();
                double[] gradient = new double[4];
                session.gradient(new double[] {0.5, 1, 0.5, 1}, gradient);
                assertThat(gradient).containsExactly(1, 4, 3, 8);
                session.valueAndGradient(
                        Arrays.stream(session.lowerBounds())
                                .map(low -> Math.max(low, 0))
                                .toArray(),
                        gradient);
            }
        };
        assertThat(run.run().status()).isEqualTo(Status.CONVERGED);
    }

    @Test
    void boundsThatLeaveNoValueAreRefusedWithTheirVariable() {
        assertThatThrownBy(() -> Bounds.of(new double[] {0, 2}, new double[] {1}, 3, List.of()))
                .hasMessage("the lower bound of x[2], 2.0, is above its upper bound, 1.0");
        assertThatThrownBy(() -> Bounds.of(new double[0], new double[] {1, Double.NaN}, 2, List.of("a", "b")))
                .hasMessage("the upper bound of b is NaN");
        assertThatThrownBy(() -> Bounds.of(new double[] {NONE}, new double[0], 2, List.of()))
                .hasMessageContaining("no finite value");
        assertThat(Bounds.of(new double[] {-NONE}, new double[] {NONE}, 2, List.of())
                        .isNone())
                .isTrue();
    }
}
