package dev.conjugo.internal.core.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.conjugo.api.BetaFormula;
import dev.conjugo.api.DiagonalPreconditioner;
import dev.conjugo.api.Status;
import dev.conjugo.internal.kernel.InnerProducts;
import dev.conjugo.internal.kernel.Kernels;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The loop needs no change to keep to a set other than the whole space. */
class FeasibleSetTest {
    /** x ≥ 0.5 in every second variable. */
    private static final class Floor implements FeasibleSet {
        private static boolean isOnFloor(double[] x, int i) {
            return i % 2 == 0 && x[i] <= 0.5;
        }

        @Override
        public void project(double[] x) {
            Arrays.setAll(x, i -> isOnFloor(x, i) ? 0.5 : x[i]);
        }

        @Override
        public void trialPoint(double[] x, double alpha, double[] d, double[] target, Kernels kernels) {
            kernels.move(x, alpha, d, target);
            project(target);
        }

        @Override
        public void reduceGradient(double[] x, double[] gradient) {
            Arrays.setAll(gradient, i -> isOnFloor(x, i) && gradient[i] > 0 ? 0 : gradient[i]);
        }

        @Override
        public boolean reduceDirection(double[] x, double[] gradient, double[] direction) {
            double[] before = direction.clone();
            Arrays.setAll(direction, i -> isOnFloor(x, i) && gradient[i] == 0 ? 0 : direction[i]);
            return !Arrays.equals(before, direction);
        }

        @Override
        public double stationarity(double[] x, double[] gradient, InnerProducts products, StopRule.Norm norm) {
            return UNCONSTRAINED.stationarity(x, gradient, products, norm);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyEvaluationLiesInTheSetAndTheRunEndsAtItsMinimum(boolean preconditioned) {
        TestRun run = TestRun.bowl(1, 2, 3, 4);
        run.start[0] = -7;
        run.feasibleSet = new Floor();
        run.lineSearch = TestRun.BACKTRACKING;
        run.initialStep = (step, line) -> 0.2;
        run.direction = (BetaFormula) step -> 0.1;
        run.preconditioner = preconditioned ? (DiagonalPreconditioner) n -> new double[] {1, 0.5, 1, 0.25} : null;
        Outcome outcome = run.run();
        assertThat(outcome.status()).isEqualTo(Status.CONVERGED);
        assertThat(outcome.progress().x).containsExactly(new double[] {0.5, 0, 0.5, 0}, within(1e-6));
        assertThat(run.calls)
                .allMatch(call -> call.x().get(0) >= 0.5 && call.x().get(2) >= 0.5);
    }
}
