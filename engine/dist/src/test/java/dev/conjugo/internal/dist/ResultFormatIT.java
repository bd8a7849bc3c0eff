package dev.conjugo.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Results of earlier releases together with today's. Each folder of {@code released/every-part} has a run of every part. */
class ResultFormatIT {
    private static final Path EVERY_PART = Checkout.RELEASED.resolve("every-part");

    @TempDir
    static Path home;

    private static Cli cli;

    @BeforeAll
    static void install() throws IOException {
        Checkout.install(home);
        cli = Cli.brief(home);
    }

    static Stream<Path> storedResults() {
        return Stream.of(EVERY_PART.toFile().listFiles()).map(File::toPath).sorted();
    }

    private static List<String> column(List<Map<String, String>> rows, String name) {
        return rows.stream().map(row -> row.get(name)).toList();
    }

    /** This fails if a released part gains a parameter with a default, which must be optional instead. */
    @ParameterizedTest
    @MethodSource("storedResults")
    void aStoredStudyRunsAgainUnderTheSameIdsAndMergesWithItself(Path stored) throws Exception {
        String again = "again-" + stored.getFileName();
        String warnings = cli.run("run", stored.resolve("study.yaml").toString(), "--out", again)
                .succeeded()
                .err();
        assertThat(warnings)
                .as("the bundled plugins' versions follow Conjugo's")
                .doesNotContain("with plugin.");
        List<Map<String, String>> then = Cli.rows(stored.resolve("results.csv"));
        assertThat(column(cli.results(again), "run_id")).hasSizeGreaterThan(50).isEqualTo(column(then, "run_id"));

        cli.run("report", stored.toString(), again, "--out", "both-" + again).succeeded();
        assertThat(column(cli.results("both-" + again), "f_evals")).isEqualTo(column(then, "f_evals"));
    }

    @Test
    void formatOneMergedWithNewerRunsBecomesFormatTwoAndStaysAsItWas() throws Exception {
        Path stored = EVERY_PART.resolve("0.1.0");
        String written = Files.readString(stored.resolve("study.yaml"));
        assertThat(written).contains("\nformat: 1\n");
        Files.writeString(home.resolve("newer.yaml"), """
                methods: {newer: {direction: steepest, initial-step: "1e60", line-search: none}}
                problems: [booth]
                stop: {iterations: 20}
                """);
        cli.run("run", "newer.yaml", "--out", "newer").succeeded();

        cli.run("report", stored.toString(), "newer", "--out", "merged").succeeded();

        assertThat(home.resolve("merged/study.yaml")).content().contains("\nformat: 2\n");
        List<String> statuses = column(Cli.rows(stored.resolve("results.csv")), "status");
        assertThat(column(cli.results("merged"), "status"))
                .containsExactlyElementsOf(
                        Stream.concat(statuses.stream(), Stream.of("diverged")).toList());
        assertThat(stored.resolve("study.yaml")).hasContent(written);
    }
}
