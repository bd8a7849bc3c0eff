package dev.conjugo.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SifIT {
    @TempDir
    Path home;

    private Path collection;
    private String springs;
    private Cli cli;

    @BeforeEach
    void install() throws IOException {
        Checkout.install(home);
        springs = Files.readString(Path.of(Checkout.config("examples/SPRINGS.SIF")));
        collection = Files.createDirectory(home.resolve("my sif"));
        Files.writeString(collection.resolve("SPRINGS.SIF"), springs);
        cli = Cli.java(home, "-Xmx256m");
    }

    @Test
    void aFileIsSolvedByPathOrByItsBareName() throws Exception {
        // One free mass: 2u + 2u³ = LOAD, so u = 1.
        assertThat(cli.run(
                                "solve",
                                "my sif/SPRINGS.SIF",
                                "--set",
                                "parameters={N: 1, LOAD: 4}",
                                "--start",
                                "9",
                                "--gradient",
                                "1e-13",
                                "--json")
                        .succeeded()
                        .out())
                .contains("\"problem\": \"SPRINGS\", \"parameters\": \"N=1, LOAD=4\", \"n\": 3")
                .containsPattern("\"x\": \\[0.0, (1.0(0{12}\\d*)?|0.9{12}\\d*), 0.0]");
        assertThat(cli.run("solve", "sif:SPRINGS").err()).contains("MASTSIF, which is not set");
        cli.environment.put("MASTSIF", collection.toString());
        assertThat(cli.run("solve", "springs").succeeded().out()).contains("SPRINGS, n = 102");
        assertThat(cli.run("describe", "SPRINGS").succeeded().prose())
                .contains("n = 102", "N is 100. The file suggests 10, 100, 1000.", "2 of its variables are fixed");
        assertThat(cli.run("solve", "SPRINGS", "--set", "parameters.M=3").err())
                .contains("no $-PARAMETER line", "Valid: LOAD, N");
    }

    @Test
    void aNameWithTwoMeaningsListsThem() throws Exception {
        Files.writeString(collection.resolve("BOOTH.SIF"), springs);
        cli.environment.put("MASTSIF", collection.toString());
        assertThat(cli.run("solve", "BOOTH").err()).contains("problem:booth or sif:BOOTH");
        assertThat(cli.run("solve", "sif:BOOTH").succeeded().out()).contains("n = 102");
        assertThat(cli.run("solve", "booth").succeeded().out()).contains("n = 2");
        assertThat(cli.run("describe", "BOOTH").succeeded().out()).contains("2 meanings: problem:booth, sif:BOOTH");
    }

    @Test
    void aProblemThatWasAddedLaterLeavesAFileItsName() throws Exception {
        assertThat(cli.run("solve", "DIXMAAND", "--n", "3").succeeded().out()).contains("dixmaan-d, n = 3");
        Files.writeString(collection.resolve("DIXMAAND.SIF"), springs);
        cli.environment.put("MASTSIF", collection.toString());
        assertThat(cli.run("solve", "dixmaand").succeeded().out()).contains("n = 102");
    }

    @Test
    void aFolderSaysWhatItPassedOver() throws Exception {
        Files.writeString(collection.resolve("TWIN.sif"), springs);
        Files.writeString(collection.resolve("TIED.SIF"), springs.replace(" XN S(I)", " XE S(I)"));
        Files.writeString(collection.resolve("CUT.SIF"), springs.substring(0, 600));
        Files.writeString(home.resolve("s.yaml"), "{methods: hz, problems: {sif: my sif, parameters: {N: 10}}}");
        assertThat(cli.run("run", "s.yaml").succeeded().err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).containsPattern("CUT.SIF:\\d+: the file ends"),
                        line -> assertThat(line)
                                .contains("passed over 2 of its 4 SIF files (1 with constraints, 1 unreadable)"));
        assertThat(cli.results("results/s"))
                .extracting(row -> row.get("problem") + " " + row.get("n"))
                .containsExactly("SPRINGS 12", "TWIN 12");
        cli.run("run", "results/s/study.yaml", "--out", "again").succeeded();
        assertThat(cli.results("again")).isEqualTo(cli.results("results/s"));
    }

    @Test
    void aRunIsKnownByItsFilesContentAndNotItsPlace() throws Exception {
        Files.writeString(home.resolve("SPRINGS.SIF"), springs);
        String moved = runId("SPRINGS.SIF");
        assertThat(runId("my sif/SPRINGS.SIF")).isEqualTo(moved);
        Files.writeString(home.resolve("SPRINGS.SIF"), springs.replace("0.01", "0.02"));
        assertThat(runId("SPRINGS.SIF")).isNotEqualTo(moved);
    }

    private String runId(String file) throws Exception {
        return cli.run("solve", file, "--json").succeeded().out().split(",", -1)[0];
    }

    @Test
    void aSizeBeyondTheHeapIsRefused() throws Exception {
        Cli.Result result = cli.run("solve", "my sif/SPRINGS.SIF", "--set", "parameters.N=2e7");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).containsPattern("SPRINGS.SIF:\\d+: .* -Xmx");
    }
}
