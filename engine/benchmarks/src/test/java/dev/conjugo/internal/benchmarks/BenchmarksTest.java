package dev.conjugo.internal.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.conjugo.internal.input.InputException;
import java.util.List;
import org.junit.jupiter.api.Test;

class BenchmarksTest {
    @Test
    void anUnknownNameIsRefusedWithAllTheNames() {
        assertThatThrownBy(() -> Benchmarks.choose(List.of("growth", "speed")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("no benchmark is called 'speed'", "iteration, typed-objective", "spark");
    }

    @Test
    void namedBenchmarksRunInTheOrderGiven() {
        assertThat(Benchmarks.choose(List.of("spark", "growth")))
                .extracting(Benchmarks.Entry::name)
                .containsExactly("spark", "growth");
    }

    @Test
    void withoutANameAllRunThatNeedNoCluster() {
        assertThat(Benchmarks.choose(List.of()))
                .extracting(Benchmarks.Entry::name)
                .contains("iteration", "threads")
                .doesNotContain("spark");
    }
}
