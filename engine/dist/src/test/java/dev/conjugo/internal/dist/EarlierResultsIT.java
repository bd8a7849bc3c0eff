package dev.conjugo.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A result folder only gains, unless the user asks otherwise. */
class EarlierResultsIT {
    @TempDir
    Path home;

    private Cli cli;

    private void installBeta(String formula) throws IOException {
        new JarMaker("mine")
                .provider("Mine", "", JarMaker.beta("mine", formula))
                .writeTo(home.resolve("plugins/mine.jar"));
    }

    @BeforeEach
    void install() throws IOException {
        Checkout.install(home);
        installBeta("step.dot(G, Y) / step.dot(D, Y)");
        Files.writeString(
                home.resolve("s.yaml"),
                "{methods: {a: hz, b: mine}, problems: ext-rosenbrock, sizes: [4, 8], trace: true, report: {files: none}}");
        cli = Cli.brief(home);
    }

    private Cli.Result run(String... options) throws Exception {
        return cli.run(Stream.concat(Stream.of("run", "s.yaml", "--out", "r"), Stream.of(options))
                        .toArray(String[]::new))
                .succeeded();
    }

    /** The rows with their times, and then each one's trace. */
    private List<String> contentOf(String folder) throws IOException {
        List<String> content =
                new ArrayList<>(Files.readAllLines(home.resolve(folder).resolve("results.csv")));
        for (Map<String, String> row : cli.results(folder)) {
            content.add(Files.readString(home.resolve(folder).resolve("traces/" + row.get("run_id") + ".csv")));
        }
        return content;
    }

    @Test
    void anEditKeepsTheEarlierRunsAndGoingBackReusesThem() throws Exception {
        run();
        List<String> first = contentOf("r");
        assertThat(run("--set", "sizes=[12]", "--dry-run").out())
                .contains("reuse 0 of 2 runs from r, and keep 4 earlier runs");
        assertThat(run("--set", "sizes=[12]").err()).hasLineCount(1).contains("Kept 4 earlier runs in r/earlier/1");
        assertThat(cli.results("r")).extracting(row -> row.get("n")).containsExactly("12", "12");
        assertThat(contentOf("r/earlier/1")).isEqualTo(first);
        assertThat(run("--dry-run").out()).contains("reuse 4 of 4 runs");
        assertThat(run().err()).contains("Reusing 4 of 4");
        assertThat(contentOf("r")).isEqualTo(first);
        assertThat(run("--set", "methods={a: hz}").err())
                .contains("Reusing 2 of 2", "Kept 2 earlier runs in r/earlier/1");

        assertThat(run("--prune", "--dry-run").out()).contains("discard 6 earlier runs");
        assertThat(run("--prune").out()).contains("Discarded the 6 rows");
        assertThat(contentOf("r")).isEqualTo(first);
        assertThat(home.resolve("r/earlier")).doesNotExist();
        assertThat(home.resolve("r/traces").toFile().list()).hasSize(4);
        assertThat(run("--set", "sizes=[12]", "--dry-run").out()).contains("reuse 0 of 2");
    }

    @Test
    void eachVersionOfAPluginKeepsItsOwnRunsAndTraces() throws Exception {
        run();
        List<String> first = contentOf("r");
        byte[] firstJar = Files.readAllBytes(home.resolve("plugins/mine.jar"));
        installBeta("step.dot(G, G) / step.dot(D, Y)");
        assertThat(run().err()).contains("Reusing 2 of 4", "Kept 2 earlier runs");
        List<String> second = contentOf("r");
        assertThat(second.get(second.size() - 1)).isNotEqualTo(first.get(first.size() - 1));
        Files.write(home.resolve("plugins/mine.jar"), firstJar);
        assertThat(run().err()).contains("Reusing 4 of 4");
        assertThat(contentOf("r")).isEqualTo(first);
        assertThat(contentOf("r/earlier/2")).isEqualTo(second);
    }

    @Test
    void aReportOntoAnotherStudyLosesNothing() throws Exception {
        run();
        List<String> first = contentOf("r");
        cli.run("run", "s.yaml", "--set", "problems=booth", "--out", "other").succeeded();
        assertThat(cli.run("report", "other", "--out", "r").succeeded().err()).contains("Kept 4 earlier runs");
        assertThat(contentOf("r")).isEqualTo(contentOf("other"));
        assertThat(contentOf("r/earlier/1")).isEqualTo(first);
    }

    @ParameterizedTest
    @MethodSource("dev.conjugo.internal.dist.ReleasedIT#releases")
    void runningIntoAReleasesFolderKeepsItWhole(Path release) throws Exception {
        Path stored = release.resolve("results");
        List<Path> files;
        try (Stream<Path> all = Files.walk(stored)) {
            files = all.filter(Files::isRegularFile).map(stored::relativize).toList();
        }
        for (Path file : files) {
            Files.createDirectories(home.resolve("r").resolve(file).getParent());
            Files.copy(stored.resolve(file), home.resolve("r").resolve(file));
        }
        cli.run("run", "r/study.yaml", "--out", "r", "--set", "report.files=none")
                .succeeded();
        assertThat(files)
                .allSatisfy(file -> assertThat(home.resolve("r/earlier/1").resolve(file))
                        .hasSameBinaryContentAs(stored.resolve(file)));
        cli.run("report", "r/earlier/1", "--set", "report.files=html").succeeded();
        assertThat(home.resolve("r/earlier/1/report.html"))
                .content()
                .contains(ReleasedIT.expectedOf(release).page());
    }

    @Test
    void mergedShardsAreReusedAndAResavedTableIsKept() throws Exception {
        cli.run("run", "s.yaml", "--shard", "1/2", "--out", "one").succeeded();
        cli.run("run", "s.yaml", "--shard", "2/2", "--out", "two").succeeded();
        cli.run("report", "one", "two", "--out", "r").succeeded();
        List<String> merged = contentOf("r");
        Path table = home.resolve("r/results.csv");
        String resaved = Files.readString(table).replace(',', ';');
        Files.writeString(table, resaved);
        assertThat(run().err()).contains("Reusing 4 of 4", "Kept 4 earlier runs");
        assertThat(contentOf("r")).isEqualTo(merged);
        assertThat(home.resolve("r/earlier/1/results.csv")).hasContent(resaved);

        Files.write(table, merged.subList(0, 3));
        assertThat(cli.run("report", "r").succeeded().err())
                .contains("is unfinished: it holds 2 of its study's 4 runs");
    }
}
