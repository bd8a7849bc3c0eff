package dev.conjugo.internal.benchmarks.evaluations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conjugo.internal.core.plugin.ClassPathPlugins;
import dev.conjugo.internal.input.yaml.YamlWriter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvaluationBenchmarkTest {
    /** Σ (xᵢ − 1)², with three variables unless N is set. */
    private static final String SQUARES = """
            NAME          SQUARES
             IE N                   3              $-PARAMETER
             IE 1                   1
            VARIABLES
             DO I         1                        N
             X  X(I)
             ND
            GROUPS
             DO I         1                        N
             XN G(I)      X(I)      1.0
             ND
            CONSTANTS
             X  SQUARES   'DEFAULT' 1.0
            BOUNDS
             FR SQUARES   'DEFAULT'
            GROUP TYPE
             GV L2        T
            GROUP USES
             XT 'DEFAULT' L2
            ENDATA
            GROUPS        SQUARES
            INDIVIDUALS
             T  L2
             F                      T * T
             G                      T + T
             H                      2.0
            ENDATA
            """;

    @TempDir
    private Path folder;

    @Test
    void withoutSifFilesASuiteSaysThatItIsSkipped() {
        assertThat(print(Suite.CUTEST, ""))
                .containsExactly("### CUTEst", "", "Skipped all 140 problems, as MASTSIF is not set.", "");
        assertThat(print(Suite.BOUNDS, folder.toString()))
                .contains("Skipped all 86 problems, as MASTSIF names no folder with their SIF files.");
    }

    @Test
    void filesAreTakenFromEveryFolderAndTheRestAreNamed() throws IOException {
        Path second = Files.createDirectory(folder.resolve("second"));
        // The peers had TRIDIA with N = 1000, BARD with 3 variables and ROSENBR with 2.
        Files.writeString(folder.resolve("TRIDIA.SIF"), SQUARES);
        Files.writeString(second.resolve("BARD.SIF"), SQUARES);
        Files.writeString(second.resolve("ROSENBR.SIF"), SQUARES);
        assertThat(String.join("\n", print(Suite.CUTEST, folder + File.pathSeparator + second)))
                .contains(
                        "Skipped 137 of 140 problems, for want of a SIF file under MASTSIF: ALLINITU, ARGLINB, ",
                        "Skipped 1 of 140 problems, where the SIF file gives another n than the peers had: ROSENBR.",
                        "| Solver | Solved, of 2 |",
                        "| `cg` | 2 |",
                        "| CG_DESCENT | 2 | 1.00 |");
    }

    private static List<String> print(Suite suite, String mastsif) {
        List<String> lines = new ArrayList<>();
        new EvaluationBenchmark(
                        ClassPathPlugins.registry(),
                        YamlWriter.toNode(List.of("cg")),
                        EvaluationBenchmark.folders(mastsif),
                        lines::add)
                .print(suite);
        return lines;
    }
}
