package dev.conjugo.internal.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class ResumeIT {
    private static final String STUDY = """
            methods: {a: hz, b: slow, c: auto}
            problems: [{suite: classic, sizes: [12, 24, 36]}]
            stop: {iterations: 20}
            trace: true
            """;

    @TempDir
    Path home;

    private Cli cli;

    private void installSlow(String version) throws IOException {
        new JarMaker("slow")
                .manifest("Build", version)
                .provider(
                        "Slow",
                        "static double nap() { java.util.concurrent.locks.LockSupport.parkNanos(Long.getLong(\"nap\", 0)); return 0; }",
                        JarMaker.beta("slow", "nap() + step.dot(G, Y) / step.dot(D, Y)"))
                .writeTo(home.resolve("plugins/slow.jar"));
    }

    @BeforeEach
    void install() throws IOException {
        Checkout.install(home);
        installSlow("1");
        Files.writeString(home.resolve("s.yaml"), STUDY);
        cli = Cli.brief(home);
    }

    private long rows() throws IOException {
        Path file = home.resolve("results/s/results.csv");
        return Files.exists(file)
                ? new String(Files.readAllBytes(file), UTF_8).lines().count() - 1
                : 0;
    }

    private Process startSlowlyUntil(long rows) throws Exception {
        Process process = Cli.brief(home, "-Dnap=20000000").start("run", "s.yaml");
        while (rows() < rows) {
            assertThat(process.isAlive()).isTrue();
            Thread.sleep(2);
        }
        return process;
    }

    @Test
    void aStudyKilledAtRandomEndsAsAnUnbrokenOne() throws Exception {
        cli.run("run", "s.yaml", "--out", "unbroken").succeeded();
        Random random = new Random(1);
        for (int kill = 0; kill < 5; kill++) {
            Process process = startSlowlyUntil(rows() + random.nextInt(1, 12));
            Thread.sleep(random.nextInt(20));
            process.destroyForcibly().waitFor();
            // A kill rarely lands within a write, so both files are also cut as it would cut them.
            for (String name : List.of("results.csv", ".conjugo/journal")) {
                byte[] bytes = Files.readAllBytes(home.resolve("results/s").resolve(name));
                Files.write(
                        home.resolve("results/s").resolve(name),
                        Arrays.copyOf(bytes, bytes.length - random.nextInt(60)));
            }
        }
        assertThat(cli.run("run", "s.yaml").succeeded().err()).containsPattern("Reusing [1-9]\\d* of 162");
        assertThat(cli.results("results/s")).isEqualTo(cli.results("unbroken")).allSatisfy(row -> {
            String trace = "traces/" + row.get("run_id") + ".csv";
            assertThat(home.resolve("results/s").resolve(trace))
                    .hasSameBinaryContentAs(home.resolve("unbroken").resolve(trace));
        });
    }

    @Test
    void aSignalLeavesAReportAndASecondProcessIsKeptOut() throws Exception {
        Process process = startSlowlyUntil(6);
        assertThat(cli.run("run", "s.yaml").err()).contains("another Conjugo is writing");
        process.destroy();
        process.waitFor();
        assertThat(home.resolve("results/s/report.html")).isNotEmptyFile();
        assertThat(cli.results("results/s"))
                .hasSizeBetween(6, 161)
                .noneMatch(row -> row.get("status").equals("cancelled"));
    }

    @Test
    void aFullDiskLosesNoFinishedRun() throws Exception {
        // A limit on the size of files fails a write as a full disk does.
        Cli limited = Cli.program(
                home,
                "sh",
                "-c",
                "ulimit -f 24 && exec \"$@\"",
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:-UsePerfData",
                "-Dconjugo.home=" + home,
                "-jar",
                Checkout.JAR.toString());
        assertThat(limited.run("run", "s.yaml").err()).contains("cannot be written", "Finished runs are kept");
        assertThat(cli.run("run", "s.yaml").succeeded().err()).containsPattern("Reusing [1-9]\\d of 162");
        cli.run("run", "s.yaml", "--out", "unbroken").succeeded();
        assertThat(cli.results("results/s")).isEqualTo(cli.results("unbroken"));
    }

    @Test
    void anEditRerunsOnlyWhatItChanged() throws Exception {
        Files.writeString(home.resolve("s.yaml"), "report: {files: none}\n", StandardOpenOption.APPEND);
        cli.run("run", "s.yaml").succeeded();
        installSlow("2");
        assertThat(cli.run("run", "s.yaml").succeeded().err()).contains("Reusing 108 of 162");
        assertThat(cli.run("run", "s.yaml", "--set", "methods.a=dk").succeeded().err())
                .contains("Reusing 108 of 162");
        assertThat(cli.run("run", "s.yaml", "--set", "problems.1.sizes=[12, 48]")
                        .succeeded()
                        .err())
                .contains("Reusing 66 of 114");
        assertThat(cli.run("run", "s.yaml", "--set", "stop.iterations=21")
                        .succeeded()
                        .err())
                .doesNotContain("Reusing");
        assertThat(cli.run("run", "s.yaml", "--set", "stop.iterations=21", "--fresh")
                        .succeeded()
                        .err())
                .isEmpty();
        assertThat(home.resolve("results/s/traces").toFile().list()).hasSize(162);
    }
}
