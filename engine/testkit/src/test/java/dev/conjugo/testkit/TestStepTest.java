package dev.conjugo.testkit;

import static dev.conjugo.testkit.TestStep.vector;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conjugo.api.RestartRule;
import dev.conjugo.api.Step;
import dev.conjugo.api.VectorMemory;
import dev.conjugo.api.Vectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestStepTest {
    private static final class RestartsOnceUpdated implements RestartRule, VectorMemory {
        private final long kept;
        private boolean isUpdated;

        RestartsOnceUpdated(long kept) {
            this.kept = kept;
        }

        @Override
        public void update(Step step, Vectors vectors) {
            isUpdated = true;
        }

        @Override
        public long vectorsKept(int n) {
            return kept;
        }

        @Override
        public boolean restart(Step step, Proposal proposal) {
            return isUpdated;
        }
    }

    @ParameterizedTest
    @CsvSource({"0, false", "1, true"})
    void aRuleIsShownVectorsOnlyIfItKeepsSomeAsInARun(long kept, boolean isUpdated) {
        TestStep state = new TestStep(vector(1, 1), vector(-1, 0), vector(2, 0));
        assertThat(state.restarts(new RestartsOnceUpdated(kept), vector(-1, -1), 1))
                .isEqualTo(isUpdated);
    }
}
