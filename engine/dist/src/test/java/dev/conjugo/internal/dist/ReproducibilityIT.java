package dev.conjugo.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReproducibilityIT {
    /** Sizes with and without a tail of lanes, below and above one block. */
    private static final String STUDY = """
            methods:
              default: auto
              three-term: bayati-sharif
              spectral: sah-2
              stateful: {direction: chilmeran-najm, line-search: more-thuente, restart: [quadratic-turn, angle]}
              exact: tm
            problems:
              - {suite: classic, sizes: [12, 2052]}
              - {name: powell-3, sizes: [3, 1027]}
            stop: {norm: 2, iterations: 150}
            trace: true
            """;

    @TempDir
    static Path home;

    private static List<Map<String, String>> expected;

    @BeforeAll
    static void runOnce() throws Exception {
        Checkout.install(home);
        Files.writeString(home.resolve("s.yaml"), STUDY);
        Cli.java(home).run("run", "s.yaml", "--jobs", "1", "--out", "first").succeeded();
        expected = Cli.java(home).results("first");
        assertThat(expected).hasSize(200);
    }

    @ParameterizedTest
    @CsvSource({
        "-Dconjugo.simd=on, 2, SIMD on",
        "-Dconjugo.simd=off, 1, SIMD off",
        "-XX:UseAVX=2, 2, SIMD on",
        "-XX:MaxVectorSize=16, 1, SIMD on (128-bit",
        "-XX:TieredStopAtLevel=1, 2, SIMD off",
        "-Duser.language=tr, 2, SIMD on",
        "-Duser.language=ar, 2, SIMD on"
    })
    void theResultsAreTheSame(String option, String jobs, String simd) throws Exception {
        Cli cli = Cli.java(home, "-XX:+IgnoreUnrecognizedVMOptions", "-Dconjugo.simd.wait=0", option);
        assertThat(cli.run("--version").out()).contains(simd);
        cli.run("run", "s.yaml", "--jobs", jobs, "--out", "again", "--fresh").succeeded();
        assertThat(cli.results("again")).isEqualTo(expected);
        for (Map<String, String> row : expected) {
            String trace = "traces/" + row.get("run_id") + ".csv";
            assertThat(home.resolve("again").resolve(trace))
                    .hasSameBinaryContentAs(home.resolve("first").resolve(trace));
        }
    }

    @Test
    void aShortSolveLoadsTheSimdKernelsOnlyIfToldNotToWait() throws Exception {
        String[] solve = {"solve", "ext-rosenbrock", "--n", "1000"};
        assertThat(Cli.java(home, "-verbose:class").run(solve).succeeded().out())
                .doesNotContain("SimdKernels");
        assertThat(Cli.java(home, "-verbose:class", "-Dconjugo.simd.wait=0")
                        .run(solve)
                        .succeeded()
                        .out())
                .contains("SimdKernels");
    }

    @Test
    void theWrittenStudyGivesTheSameNumbers() throws Exception {
        Cli cli = Cli.java(home);
        assertThat(cli.run("run", "first/study.yaml").succeeded().err()).isEmpty();
        assertThat(cli.results("results/study")).isEqualTo(expected);
    }
}
