package dev.conjugo.internal.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.input.yaml.Scalars;
import dev.conjugo.internal.input.yaml.YamlReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A fit to data, from its start by name to its result by name. */
class FitsIT {
    private static final String COOLING = "sum((temperature - (room + excess*exp(-rate*minutes)))^2)";

    /** The examples' minimisers, from their equations for a stationary point, solved in 50 digits. */
    private static final Map<String, Double> COOLING_FIT =
            Map.of("room", 21.6774298631, "excess", 65.910161127, "rate", 0.0518949384738);

    private static final Map<String, Double> GAMMA_FIT = Map.of("shape", 2.26855198106, "scale", 5.04837451185);

    @TempDir
    Path home;

    private Cli cli;

    @BeforeEach
    void install() throws IOException {
        Checkout.install(home);
        for (String name : List.of("curve-fit.yaml", "cooling.csv")) {
            Files.copy(Path.of(Checkout.config("examples/" + name)), home.resolve(name));
        }
        cli = Cli.brief(home);
    }

    private static void assertNear(Map<String, Double> found, Map<String, Double> expected) {
        assertThat(found).containsOnlyKeys(expected.keySet());
        expected.forEach(
                (name, value) -> assertThat(found.get(name)).as(name).isCloseTo(value, withinPercentage(1e-3)));
    }

    private Map<String, Double> saved(String file) throws IOException {
        Map<String, Double> values = new LinkedHashMap<>();
        Files.readAllLines(home.resolve(file)).stream()
                .skip(2)
                .map(line -> line.split(",", -1))
                .forEach(cells -> values.put(cells[0], Double.parseDouble(cells[1])));
        return values;
    }

    private void assertEachRunFinds(String folder, int runs, double f, Map<String, Double> point) throws IOException {
        assertThat(cli.results(folder)).hasSize(runs).allSatisfy(row -> {
            assertThat(row).containsEntry("status", "converged");
            assertThat(Double.parseDouble(row.get("f"))).isCloseTo(f, withinPercentage(1e-7));
            assertNear(saved(folder + "/points/" + row.get("run_id") + ".csv"), point);
        });
    }

    /** Also checks that "x" has the same values in the same order. */
    private static Map<String, Double> unknownsIn(Cli.Result result) {
        Node.Mapping json =
                YamlReader.readArgument(result.out(), Place.argument("--json")).mapping("the result");
        Map<String, Double> values = new LinkedHashMap<>();
        json.find("unknowns")
                .orElseThrow(() -> new AssertionError(result.out() + result.err()))
                .mapping("unknowns")
                .entries()
                .forEach(entry -> values.put(entry.key().text(), Scalars.real(entry.value(), "a value")));
        assertThat(json.find("x").orElseThrow().list().stream().map(entry -> Scalars.real(entry, "x")))
                .containsExactlyElementsOf(values.values());
        return values;
    }

    private Cli.Result fit(String... options) throws Exception {
        return cli.run(Stream.concat(Stream.of("solve", COOLING, "--data", "cooling.csv"), Stream.of(options))
                .toArray(String[]::new));
    }

    private static void assertRefused(Cli.Result result, String... cause) {
        assertThat(result.exit()).as(result.out() + result.err()).isEqualTo(2);
        assertThat(result.err()).contains(cause);
    }

    @Test
    void theExamplesFindTheirMinima() throws Exception {
        assertThat(cli.run("run", Checkout.config("examples/curve-fit.yaml"))
                        .succeeded()
                        .prose())
                .containsPattern(
                        "cooling: the least f is 1.913104\\d+, by .* room 21.677\\d+ excess 65.910\\d+ rate 0.05189");
        assertEachRunFinds("results/curve-fit", 4, 1.9131043318901, COOLING_FIT);
        cli.run("run", Checkout.config("examples/likelihood.yaml")).succeeded();
        assertEachRunFinds("results/likelihood", 2, 131.35408465436, GAMMA_FIT);
        cli.run("check", Checkout.config("examples/likelihood.yaml")).succeeded();
    }

    @Test
    void editingTheDataRerunsTheStudyAndKeepsTheEarlierFit() throws Exception {
        String[] run = {"run", "curve-fit.yaml", "--out", "r", "--set", "report.files=none"};
        cli.run(run).succeeded();
        assertThat(cli.run(run).succeeded().err()).contains("Reusing 4 of 4");

        // Ten degrees more in each reading is a room that is ten degrees warmer.
        List<String> warmer = Files.readAllLines(home.resolve("cooling.csv")).stream()
                .map(line -> line.matches("\\d+,.*")
                        ? line.split(",", -1)[0] + "," + (Double.parseDouble(line.split(",", -1)[1]) + 10)
                        : line)
                .toList();
        Files.write(home.resolve("cooling.csv"), warmer);
        assertThat(cli.run(run).succeeded().err()).doesNotContain("Reusing 4");
        Map<String, Double> moved = new LinkedHashMap<>(COOLING_FIT);
        moved.merge("room", 10.0, Double::sum);
        assertEachRunFinds("r", 4, 1.9131043318901, moved);
        assertEachRunFinds("r/earlier/1", 4, 1.9131043318901, COOLING_FIT);
    }

