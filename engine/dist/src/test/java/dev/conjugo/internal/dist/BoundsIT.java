package dev.conjugo.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Bounds from flags, studies, plugins and SIF files, on the packaged product. */
class BoundsIT {
    private static final String BOWL = "(a-1)^2 + (b+1)^2 + (c-3)^2 + d^2";

    /** A bowl around (c, c) that throws outside its bounds, and a projected gradient method that may forget to project. */
    private static final String MEMBERS = """
            static final Parameter<Double> LOWER = Parameter.real("lower", "the centre").byDefault(0.0);
            record Bowl(double c, double[] low, double[] high) implements Problem {
                public Sizes sizes() { return Sizes.exactly(2); }
                public double[] start(int n) { return new double[] {-9, 9}; }
                public double[] lowerBounds(int n) { return low; }
                public double[] upperBounds(int n) { return high; }
                public Objective objective(int n) {
                    return (x, g) -> {
                        for (int i = 0; i < low.length; i++) if (x[i] < low[i] || x[i] > high[i]) throw new IllegalStateException("outside");
                        Arrays.setAll(g, i -> 2 * (x[i] - c));
                        return (g[0] * g[0] + g[1] * g[1]) / 4;
                    };
                }
            }
            record Projected(boolean projects) implements Solver {
                public boolean acceptsBounds() { return true; }
                public void minimize(Session session) {
                    double[] x = session.start(), g = x.clone(), low = session.lowerBounds(), high = session.upperBounds();
                    while (true) {
                        session.valueAndGradient(x, g);
                        Arrays.setAll(x, i -> x[i] - 0.1 * g[i]);
                        if (projects) Arrays.setAll(x, i -> Math.max(low[i], Math.min(high[i], x[i])));
                        session.iterated();
                    }
                }
            }
            """;

    private static final String PARTS = """
            Part.of(Problem.class, "boxed", "").stateless(new Bowl(0, new double[] {1, -1}, new double[] {4, 4})),
            Part.of(Problem.class, "crossed", "").stateless(new Bowl(0, new double[] {0, 5}, new double[] {4, 4})),
            Part.of(Problem.class, "older", "").parameters(LOWER).factory(a -> new Bowl(a.get(LOWER), new double[0], new double[0])),
            Part.of(Solver.class, "projected", "").stateless(new Projected(true)),
            Part.of(Solver.class, "careless", "").stateless(new Projected(false))""";

    /** f = x − y, with x at least 0 by default and y at most 2. */
    private static final String SIF = """
            NAME          CORNER
            VARIABLES
                X
                Y
            GROUPS
             N  G         X         1.0            Y         -1.0
            BOUNDS
             UP B         Y         2.0
            ENDATA
            """;

    @TempDir
    static Path home;

    private static Cli cli;

    @BeforeAll
    static void install() throws Exception {
        new JarMaker("boxes")
                .provider("Boxes", MEMBERS, PARTS)
                .writeTo(Checkout.install(home).resolve("boxes.jar"));
        cli = Cli.brief(home);
    }

    private static String refusal(String... arguments) throws Exception {
        Cli.Result result = cli.run(arguments);
        assertThat(result.exit()).as(result.out() + result.err()).isEqualTo(2);
        return result.err();
    }

    private static double f(Map<String, String> row) {
        return Double.parseDouble(row.get("f"));
    }

    /** The least f is from the normal equations of a and c, with b at 0. */
    @Test
    void theExampleIsANonNegativeFit() throws Exception {
        String study = Checkout.config("examples/non-negative-fit.yaml");
        assertThat(cli.run("run", study, "--out", "dyes").succeeded().prose()).contains(" b 0.0 ");
        assertThat(cli.results("dyes")).hasSize(2).allSatisfy(row -> {
            assertThat(row.get("status")).isEqualTo("converged");
            assertThat(row.get("message")).contains("b is on its lower bound");
            assertThat(f(row)).isCloseTo(0.00315888737891126, within(1e-14));
        });
    }

    @Test
    void solveSaysWhichVariablesEndedOnABound() throws Exception {
        assertThat(cli.run("solve", BOWL, "--lower", "-inf,-0.5,-1,4", "--upper", "c=2,d=4")
                        .succeeded()
                        .out())
                .contains("b = -0.5 (on its lower bound)", "c = 2.0 (on its upper bound)", "d = 4.0 (fixed)");
        Files.writeString(home.resolve("most.csv"), "name,value\nd,-1\nc,2\n");
        assertThat(cli.run("solve", BOWL, "--lower", "-1,0,-1,-1", "--upper", "most.csv", "--json")
                        .succeeded()
                        .out())
                .contains("\"on_bound\": [\"no\", \"lower\", \"upper\", \"fixed\"]");
        assertThat(cli.run("solve", BOWL, "--json").succeeded().out()).doesNotContain("on_bound");
    }

