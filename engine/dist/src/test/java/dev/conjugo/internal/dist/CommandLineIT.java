package dev.conjugo.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.input.yaml.Scalars;
import dev.conjugo.internal.input.yaml.YamlReader;
import dev.conjugo.internal.input.yaml.YamlWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineIT {
    @TempDir
    static Path home;

    private static Cli cli;

    @BeforeAll
    static void install() throws IOException {
        Checkout.install(home);
        cli = Cli.brief(home);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "methds: [hs] | key 'methds' | methods",
                "methods: [hs-cd-homotpy] | method 'hs-cd-homotpy' | hs-cd-homotopy",
                "methods: {a: {direction: hs, line-search: {name: wolfe, sgima: 0.5}}} | key 'sgima' | sigma"
            })
    void aMisspellingExitsWithItsFileLineAndNearestName(String line, String cause, String nearest) throws Exception {
        Files.writeString(home.resolve("typo.yaml"), "problems: booth\n\n" + line);
        Cli.Result result = cli.run("run", "typo.yaml");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err())
                .hasLineCount(1)
                .startsWith("error: typo.yaml:3: ")
                .contains(cause, "Did you mean '" + nearest + "'?");
        assertThat(result.out()).isEmpty();
        assertThat(home.resolve("results/typo")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "sovle booth | Did you mean 'solve'?",
                "solve booth --metod hs | Did you mean '--method'?",
                "solve rosen --n 5 | --n: ext-rosenbrock needs n a multiple of 2",
                "solve booth --start 1,x | --start: each entry of a start must be a number",
                "run absent.yaml | absent.yaml: cannot be read: no such file",
                "list dierction | Did you mean 'direction'?",
                "describe strong-wolf | Did you mean 'strong-wolfe'?",
                "list --plugins nowhere | no such folder"
            })
    void otherBadInputExitsWithTwo(String arguments, String cause) throws Exception {
        Cli.Result result = cli.run(arguments.split(" ", -1));
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).hasLineCount(1).contains(cause);
    }

    @Test
    void solveDefaultsToAutoAndPrintsJson() throws Exception {
        Node.Mapping json = YamlReader.readArgument(
                        cli.run("solve", "BOOTH", "--json").succeeded().out(), Place.argument("json"))
                .mapping("json");
        assertThat(YamlWriter.flow(json.find("pipeline").orElseThrow()))
                .contains("name: lbfgs", "name: learned-diagonal");
        assertThat(json.find("x").orElseThrow().list().stream()
                        .mapToDouble(entry -> Scalars.real(entry, "x"))
                        .toArray())
                .containsExactly(new double[] {1, 3}, within(1e-6));
    }

    @Test
    void solveTakesEachStageAndExitsWithOneUnlessItConverges() throws Exception {
        Cli.Result result = cli.run(
                "solve",
                "rosen",
                "--n",
                "2",
                "--start",
                "-1,2",
                "--direction",
                "{name: dl, t: 0.5}",
                "--line-search",
                "exact",
                "--initial-step",
                "unit",
                "--restart",
                "powell",
                "--restart",
                "angle",
                "--accelerate",
                "--safeguard",
                "false",
                "--iterations",
                "3",
                "--trace",
                "trace.csv");
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.out())
                .contains("iteration-limit")
                .containsPattern(
                        "dl\\(t=0.5\\); initial-step unit; line-search exact.*powell.* or angle.*accelerated; safeguard off");
        assertThat(Files.readAllLines(home.resolve("trace.csv"))).hasSize(5).contains("0,1,1,0,104.0,396.0,,,,,");
    }

    @Test
    void describeShowsEveryMeaningOfANameUnlessAKindSettlesIt() throws Exception {
        assertThat(cli.run("describe", "Wolfe").succeeded().out())
                .contains("line-search:wolfe, problem:wolfe", "sigma = 0.9", "0 < sigma < 1");
        assertThat(cli.run("describe", "problem:wolfe").succeeded().out())
                .contains("n ≥ 2", "-1, -1")
                .doesNotContain("sigma");
        assertThat(cli.run("describe", "tm").succeeded().out()).contains("name: exact", "algebraically the same as hs");
    }
}
