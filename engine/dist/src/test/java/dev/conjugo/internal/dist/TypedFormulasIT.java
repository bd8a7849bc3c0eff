package dev.conjugo.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.conjugo.api.DirectionRule;
import dev.conjugo.api.Kind;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.api.Problem;
import dev.conjugo.api.RestartRule;
import dev.conjugo.internal.core.plugin.InstalledPart;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.core.solve.Observer;
import dev.conjugo.internal.fixtures.Proposed;
import dev.conjugo.internal.fixtures.ReferenceDirections;
import dev.conjugo.internal.fixtures.ReferenceValues;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.input.yaml.Scalars;
import dev.conjugo.internal.input.yaml.YamlReader;
import dev.conjugo.internal.loader.PluginLoader;
import dev.conjugo.internal.study.file.StudyReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas with the other plugins, from their jars. */
class TypedFormulasIT {
    private static final Pattern YAML_BLOCK = Pattern.compile("(?s)```yaml(?: file=\\S+)?\\R(.*?)```");

    @TempDir
    static Path home;

    private static Registry registry;
    private static Cli cli;

    @BeforeAll
    static void load() throws IOException {
        registry = PluginLoader.load(List.of(Checkout.install(home)));
        cli = Cli.java(home);
    }

    private static Object typed(Kind kind, Map<String, ?> arguments) {
        return registry.find(kind, "formula").orElseThrow().part().create(arguments);
    }

    /** A part's declared formula, with its numeric parameters as constants. */
    private static Map<String, ?> asTyped(Part<?> part, String formula) {
        Map<String, String> where = new HashMap<>();
        part.parameters().stream()
                .filter(parameter -> parameter.type() == Parameter.Type.REAL)
                .forEach(parameter -> where.put(
                        parameter.name(), parameter.defaultValue().orElseThrow().toString()));
        return Map.of("formula", formula, "where", where);
    }

    static List<String> rules() {
        return ReferenceDirections.rules();
    }

    @ParameterizedTest
    @MethodSource("rules")
    void eachDirectionsDeclaredFormulaMatchesTheReference(String rule) {
        Part<?> part = registry.find(Kind.DIRECTION, rule.replace("{along: d}", ""))
                .orElseThrow()
                .part();
        String formula = rule.endsWith("{along: d}") ? part.formula().replace("v = s", "v = d") : part.formula();
        ReferenceDirections.assertMatches(rule, () -> (DirectionRule) typed(Kind.DIRECTION, asTyped(part, formula)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"powell", "negative-prp", "luksan"})
    void aRestartRulesDeclaredFormulaDecidesAsItDoes(String name) {
        Part<?> part = registry.find(Kind.RESTART, name).orElseThrow().part();
        Function<Object, List<Boolean>> decisions = rule -> IntStream.rangeClosed(1, 7)
                .mapToObj(state -> ((RestartRule) rule)
                        .restart(ReferenceDirections.state(state).step(), Proposed.after(1)))
                .toList();
        assertThat(decisions.apply(typed(Kind.RESTART, asTyped(part, part.formula()))))
                .contains(true, false)
                .isEqualTo(decisions.apply(part.create(Map.of())));
    }

    @Test
    void allProblemsMatchTheReferenceAndTheClassicOnesDoWhenTyped() {
        assertThat(registry.suites().values().stream().flatMap(List::stream).distinct())
                .hasSize(148)
                .allSatisfy(installed -> ReferenceValues.assertMatches(
                        installed.part().name(), (Problem) installed.part().create(Map.of())));
        assertThat(registry.suites().get("classic")).hasSize(22).allSatisfy(installed -> {
            Problem written = (Problem) installed.part().create(Map.of());
            List<String> start = Arrays.stream(written.start(written.sizes().roundDown(12)))
                    .mapToObj(Double::toString)
                    .toList();
            ReferenceValues.assertMatches(installed.part().name(), (Problem)
                    typed(Kind.PROBLEM, Map.of("formula", installed.part().formula(), "start", start)));
        });
    }

    @Test
    void eachStatedMinimumIsTheLeastThatRunsFromSeveralStartsFind() {
        for (InstalledPart installed : registry.suites().values().stream()
                .flatMap(List::stream)
                .distinct()
                .toList()) {
            Problem problem = (Problem) installed.part().create(Map.of());
            int n = problem.sizes().roundDown(4);
            String study =
                    "{methods: [auto, prp+], stop: {gradient: 1e-10}, sizes: %d, problems: {name: %s, starts: [standard, [0.01], [1.01], [-1.1], [5, 4]]}}"
                            .formatted(n, installed.part().name());
            problem.minimum(n)
                    .ifPresent(stated -> assertThat(new StudyReader(registry)
                                    .read(YamlReader.readArgument(study, Place.argument("study"))).runs().stream()
                                            .mapToDouble(run ->
                                                    run.execute(Observer.NONE).progress().f)
                                            .filter(Double::isFinite)
                                            .min()
                                            .orElseThrow())
                            .as(installed.part().name())
                            .isCloseTo(stated, within(1e-8)));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"(x[1]-3)^2 + 10*(x[2]+1)^2 | 3 -1", "-exp(-(x - 1)²) | 1"})
    void solveTakesAFormula(String formula, String minimiser) throws Exception {
        Node x = YamlReader.readArgument(
                        cli.run("solve", formula, "--json").succeeded().out(), Place.argument("json"))
                .mapping("json")
                .find("x")
                .orElseThrow();
        assertThat(x.list().stream()
                        .mapToDouble(entry -> Scalars.real(entry, "x"))
                        .toArray())
                .containsExactly(
                        Stream.of(minimiser.split(" ", -1))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-6));
    }