    @Test
    void theHintForAConstraintCanBeFollowed() throws Exception {
        assertThat(refusal("solve", "x^2 subject to x >= 1")).contains("--lower x=1");
        assertThat(cli.run("solve", "x^2", "--lower", "x=1", "--json")
                        .succeeded()
                        .out())
                .contains("\"x\": [1.0]");
    }

    @Test
    void boundsDoNotKeepAStartFromDeclaringTheUnknowns() throws Exception {
        Files.writeString(home.resolve("line.csv"), "t,v\n1,-1\n2,-2\n");
        assertThat(cli.run("solve", "sum((v - k*t)^2)", "--data", "line.csv", "--set", "lower=0", "--start", "k=1")
                        .succeeded()
                        .out())
                .contains("k = 0.0 (on its lower bound)");
    }

    @Test
    void savingDoesNotReplaceAFileOfBounds() throws Exception {
        cli.run("solve", BOWL, "--save", "point.csv").succeeded();
        assertThat(refusal("solve", BOWL, "--lower", "point.csv", "--save", "point.csv"))
                .contains("reads that file");
    }

    @Test
    void aPluginsBoundsAreNarrowedAndNeverWidened() throws Exception {
        Cli.Result result = cli.run(
                        "solve", "boxed", "--lower", "-5,2", "--method", "projected", "--gradient", "1e-6", "--json")
                .succeeded();
        assertThat(result.out()).contains("\"x\": [1.0, 2.0]");
        assertThat(result.err()).contains("its own holds");
        assertThat(refusal("solve", "boxed", "--upper", "0"))
                .contains("--upper: the upper bound of x[1], 0, is below 1");
        assertThat(refusal("solve", "crossed")).contains("x[2], 5.0, is above its upper bound", "Tell its author");
        assertThat(refusal("solve", "boxed", "--method", "commons-math")).contains("cannot keep to bounds");
    }

    @Test
    void aParameterCalledLowerKeepsItsMeaning() throws Exception {
        Files.writeString(home.resolve("older.yaml"), """
                methods: [auto]
                problems: [{name: older, lower: 3}, {name: older, lower: 3, upper: 1}]
                report: {files: none}
                """);
        cli.run("run", "older.yaml", "--out", "older").succeeded();
        assertThat(f(cli.results("older").get(0))).isCloseTo(0, within(1e-12));
        assertThat(f(cli.results("older").get(1))).isEqualTo(8);
        assertThat(refusal("solve", "older", "--lower", "3")).contains("has a parameter called 'lower'");
    }

    @Test
    void sifFilesBringTheirBoundsAndAFolderYieldsThemOnRequest() throws Exception {
        Path folder = Files.createDirectory(home.resolve("sif"));
        Files.writeString(folder.resolve("CORNER.SIF"), SIF);
        Files.copy(Path.of(Checkout.config("examples/SPRINGS.SIF")), folder.resolve("SPRINGS.SIF"));
        assertThat(cli.run("describe", "sif/CORNER.SIF").prose())
                .contains("on 2 of 2 variables lower 0, 0 upper inf, 2");
        assertThat(cli.run("solve", "{sif: sif, select: bounded}", "--json")
                        .succeeded()
                        .out())
                .contains("\"x\": [0.0, 2.0]");
        Cli.Result plain = cli.run("solve", "{sif: sif}").succeeded();
        assertThat(plain.out()).contains("SPRINGS");
        assertThat(plain.err()).contains("1 with bounds", "select: bounded");
        // Its ends are fixed at 0, which no bounds say.
        assertThat(refusal("solve", "sif/SPRINGS.SIF", "--lower", "0.5")).contains("the most that SPRINGS allows");
    }

