package dev.conjugo.internal.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conjugo.api.Status;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorkloadBenchmarkTest {
    @Test
    void aMeanRatioIsGeometricAndLeavesOutWhatEitherSideFails() {
        List<WorkloadRun> own = List.of(solved(2, 4), solved(10, 40), failed(), solved(1, 1));
        List<WorkloadRun> base = List.of(solved(10, 0), solved(4, 3), solved(1, 1), failed());
        assertThat(WorkloadBenchmark.meanRatio(own, base, WorkloadRun::cost)).isEqualTo("3.00");
        assertThat(WorkloadBenchmark.meanRatio(List.of(failed()), base, WorkloadRun::cost))
                .isEqualTo("none");
    }

    private static WorkloadRun solved(long values, long gradients) {
        return new WorkloadRun(Status.CONVERGED, 1, values, gradients, 0, 1, 0);
    }

    private static WorkloadRun failed() {
        return new WorkloadRun(Status.ERROR, 1, 500, 500, 0, 1, 0);
    }
}
