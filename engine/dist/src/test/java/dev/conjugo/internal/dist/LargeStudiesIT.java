package dev.conjugo.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Shards, and runs sent to a process that has nothing of Conjugo. */
@DisabledOnOs(OS.WINDOWS)
class LargeStudiesIT {
    private static final String STUDY = """
            methods:
              HS: hs
              DL: {formula: "dot(g, y - t*s)/dot(d, y)", where: {t: 0}, grid: {t: [0.1, 1], sigma: [0.1, 0.4]}}
            problems: [ext-wood, edger, {sif: problems}, {name: wolfe, start: {file: start.txt}}]
            sizes: [120]
            starts: [{scale: [1, 10]}, {perturb: 1.0e-12, count: 2}]
            stop: {iterations: 300}
            trace: true
            report: {files: html}
            """;

    @TempDir
    static Path home;

    private static Cli cli;
    private static Cli.Result single;

    @BeforeAll
    static void runInOnePiece() throws Exception {
        Checkout.install(home);
        Files.copy(
                Path.of(Checkout.config("examples/SPRINGS.SIF")),
                Files.createDirectory(home.resolve("problems")).resolve("SPRINGS.SIF"));
        Files.writeString(home.resolve("start.txt"), "0.25\n".repeat(110));
        Files.writeString(home.resolve("s.yaml"), STUDY);
        cli = Cli.brief(home);
        single = cli.run("run", "s.yaml", "--out", "single").succeeded();
    }

    private static void assertSameAsSingle(String folder) throws IOException {
        assertThat(cli.results(folder)).hasSize(65).isEqualTo(cli.results("single"));
        assertThat(home.resolve(folder).resolve("study.yaml"))
                .hasSameTextualContentAs(home.resolve("single/study.yaml"));
        for (Map<String, String> row : cli.results(folder)) {
            String trace = "traces/" + row.get("run_id") + ".csv";
            assertThat(home.resolve(folder).resolve(trace))
                    .hasSameTextualContentAs(home.resolve("single").resolve(trace));
        }
    }

    @Test
    void threeShardsFromTheSlurmScriptEqualTheSingleRun() throws Exception {
        Cli slurm = Cli.program(home, "sh", Checkout.config("examples/slurm-array.sh"));
        slurm.environment.put("CONJUGO", Checkout.ROOT.resolve("conjugo").toString());
        slurm.environment.put("SLURM_ARRAY_TASK_ID", "3");
        slurm.run("s.yaml", "3").succeeded();
        cli.run("run", "s.yaml", "--shard", "1/3", "--out", "one").succeeded();
        assertThat(cli.run("report", "one", "results/s-shard-3-of-3")
                        .succeeded()
                        .err())
                .contains("Missing: shard 2 of 3.");

        cli.run("run", "s.yaml", "--shard", "2/3").succeeded();
        Cli.Result merged = cli.run("report", "results/s-shard-3-of-3", "one", "results/s-shard-2-of-3")
                .succeeded();
        assertThat(merged.err()).isEmpty();
        assertSameAsSingle("results/merged");
        Function<Cli.Result, List<String>> verdict = result -> result.out()
                .lines()
                .filter(line -> line.matches(".*(held|noise).*"))
                .toList();
        assertThat(verdict.apply(merged)).hasSize(4).isEqualTo(verdict.apply(single));
    }

    @Test
    void aDryRunListsTheRunsAndWritesNothing() throws Exception {
        List<String> lines = cli.run("run", "s.yaml", "--dry-run", "--out", "dry")
                .succeeded()
                .out()
                .lines()
                .toList();
        assertThat(lines.subList(1, 66).stream().map(line -> line.substring(0, 16)))
                .containsExactlyElementsOf(cli.results("single").stream()
                        .map(row -> row.get("run_id"))
                        .toList());
        assertThat(lines).last().isEqualTo("65 runs: 5 methods on 13 cases. Nothing was run.");
        assertThat(home.resolve("dry")).doesNotExist();
    }

    @Test
    void portableRunsNeedNoneOfTheStudysFilesAndAFailureLosesNoRun() throws Exception {
        Path plugins = Files.createDirectory(home.resolve("more"));
        new JarMaker("courier").provider("Courier", "", """
                        Part.of(Executor.class, "courier", "").stateless(work -> {
                            var runs = work.portable();
                            var problems = java.nio.file.Path.of("problems");
                            java.nio.file.Files.move(problems, problems.resolveSibling("hidden"));
                            for (int i = 0; i < Math.min(50, work.size()); i++) work.finishPortable(i, runs.apply(i));
                            java.nio.file.Files.move(problems.resolveSibling("hidden"), problems);
                            if (work.size() > 50) throw new java.io.IOException("the van broke down");
                        })""").writeTo(plugins.resolve("courier.jar"));
        String[] command = {"run", "s.yaml", "--out", "sent", "--plugins", "more", "--executor", "courier"};
        Cli.Result broken = cli.run(command);
        assertThat(broken.exit()).isEqualTo(1);
        assertThat(broken.err()).startsWith("error: the executor stopped: the van broke down. Finished runs are kept");
        assertThat(cli.run(command).succeeded().err()).startsWith("Reusing 50 of 65");
        assertSameAsSingle("sent");
    }
}
