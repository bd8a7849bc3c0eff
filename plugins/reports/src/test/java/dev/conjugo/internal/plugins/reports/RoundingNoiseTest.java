package dev.conjugo.internal.plugins.reports;

import static dev.conjugo.internal.plugins.reports.Reports.standard;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conjugo.internal.audit.MadeUpStudy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoundingNoiseTest {
    @TempDir
    Path folder;

    private String verdict(String size, String... replicas) throws IOException {
        MadeUpStudy study = new MadeUpStudy("A", "B").add("p", 2, replicas[0]);
        IntStream.range(1, replicas.length).forEach(i -> study.add("p", 2, size + "#" + i, replicas[i]));
        return String.join(
                "\n", study.write(folder, standard(Map.of("files", "none"))).printed());
    }

    @Test
    void aDifferenceThatFlipsWithTheStartIsNoise() throws IOException {
        // The logarithms are −ln 2, 0 and ln 2, whose standard deviation is ln 2. Student's t for 2 degrees is 4.3027.
        assertThat(verdict("1e-12", "100 50", "100 100", "100 200"))
                .contains("over 3 starts perturbed by 1e-12 at most", "2.50 in the median, and of 4.00 at worst")
                .contains(
                        "B over A ranges from 0.50 to 2.00",
                        "winner changes on 1 of 1",
                        "0.0% is within the rounding noise of ±1873.5%");
    }

    @Test
    void aSteadyDifferenceIsNot() throws IOException {
        assertThat(verdict("1e-12", "100 80", "200 160"))
                .contains("winner changes on 0 of 1", "20.0% is beyond the rounding noise of ±0.0%");
    }

    @Test
    void aLargePerturbationIsAnotherStartAndNoNoise() throws IOException {
        assertThat(verdict("0.1", "100 50", "100 200"))
                .contains("B solves 2 of 2")
                .doesNotContain("noise");
    }
}
