package dev.conjugo.internal.plugins.reports.html;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvergenceCurveTest {
    @TempDir
    Path folder;

    private List<ConvergenceCurve.Point> read(String rows) throws IOException {
        return ConvergenceCurve.read(Files.writeString(folder.resolve("trace.csv"), "f_evals,g_evals,gnorm\n" + rows))
                .points();
    }

    @Test
    void aLongTraceIsThinnedAndKeepsItsEnds() throws IOException {
        assertThat(read(IntStream.range(0, 1000).mapToObj(k -> k + ",1,0.5\n").collect(joining())))
                .hasSize(92)
                .startsWith(new ConvergenceCurve.Point(2, 0.5), new ConvergenceCurve.Point(13, 0.5))
                .endsWith(new ConvergenceCurve.Point(1001, 0.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"5,", "5,2,1e", "5,2,1,9\n", "5,\"2"})
    void aDamagedTraceGivesTheRowsBeforeTheDamage(String damage) throws IOException {
        assertThat(read("3,1,0.25\n" + damage)).containsExactly(new ConvergenceCurve.Point(5, 0.25));
    }
}
