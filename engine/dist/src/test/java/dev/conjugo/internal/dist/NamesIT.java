package dev.conjugo.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.conjugo.api.Kind;
import dev.conjugo.internal.core.pipeline.PartReader;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.loader.PluginLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What users type in place of a name: a problem as it is printed, or a request for help. */
class NamesIT {
    @TempDir
    static Path home;

    private static Registry registry;
    private static Cli cli;

    @BeforeAll
    static void install() throws Exception {
        String problem = """
                static Part<?> problem(String name, String summary) {
                    return Part.of(ProblemSet.class, name, summary).stateless(List::of);
                }""";
        Path plugins = Checkout.install(home);
        new JarMaker("stranger").provider("Problems", problem, """
                problem("parabola", "x^2 + 1"), problem("impostor", "wood"),
                problem("left", "A twin valley"), problem("right", "A twin valley")""").writeTo(plugins.resolve("stranger.jar"));
        registry = PluginLoader.load(List.of(plugins));
        cli = Cli.brief(home);
    }

    private static String problemFor(String text) {
        return new PartReader(registry)
                .read(Kind.PROBLEM, new Node.Scalar(Place.argument("the test"), text))
                .name();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "Extended Rosenbrock | ext-rosenbrock",
                "problem:Extended White & Holst function | ext-white-holst",
                "Extended Freudenstein–Roth | ext-freudenstein-roth",
                "Generalized Rosenbrock | gen-rosenbrock",
                "Diagonal4 | diagonal-4",
                "ARWHEAD (CUTE) | arwhead",
                "Colville's function | ext-wood",
                "Six-Hump Camel | six-hump-camel",
                "wood | ext-wood",
                "x^2 + 1 | formula"
            })
    void aPrintedNameMeansItsProblemButTakesNoNameOrFormula(String text, String name) {
        assertThat(problemFor(text)).isEqualTo(name);
    }

    @Test
    void everyBundledProblemIsFoundAsListPrintsIt() {
        assertThat(registry.parts(Kind.PROBLEM))
                .filteredOn(problem -> !problem.part().suites().isEmpty())
                // A file of that name in MASTSIF comes first.
                .filteredOn(problem -> new PartReader(registry)
                        .recognising(Kind.PROBLEM, problem.part().summary()).stream()
                                .noneMatch(part -> part.name().equals("sif")))
                .hasSizeGreaterThan(100)
                .allSatisfy(problem -> assertThat(problemFor(problem.part().summary()))
                        .isEqualTo(problem.part().name()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"A Twin Valley | fits several problems. Write left or right", "Extended Rosenbrok | ext-rosenbrock"
            })
    void whatIsInDoubtIsRefused(String text, String cause) {
        assertThatThrownBy(() -> problemFor(text)).hasMessageContaining(cause);
    }

    @Test
    void aNameWithAnOperatorIsAFormula() {
        assertThat(problemFor("raydan/2")).isEqualTo("formula");
        assertThat(problemFor("-cube")).isEqualTo("formula");
    }

    @Test
    void solveDescribeAndStudiesTakeAPrintedName() throws Exception {
        assertThat(cli.run("solve", "Extended Rosenbrock", "--n", "4")
                        .succeeded()
                        .out())
                .contains("ext-rosenbrock");
        assertThat(cli.run("describe", "Extended White & Holst").succeeded().out())
                .startsWith("problem:ext-white-holst");
        Files.writeString(
                home.resolve("s.yaml"),
                "{methods: hs, sizes: 4, problems: [Raydan 2, {name: Extended Rosenbrock, sizes: 2}]}");
        cli.run("run", "s.yaml").succeeded();
        assertThat(cli.results("results/s"))
                .extracting(row -> row.get("problem") + " " + row.get("n"))
                .containsExactly("raydan-2 4", "ext-rosenbrock 2");
    }

    @Test
    void helpIsACommand() throws Exception {
        assertThat(cli.run("help").succeeded().out())
                .startsWith("Usage: conjugo")
                .contains("new-plugin");
        assertThat(cli.run("help", "solve").succeeded().out())
                .startsWith("Usage: conjugo solve")
                .contains("--line-search");
        Cli.Result misspelt = cli.run("help", "sovle");
        assertThat(misspelt.exit()).isEqualTo(2);
        assertThat(misspelt.err()).contains("Did you mean 'solve'?");
    }
}
