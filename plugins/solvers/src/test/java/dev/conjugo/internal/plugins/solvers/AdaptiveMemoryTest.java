package dev.conjugo.internal.plugins.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdaptiveMemoryTest {
    private static final int CAPACITY = 64;

    // Values of γ, which are repeated.
    private static final List<Double> STEADY = List.of(1.0);
    private static final List<Double> JUMPING = List.of(1.0, 10.0);

    private int count;

    /** The pairs held after 100 more steps that are all alike. */
    private int settle(AdaptiveMemory memory, double hessianChange, List<Double> gammas, double share) {
        count = Math.max(count, 1);
        for (int k = 0; k < 100; k++) {
            count = Math.min(count + 1, memory.nextLimit(count, hessianChange, gammas.get(k % gammas.size()), share));
        }
        return count;
    }

    @Test
    void theMemoryFollowsTheCurvaturesDownAndUpAgain() {
        AdaptiveMemory memory = new AdaptiveMemory(10_000, CAPACITY);
        assertThat(settle(memory, 0, JUMPING, 0)).isEqualTo(CAPACITY);
        assertThat(settle(memory, 0, STEADY, 0)).isEqualTo(2);
        assertThat(settle(memory, 0, JUMPING, 0)).isEqualTo(CAPACITY);
    }

    @ParameterizedTest
    @CsvSource({"10000, 0.02, 64", "10000, 0.005, 2", "1000000, 0.02, 2"})
    void theOldestPairMustAddMoreAsTheVectorsGrow(int n, double share, int pairs) {
        assertThat(settle(new AdaptiveMemory(n, CAPACITY), 0, STEADY, share)).isEqualTo(pairs);
    }

    @ParameterizedTest
    @CsvSource({"0.015625, 33", "0.0625, 9", "1, 4", "NaN, 4"})
    void stalePairsAreDropped(double hessianChange, int pairs) {
        assertThat(settle(new AdaptiveMemory(10_000, CAPACITY), hessianChange, JUMPING, 1))
                .isEqualTo(pairs);
    }

    @ParameterizedTest
    @CsvSource({"10000, 1, true", "10000, 0, false", "10, 1, false"})
    void aRestartIsDueOnceAfterManyStaleSteps(int n, double hessianChange, boolean isDue) {
        AdaptiveMemory memory = new AdaptiveMemory(n, CAPACITY);
        settle(memory, hessianChange, JUMPING, 1);
        settle(memory, hessianChange, JUMPING, 1);
        assertThat(memory.isRestartDue()).isFalse();
        settle(memory, hessianChange, JUMPING, 1);
        assertThat(memory.isRestartDue()).isEqualTo(isDue);
        assertThat(memory.isRestartDue()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"10, 64", "100, 20"})
    void shortVectorsAreKept(int n, int pairs) {
        assertThat(settle(new AdaptiveMemory(n, CAPACITY), 1, STEADY, 0)).isEqualTo(pairs);
    }

    @Test
    void aCurvatureThatOverflowsIsForgotten() {
        AdaptiveMemory memory = new AdaptiveMemory(10_000, CAPACITY);
        settle(memory, 0, List.of(Double.POSITIVE_INFINITY), Double.NaN);
        assertThat(settle(memory, 0, STEADY, 0)).isEqualTo(2);
    }
}