    /** The long bounds are distinct numbers and infinities, for named unknowns and for unnamed ones. */
    @Test
    void boundsSurviveResumeShardsMergeAndTheWrittenStudy() throws Exception {
        List<Integer> variables = IntStream.range(0, 120).boxed().toList();
        Files.write(
                home.resolve("long.txt"),
                variables.stream().map(i -> i % 3 == 2 ? "-inf" : "1." + i).toList());
        Files.writeString(home.resolve("s.yaml"), """
                methods: [auto, cg]
                problems:
                  - {name: ext-rosenbrock, sizes: 120, lower: long.txt}
                  - {name: ext-rosenbrock, sizes: 120, upper: [0.5, inf]}
                  - {name: ext-rosenbrock, sizes: 120}
                  - {label: named, formula: "%s", lower: long.txt}
                """.formatted(
                        variables.stream().map(i -> "w" + i + "^2").collect(Collectors.joining(" + "))));
        cli.run("run", "s.yaml", "--out", "whole").succeeded();
        List<Map<String, String>> whole = cli.results("whole");
        assertThat(whole).hasSize(8).allMatch(row -> row.get("status").equals("converged"));
        assertThat(f(whole.get(2))).isCloseTo(60 * 0.25, within(1e-9));
        assertThat(Files.readString(home.resolve("whole/paper/table.md"))).contains("(upper = ", "(lower = ");
        assertThat(cli.run("run", "s.yaml", "--out", "whole", "--set", "problems.2.upper=0.4", "--dry-run")
                        .out())
                .contains("upper=0.4", "reuse 6 of 8");

        cli.run("run", "s.yaml", "--shard", "1/2", "--out", "one").succeeded();
        cli.run("run", "s.yaml", "--shard", "2/2", "--out", "two").succeeded();
        Files.delete(home.resolve("long.txt"));
        cli.run("report", "one", "two", "--out", "merged").succeeded();
        assertThat(cli.results("merged")).containsExactlyInAnyOrderElementsOf(whole);
        cli.run("run", "merged/study.yaml", "--out", "again").succeeded();
        assertThat(cli.results("again")).containsExactlyInAnyOrderElementsOf(whole);
    }

    @Test
    @EnabledIfSystemProperty(named = "conjugo.spark", matches = "true", disabledReason = "it needs mvn -Pspark")
    @DisabledOnOs(OS.WINDOWS)
    void sparkKeepsToBoundsFromAFile(@TempDir Path folder) throws Exception {
        Files.copy(
                Checkout.ROOT.resolve("plugins/conjugo-spark.jar"),
                Checkout.install(folder).resolve("conjugo-spark.jar"));
        Files.write(
                folder.resolve("most.txt"),
                IntStream.range(0, 120)
                        .mapToObj(i -> i % 2 == 0 ? "0." + i : "inf")
                        .toList());
        Files.writeString(folder.resolve("s.yaml"), """
                methods: [auto]
                problems: [{name: ext-rosenbrock, sizes: 120, lower: -1, upper: most.txt}]
                report: {files: none}
                """);
        Cli spark = Cli.brief(folder);
        spark.environment.putAll(SparkCluster.ENVIRONMENT);
        spark.environment.put("SPARK_HOME", SparkCluster.HOME.toString());
        spark.run("run", "s.yaml", "--out", "here").succeeded();
        spark.run("run", "s.yaml", "--out", "there", "--executor", "spark", "--master", "local")
                .succeeded();
        assertThat(spark.results("there")).isEqualTo(spark.results("here"));
        assertThat(spark.results("there").get(0).get("message")).contains("upper bounds");
    }

    @Test
    void thePaperTellsOfAProblemsOwnBounds() throws Exception {
        Files.writeString(home.resolve("own-bounds.yaml"), "{methods: [hz], problems: [boxed], sizes: [4]}");
        cli.run("run", "own-bounds.yaml").succeeded();
        assertThat(home.resolve("results/own-bounds/paper/setup.tex"))
                .content()
                .contains("each trial point is projected");
    }

    @Test
    void checkKeepsToBoundsAndFindsBadOnes() throws Exception {
        assertThat(cli.run("check", "boxed").succeeded().prose()).contains("within rounding", "Faults: 0");
        assertThat(cli.run("check", "crossed").prose())
                .contains("Broken: \"it has no lower bound", "x[2], 5.0, is above");
        cli.run("check", "projected").succeeded();
        assertThat(cli.run("check", "careless").prose())
                .contains("Broken: \"it minimises a quadratic within bounds", "Faults: 1");
        Files.writeString(
                home.resolve("log.yaml"), "methods: [auto]\nproblems: [{formula: 'x - log(x)', lower: 0.01}]");
        cli.run("check", "log.yaml").succeeded();
    }

    /** The same run fits without bounds. */
    @Test
    void theHeapMustHoldTheBoundsToo() throws Exception {
        Cli small = Cli.brief(home, "-Xmx100m");
        List<String> solve = List.of(
                "solve", "ext-rosenbrock", "--n", "1320000", "--method", "hs", "--gradient", "1", "--iterations", "0");
        assertThat(small.run(solve.toArray(String[]::new)).out()).contains("iteration-limit");
        Cli.Result bounded = small.run(Stream.concat(solve.stream(), Stream.of("--lower", "0,1,2", "--upper", "3,4,5"))
                .toArray(String[]::new));
        assertThat(bounded.exit()).as(bounded.out() + bounded.err()).isEqualTo(2);
        assertThat(bounded.err()).contains("keeps 9 vectors");
    }
}