    @Test
    void typedStagesTakeTheSameStepsAsTheBuiltInOnes() throws Exception {
        cli.run("solve", "ext-beale", "--direction", "fr", "--restart", "powell", "--trace", "built-in.csv")
                .succeeded();
        cli.run(
                        "solve",
                        "ext-beale",
                        "--method",
                        "‖g‖²/‖gp‖²",
                        "--restart",
                        "abs(dot(g, gp)) >= c*dot(g, g) where c = 0.2",
                        "--trace",
                        "typed.csv")
                .succeeded();
        assertThat(Files.readString(home.resolve("typed.csv")).replace("formula", "powell"))
                .isEqualTo(Files.readString(home.resolve("built-in.csv")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "methods:~  m:~    direction:~      formula: -g + b~      where:~        a: 1~        b: d + a~problems: booth | s.yaml:7: in the direction 'formula', where.b at column 3: a number and a vector",
                "methods: hs~problems:~  - label: mine~    formula: sum(i=1..n, x[i+1])~sizes: 5 | s.yaml:4: in the problem's formula at column 13: the index is 6 when i = 5, n = 5"
            })
    void aMistakeHasItsLineAndColumn(String yaml, String message) throws Exception {
        Files.writeString(home.resolve("s.yaml"), yaml.replace('~', '\n'));
        Cli.Result result = cli.run("run", "s.yaml");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).startsWith("error: " + message).hasLineCount(3);
    }

    @Test
    void theExamplesRunAndTheirWrittenStudiesRepeatThem() throws Exception {
        assertThat(cli.run(
                                "run",
                                Checkout.config("examples/new-beta.yaml"),
                                "--set",
                                "methods.mine.direction.where.mu=0.3")
                        .succeeded()
                        .out())
                .contains("mu: 0.3")
                .containsPattern("mine +\\d+/101");
        assertThat(cli.run("run", Checkout.config("examples/own-function.yaml"))
                        .succeeded()
                        .out())
                .containsPattern("prp\\+ +3/3");
        cli.run("run", "results/own-function/study.yaml").succeeded();
        assertThat(cli.results("results/study")).hasSize(6).isEqualTo(cli.results("results/own-function"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "docs/studies.md",
                "docs/large-studies.md",
                "docs/formulas.md",
                "docs/typed-methods.md",
                "docs/reports.md",
                "docs/solvers.md"
            })
    void theManualsStudiesAreValid(String page) throws IOException {
        List<String> studies = YAML_BLOCK
                .matcher(Files.readString(Checkout.ROOT.resolve(page)))
                .results()
                .map(block -> block.group(1))
                .filter(yaml -> yaml.contains("methods:") && yaml.contains("problems:"))
                .toList();
        assertThat(studies).isNotEmpty();
        for (String study : studies) {
            Path file = Files.writeString(home.resolve("page.yaml"), study);
            assertThat(new StudyReader(registry).read(YamlReader.read(file)).runs())
                    .isNotEmpty();
        }
    }

    @Test
    void describeShowsAllThatIsKnownOfAProblem() throws Exception {
        assertThat(cli.run("describe", "raydan").succeeded().out())
                .contains(
                        "problem:raydan-1",
                        "sum(i=1..n, i/10*(exp(x[i]) - x[i]))",
                        "n ≥ 1",
                        "1, 1, 1",
                        "7.8 (at n = 12)",
                        "andrei");
    }
}
