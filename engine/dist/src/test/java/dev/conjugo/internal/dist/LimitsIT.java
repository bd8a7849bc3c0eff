package dev.conjugo.internal.dist;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Bad plugins and large inputs, in a small heap. */
class LimitsIT {
    @TempDir
    Path home;

    private Cli cli;

    @BeforeEach
    void install() throws IOException {
        Checkout.install(home);
        cli = Cli.java(home, "-Xmx256m");
    }

    private Cli.Result run(String study, String... options) throws Exception {
        Files.writeString(home.resolve("s.yaml"), study);
        return cli.run(
                Stream.concat(Stream.of("run", "s.yaml"), Stream.of(options)).toArray(String[]::new));
    }

    private static String counting(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(i -> "" + 12 * i).collect(joining(",", "[", "]"));
    }

    @Test
    void aBadPluginHarmsOnlyItsOwnRuns() throws Exception {
        new JarMaker("bad")
                .provider(
                        "Bad",
                        "static double deep() { return deep() + 1; } static double hang() { while (true) {} }",
                        String.join(
                                ", ",
                                JarMaker.beta("throws", "(new double[0])[1]"),
                                JarMaker.beta("overflows", "deep()"),
                                JarMaker.beta("nan", "Double.NaN"),
                                JarMaker.beta("hangs", "hang()"),
                                "Part.of(LineSearch.class, \"endless\", \"\").stateless((line, alpha) -> { while (true) line.value(alpha); })"))
                .writeTo(home.resolve("plugins/bad.jar"));
        Cli.Result result = run(
                "{methods: {a: throws, b: overflows, c: nan, d: hangs, e: {direction: hs, line-search: endless}, f: hs}, problems: booth, stop: {seconds: 1}}");
        assertThat(result.exit()).isEqualTo(1);
        List<Map<String, String>> rows = cli.results("results/s");
        assertThat(rows)
                .extracting(row -> row.get("status"))
                .containsExactly("error", "error", "converged", "time-limit", "line-search-failed", "converged");
        assertThat(rows.get(1).get("message")).contains("bad.jar", "StackOverflowError");
        assertThat(rows.get(3).get("message")).contains("stranger.Bad", "abandoned");
    }

    @Test
    void largeRunsTakeTurnsToFitTheHeap() throws Exception {
        run(
                        "{methods: [hz, dk, hs, prp+], problems: {name: sum-squares, sizes: 2e6}, stop: {iterations: 3}}",
                        "--jobs",
                        "4")
                .succeeded();
    }

    @Test
    void eachLimitIsRefused() {
        String head = "methods: [hs, fr]\nproblems: ";
        Map.of(
                        head + "booth\n#" + "x".repeat(5 << 20),
                        "limit of 4 MB",
                        head + "{name: wolfe, start: [" + "1,".repeat(2_000_000) + "]}",
                        "limit of 250000 values",
                        head + "[".repeat(40) + "]".repeat(40),
                        "beyond a limit",
                        IntStream.range(0, 12)
                                .mapToObj(i -> "a" + i + ": &a" + i + " ["
                                        + (i == 0 ? "1," : "*a" + (i - 1) + ",").repeat(9) + "]\n")
                                .collect(joining()),
                        "aliases expand",
                        head + "{suite: andrei}\nsizes: " + counting(10_000),
                        "limit on runs",
                        head + "{name: wolfe, sizes: 1e8}",
                        "the heap has")
                .forEach((study, cause) -> assertThat(cause).satisfies(expected -> {
                    Cli.Result result = run(study);
                    assertThat(result.err()).contains(expected);
                    assertThat(result.exit()).isEqualTo(2);
                }));
    }

    @Test
    void aSavedPointIsAStart() throws Exception {
        cli.run("solve", "sum-quartics", "--n", "300", "--save", "x.txt").succeeded();
        // Under gradient: auto, a second run would go on to refine this singular minimum.
        assertThat(cli.run("solve", "sum(i=1..300, (i - x[i])^4)", "--start", "x.txt", "--gradient", "1e-6", "--json")
                        .succeeded()
                        .out())
                .contains("\"iterations\": 0");
        assertThat(cli.run("solve", "booth", "--save", "plugins/conjugo-sif.jar")
                        .exit())
                .isEqualTo(2);
        Files.writeString(home.resolve("row.csv"), "\ufeffx1;x2\r\n1,0;3,0\r\n");
        assertThat(cli.run("solve", "booth", "--start", "row.csv", "--json")
                        .succeeded()
                        .out())
                .contains("\"iterations\": 0");
        Files.writeString(home.resolve("two.csv"), "1,1\n2,3\n");
        assertThat(cli.run("solve", "booth", "--start", "two.csv").err())
                .contains("two.csv:1", "one column or one row");
    }

    @Test
    void aLongStartForAWholeSuiteIsStoredOnce() throws Exception {
        String start = new Random(1).doubles(12_000).mapToObj(Double::toString).collect(joining(", ", "[", "]"));
        Files.writeString(home.resolve("x.csv"), start.replaceAll("[\\[\\]]", ""));
        String study = "{methods: hs, stop: {iterations: 0}, problems: {suite: andrei, sizes: 12000, starts: [%s]}}";
        run(study.formatted(start)).succeeded();
        assertThat(run(study.formatted("{file: x.csv}")).succeeded().err()).contains("Reusing 79 of 79");
        assertThat(home.resolve("results/s/inputs").toFile().list()).hasSize(1);
        cli.run("report", "results/s", "--out", "copy").succeeded();
        cli.run("run", "copy/study.yaml", "--out", "again").succeeded();
        assertThat(cli.results("again")).isEqualTo(cli.results("results/s"));
    }
}