    @Test
    void shardsMergeWithTheirDataAndPoints() throws Exception {
        for (String shard : List.of("1", "2")) {
            cli.run("run", "curve-fit.yaml", "--shard", shard + "/2", "--out", shard, "--set", "report.files=none")
                    .succeeded();
        }
        Files.delete(home.resolve("cooling.csv"));
        assertThat(cli.run("report", "1", "2", "--out", "merged").succeeded().out())
                .contains("cooling: the least f is 1.913104");
        assertEachRunFinds("merged", 4, 1.9131043318901, COOLING_FIT);
        cli.run("run", "merged/study.yaml", "--out", "again").succeeded();
        assertThat(cli.results("again")).containsExactlyInAnyOrderElementsOf(cli.results("merged"));
    }

    @Test
    void theStartDeclaresTheUnknownsAndASavedPointIsReadBackByName() throws Exception {
        Map<String, Double> found = unknownsIn(
                fit("--start", "rate=0.1,room=20,excess=60", "--gradient", "1e-5", "--save", "p.csv", "--json")
                        .succeeded());
        assertNear(found, COOLING_FIT);
        assertThat(found.keySet()).containsExactly("rate", "room", "excess");
        assertThat(saved("p.csv")).containsExactlyEntriesOf(found);
        assertThat(unknownsIn(fit("--start", "p.csv", "--iterations", "0", "--json")))
                .containsExactlyEntriesOf(found);

        // As a spreadsheet saves it again where the comma is the decimal mark.
        Files.writeString(
                home.resolve("again.csv"),
                "\ufeff"
                        + Files.readString(home.resolve("p.csv"))
                                .replace(',', ';')
                                .replace('.', ',')
                                .replace("\n", "\r\n"));
        Map<String, Double> reordered = unknownsIn(fit(
                "--set",
                "unknowns={room: 0, excess: 0, rate: 0}",
                "--start",
                "again.csv",
                "--iterations",
                "0",
                "--json"));
        assertThat(reordered).isEqualTo(found);
        assertThat(reordered.keySet()).containsExactly("room", "excess", "rate");
    }

    @Test
    void freeNamesAreUnknownsAndAreShown() throws Exception {
        String formula = "(a - 3)^2 + (x - y)^2 + y^2";
        assertThat(cli.run("solve", formula).succeeded().prose())
                .containsPattern("unknowns a = (3.0|2.9999)\\S* x = \\S+ y = \\S+ iterations");
        assertThat(cli.run("describe", formula).succeeded().prose()).contains("start a=0, x=0, y=0");
        assertThat(cli.run("run", "curve-fit.yaml", "--dry-run").succeeded().out())
                .containsOnlyOnce("The unknowns of cooling are room, excess, rate.");
        assertRefused(fit(), "--start room=1,excess=1,rate=1");
        assertRefused(cli.run("solve", formula, "--start", "a=1,x=2"), "--start: the start has no value for 'y'");
        assertRefused(cli.run("solve", formula, "--start", "a=1,x=2,y=3,z=4"), "'z', which is not an unknown");
        assertRefused(cli.run("solve", formula, "--start", "a=1,x=2,y=3,a=4"), "gives 'a' twice");
        assertRefused(
                cli.run("solve", formula, "--start", "a=1,5,x=2,y=3"), "'5,x=2,y=3' does not begin with NAME=VALUE");
        assertThat(unknownsIn(cli.run("solve", "(scale - 3)^2", "--start", "scale=5", "--iterations", "0", "--json")))
                .containsExactly(Map.entry("scale", 5.0));
        for (String own : List.of("[4]", "{a: 4, b: 4}")) {
            String problem = "{formula: 'a^2 + b^2', start: " + own + "}";
            assertThat(unknownsIn(cli.run("solve", problem, "--start", "b=1,a=2", "--iterations", "0", "--json")))
                    .containsExactly(Map.entry("b", 1.0), Map.entry("a", 2.0));
        }
    }

    @Test
    void aLabelledFileStillStartsAProblemWithoutNames() throws Exception {
        Files.writeString(home.resolve("x.csv"), "b,4\na,5\n");
        for (String problem : List.of("x[1]^2 + x[2]^2", "{formula: 'sum((x[1] + x[2]*t)^2)', data: {t: [1, 2]}}")) {
            assertThat(cli.run("solve", problem, "--start", "x.csv", "--iterations", "0", "--json")
                            .out())
                    .contains("\"x\": [4.0, 5.0]}");
        }
    }

    @Test
    void noOutputReplacesTheData() throws Exception {
        String before = Files.readString(home.resolve("cooling.csv"));
        assertRefused(
                fit("--start", "rate=0.1,room=20,excess=60", "--save", "./cooling.csv"), "the problem reads that file");
        assertThat(home.resolve("cooling.csv")).content(UTF_8).isEqualTo(before);

        // A trace may be replaced by a trace, but not while it is the data.
        cli.run("solve", "booth", "--trace", "t.csv").succeeded();
        String trace = Files.readString(home.resolve("t.csv"));
        assertRefused(
                cli.run("solve", "sum((f - level)^2)", "--data", "t.csv", "--start", "level=0", "--trace", "t.csv"),
                "--trace t.csv: the problem reads that file");
        assertThat(home.resolve("t.csv")).content(UTF_8).isEqualTo(trace);
    }
}
