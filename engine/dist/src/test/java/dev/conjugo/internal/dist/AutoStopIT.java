package dev.conjugo.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code gradient: auto} on the packaged product. */
class AutoStopIT {
    @TempDir
    Path home;

    private Cli cli;

    @BeforeEach
    void install() throws IOException {
        Checkout.install(home);
        cli = Cli.brief(home);
    }

    private static JsonObject json(Cli.Result result) {
        return JsonParser.parseString(result.out()).getAsJsonObject();
    }

    private static double[] point(JsonObject result) {
        return result.getAsJsonArray("x").asList().stream()
                .mapToDouble(entry -> entry.getAsDouble())
                .toArray();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "sum(t=0..9, (x[1]*exp(-x[2]*t) - 5e-4*exp(-0.3*t))^2); 1e-4,1; 5e-4 0.3",
                "10*log(x) + 3e8/x; 5e6; 3e7",
                "1e-10*x^2; 7; 0",
                "(x - 800)^2 + 1/(1 + exp(x)); 0; 800",
                "sum(t=0..5, (exp(-(t/x[2])^x[1]) - exp(-(t/2)^0.7))^2); 1,1; 0.7 2",
                "sum(t=0..3, (sqrt(2*x*t) - sqrt(6*t))^2); 1; 3"
            })
    void solveEndsAtTheMinimum(String formula, String start, String minimiser) throws Exception {
        double[] x =
                point(json(cli.run("solve", formula, "--start", start, "--json").succeeded()));
        String[] expected = minimiser.split(" ", -1);
        for (int i = 0; i < expected.length; i++) {
            double entry = Double.parseDouble(expected[i]);
            assertThat(x[i]).isCloseTo(entry, within(1e-7 * entry + 1e-12));
        }
    }

    @Test
    void messagesNameTheUnknownsAndNeverBlameAnAutomaticGradient() throws Exception {
        assertThat(cli.run("solve", "(a*b - 1)^2 + (c - 2)^2", "--start", "a=1,b=-1,c=0")
                        .succeeded()
                        .out())
                .contains("Warning: a and b are not determined");
        Cli.Result plateau = cli.run("solve", "1 + (a - 2)^2 + exp(-rate)");
        assertThat(plateau.exit()).isOne();
        assertThat(plateau.out()).contains("plateau. f has levelled off in rate,");
        for (String gradient : List.of("auto", "1e-6")) {
            assertThat(cli.run("solve", "abs(x - 0.1) + x/3", "--start", "1.1", "--gradient", gradient)
                            .out())
                    .contains("kink")
                    .doesNotContain("gradient is");
        }
        assertThat(cli.run("solve", "x^2", "--gradient", "automatic").err()).contains("a number or 'auto'");
    }

    @Test
    void aSolverWithItsOwnLoopIsCheckedToo() throws Exception {
        String fit = "sum(t=0..9, (x[1]*exp(-x[2]*t) - 5e-4*exp(-0.3*t))^2)";
        JsonObject result = json(cli.run("solve", fit, "--start", "1e-4,1", "--method", "commons-math", "--json")
                .succeeded());
        assertThat(point(result)[1]).isCloseTo(0.3, within(1e-7));
    }

    @Test
    void inAStudyItSolvesWhatANumberDoesAtLittleMoreCost() throws Exception {
        Files.writeString(home.resolve("s.yaml"), """
                methods: [auto]
                problems: [{suite: classic}, {suite: andrei}]
                sizes: [1200]
                stop: {cost: 10000, cost-per-variable: 20}
                """);
        cli = Cli.java(home);
        cli.run("run", "s.yaml", "--out", "number").succeeded();
        cli.run("run", "s.yaml", "--out", "auto", "--set", "stop.gradient=auto").succeeded();
        assertThat(Files.readString(home.resolve("auto/study.yaml"))).contains("gradient: auto");
        List<Map<String, String>> number = cli.results("number");
        List<Map<String, String>> auto = cli.results("auto");
        List<Double> logRatios = new ArrayList<>();
        for (int i = 0; i < number.size(); i++) {
            if (number.get(i).get("status").equals("converged")) {
                assertThat(auto.get(i)).containsEntry("status", "converged");
                logRatios.add(Math.log(cost(auto.get(i)) / cost(number.get(i))));
            }
        }
        assertThat(logRatios).hasSizeGreaterThan(90);
        assertThat(Math.exp(
                        logRatios.stream().mapToDouble(ratio -> ratio).average().orElseThrow()))
                .isLessThan(1.4);
    }

    private static double cost(Map<String, String> row) {
        return Double.parseDouble(row.get("f_evals")) + 2 * Double.parseDouble(row.get("g_evals"));
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 150})
    void variablesThatASifFileFixesGetNoWarning(int springs) throws Exception {
        assertThat(cli.run("solve", Checkout.config("examples/SPRINGS.SIF"), "--set", "parameters.N=" + springs)
                        .succeeded()
                        .out())
                .contains("The point has settled")
                .doesNotContain("Warning");
    }

    @Test
    void certifiedFitsHaveSixDigitsOrSayThatTheyMayNot() throws Exception {
        String folder = System.getenv("NIST_STRD");
        assumeTrue(folder != null, "NIST_STRD is not set");
        Path nist = Path.of(folder);
        // Each row is: data, model, unknown, two starts, certified value, sum of squares.
        Map<String, List<String[]>> fits = Files.readAllLines(nist.resolve("certified.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .collect(Collectors.groupingBy(row -> row[0], LinkedHashMap::new, Collectors.toList()));
        int right = 0;
        for (List<String[]> rows : fits.values()) {
            String[] sides = rows.get(0)[1].split("~", -1);
            double[] certified =
                    rows.stream().mapToDouble(row -> Double.parseDouble(row[5])).toArray();
            for (int column : new int[] {3, 4}) {
                JsonObject result = json(cli.run(
                        "solve",
                        "sum((" + sides[0] + " - (" + sides[1] + "))^2)",
                        "--data",
                        nist.resolve(rows.get(0)[0] + ".csv").toString(),
                        "--start",
                        rows.stream().map(row -> row[2] + "=" + row[column]).collect(Collectors.joining(",")),
                        "--json"));
                // Terms may swap places, so the values are compared in order of size.
                double[] found = Arrays.stream(point(result)).sorted().toArray();
                double[] expected = Arrays.stream(certified).sorted().toArray();
                boolean isRight =
                        IntStream.range(0, found.length).allMatch(i -> Math.abs(found[i] / expected[i] - 1) < 1e-6);
                boolean claims = result.get("status").getAsString().equals("converged")
                        && !result.get("message").getAsString().contains("Warning");
                assertThat(claims).as(rows.get(0)[0] + " " + result).isEqualTo(isRight);
                right += isRight ? 1 : 0;
            }
        }
        assertThat(right).isGreaterThanOrEqualTo(33);
    }
}
