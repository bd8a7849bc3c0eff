package dev.conjugo.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What {@code solve} prints and saves when something goes wrong. */
@DisabledOnOs(OS.WINDOWS)
class SolveIT {
    @TempDir
    Path home;

    private Cli cli;

    @BeforeEach
    void install() throws IOException {
        Checkout.install(home);
        cli = Cli.brief(home);
    }

    @Test
    void theDefaultMethodIsOnlyNamedUnlessItsSettingsAreAskedForOrChanged() throws Exception {
        assertThat(cli.run("solve", "booth").succeeded().out())
                .contains("auto, the default")
                .doesNotContain("lbfgs");
        assertThat(cli.run("solve", "booth", "--verbose").succeeded().out()).contains("direction lbfgs(");
        assertThat(cli.run("solve", "booth", "--restart", "powell").succeeded().out())
                .contains("restart powell(");
    }

    @Test
    void aSignalPrintsAndSavesTheBestPointAndEndsTheTrace() throws Exception {
        Path trace = home.resolve("t.csv");
        Process process = Cli.brief(home, "-Dconjugo.terminal=true")
                .startLogged(
                        home.resolve("log"),
                        "solve",
                        "ext-powell",
                        "--n",
                        "4e4",
                        "--method",
                        "fr",
                        "--gradient",
                        "0",
                        "--restart",
                        "k > 0",
                        "--save",
                        "best.csv",
                        "--trace",
                        "t.csv");
        while (!Files.exists(trace) || !Files.readString(home.resolve("log")).contains("iteration ")) {
            assertThat(process.isAlive()).isTrue();
            Thread.sleep(10);
        }
        process.destroy();
        process.waitFor();
        String log = Files.readString(home.resolve("log"));
        assertThat(log).containsPattern("status +cancelled");
        assertThat(Files.readString(trace)).endsWith("\n");
        String f = log.replaceFirst("(?s).*\nf +(\\S+).*", "$1");
        assertThat(cli.run("solve", "ext-powell", "--start", "best.csv", "--iterations", "0")
                        .out())
                .contains("n = 40000", f);
    }

    @Test
    void aFailedRunLeavesTheEarlierPoint() throws Exception {
        cli.run("solve", "booth", "--save", "p.csv").succeeded();
        String saved = Files.readString(home.resolve("p.csv"));
        for (String failing : List.of("log(x)", "x^3")) {
            assertThat(cli.run("solve", failing, "--start=-1", "--save", "p.csv")
                            .err())
                    .contains("p.csv stays as it was");
        }
        assertThat(home.resolve("p.csv")).hasContent(saved);
        cli.run("solve", "booth", "--start", "50", "--iterations", "0", "--save", "p.csv");
        assertThat(home.resolve("p.csv")).content().endsWith("50.0\n50.0\n");
        assertThat(home.resolve("p.csv.1")).hasContent(saved);
    }

    @Test
    void oneFileCannotBeBothThePointAndTheTrace() throws Exception {
        Files.createSymbolicLink(home.resolve("link.csv"), Path.of("p.csv"));
        for (String alias : List.of("./p.csv", "link.csv")) {
            Cli.Result result = cli.run("solve", "booth", "--save", "p.csv", "--trace", alias);
            assertThat(result.err()).contains("--trace names that file too");
            assertThat(result.exit()).isEqualTo(2);
        }
        assertThat(home.resolve("p.csv")).doesNotExist();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsNamedAndFailsTheCommand() throws Exception {
        Cli.Result saving = cli.run("solve", "booth", "--save", "/dev/full");
        assertThat(saving.err())
                .contains("--save /dev/full cannot be written: No space")
                .doesNotContain("runs are kept");
        assertThat(saving.exit()).isEqualTo(1);
        Cli.Result printing = Cli.program(
                        home,
                        "sh",
                        "-c",
                        "exec \"$@\" >/dev/full",
                        "sh",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dconjugo.home=" + home,
                        "-jar",
                        Checkout.JAR.toString())
                .run("solve", "booth", "--json");
        assertThat(printing.err()).contains("standard output cannot be written");
        assertThat(printing.exit()).isEqualTo(1);
    }

    @Test
    void aRunThatCannotFitTheHeapIsRefusedAtOnce() throws Exception {
        Cli.Result result = Cli.brief(home, "-Xmx256m").run("solve", "ext-rosenbrock", "--n", "1e6");
        assertThat(result.err()).contains("'auto' keeps 31 vectors", "-Xmx");
        assertThat(result.exit()).isEqualTo(2);
    }

    @Test
    void aTimeLimitEndsAnEvaluationThatIsOneLongLoop() throws Exception {
        assertThat(Cli.launcher(home, Checkout.ROOT.resolve("conjugo"))
                        .run("solve", "sum(i=1..90000, sum(j=1..100000, (x[1] - i/j)^2))", "--seconds", "0.1")
                        .out())
                .contains("time-limit", "abandoned");
    }

    @Test
    void restartsAtNearlyEveryStepArePointedOut() throws Exception {
        assertThat(cli.run(
                                "solve",
                                "ext-rosenbrock",
                                "--n",
                                "10",
                                "--direction",
                                "hz",
                                "--restart",
                                "dot(g,d) > -0.001*norm(g)*norm(d)")
                        .err())
                .containsPattern("restarted in \\d+ of its \\d+ steps");
    }

    @Test
    void aStartThatDoesNotFillXIsSaid() throws Exception {
        Files.writeString(home.resolve("x.csv"), "1\n2\n3\n");
        assertThat(cli.run("solve", "ext-rosenbrock", "--n", "4", "--start", "x.csv")
                        .err())
                .contains("x.csv has 3 entries, which are repeated to fill n = 4");
    }

    @Test
    void theProgressBarFitsANarrowTerminal() throws Exception {
        Files.writeString(
                home.resolve("s.yaml"), "{methods: hs, problems: {suite: classic}, sizes: 12, report: {files: none}}");
        Cli narrow = Cli.brief(home, "-Dconjugo.terminal=true");
        narrow.environment.put("COLUMNS", "40");
        assertThat(narrow.run("run", "s.yaml").succeeded().err().split("\r\u001b\\[K"))
                .anyMatch(frame -> frame.matches("\\[[#-]+] \\d+/22 runs.*"))
                .allMatch(frame -> frame.length() < 40);
    }
}
