package dev.conjugo.internal.study.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WorkerResultTest {
    @Test
    void anyBytesComeBackFromAWorker() {
        byte[] picture = {-119, 'P', '\n', 0, ' '};
        WorkerResult answer = WorkerResult.read(
                new WorkerResult("17 amd64", "id", "f=1.0", Map.of("pictures/id/a.png", picture)).toBytes());
        assertThat(List.of(answer.platform(), answer.runId(), answer.outcome()))
                .containsExactly("17 amd64", "id", "f=1.0");
        assertThat(answer.attachments().get("pictures/id/a.png")).isEqualTo(picture);
    }
}
