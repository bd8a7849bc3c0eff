package dev.conjugo.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every file that a part is given counts by its content, and travels with the study. */
class InputFilesIT {
    private static final String MEMBERS = """
            static final Parameter<java.nio.file.Path> A = Parameter.path("a", "a file"), B = Parameter.path("b", "a file or folder");
            static double read(java.nio.file.Path path) {
                try {
                    return Double.parseDouble(java.nio.file.Files.readString(
                            java.nio.file.Files.isDirectory(path) ? path.resolve("deep/w.txt") : path));
                } catch (java.io.IOException failure) {
                    throw new java.io.UncheckedIOException(failure);
                }
            }
            record Shifted(double centre, double least, Optional<java.nio.file.Path> file) implements Problem {
                public Sizes sizes() { return Sizes.exactly(1); }
                public double[] start(int n) { return new double[1]; }
                public Objective objective(int n) {
                    return (x, g) -> { g[0] = 2 * (x[0] - centre); return g[0] * g[0] / 4 + least; };
                }
            }
            """;
    private static final String PARTS = """
            Part.of(Problem.class, "named", "").parameters(A, B)
                    .factory(given -> new Shifted(read(given.get(A)), read(given.get(B)), Optional.of(given.get(A)))),
            Part.of(Problem.class, "unnamed", "").parameters(B)
                    .factory(given -> new Shifted(1, read(given.get(B)), Optional.empty())),
            Part.of(Problem.class, "member", "").parameters(B)
                    .factory(given -> new Shifted(1, read(given.get(B)), Optional.of(given.get(B).resolve("own.txt")))),
            Part.of(BetaFormula.class, "filed", "").parameters(A)
                    .factory(given -> { double beta = read(given.get(A)); return step -> beta; })
            """;

    /** Makes each run as a worker would, after the originals are gone. */
    private static final String EXECUTOR = """
            Part.of(Executor.class, "afar", "").stateless(runs -> {
                var portable = runs.portable();
                java.nio.file.Files.move(java.nio.file.Path.of("in"), java.nio.file.Path.of("gone"));
                for (int i = 0; i < runs.size(); i++) {
                    runs.finishPortable(i, portable.apply(i));
                }
            })
            """;

    @TempDir
    Path home;

    private Cli cli;

    private void write(String name, String text) throws IOException {
        Files.createDirectories(home.resolve("in").resolve(name).getParent());
        Files.writeString(home.resolve("in").resolve(name), text);
    }

    @BeforeEach
    void install() throws IOException {
        Checkout.install(home);
        new JarMaker("files")
                .provider("Readers", MEMBERS, PARTS + ", " + EXECUTOR)
                .writeTo(home.resolve("plugins/files.jar"));
        cli = Cli.brief(home);
        for (String name : List.of("a.txt", "beta.txt", "folder/own.txt")) {
            write(name, "0.5");
        }
        write("b.txt", "2");
        write("folder/deep/w.txt", "3");
        write("elsewhere/b.txt", "4");
        write("SPRINGS.SIF", Files.readString(Path.of(Checkout.config("examples/SPRINGS.SIF"))));
        write("s.yaml", """
                methods: {hs: hs, filed: {name: filed, a: beta.txt}}
                problems:
                  - {name: named, a: a.txt, b: b.txt}
                  - {name: member, b: folder}
                  - {name: unnamed, b: elsewhere/b.txt}
                  - {name: unnamed, b: b.txt}
                  - {sif: SPRINGS.SIF}
                stop: {iterations: 5}
                report: {files: none}
                """);
    }

    private String run() throws Exception {
        return cli.run("run", "in/s.yaml", "--out", "r").succeeded().err();
    }

    private List<Double> leastValues() throws IOException {
        return cli.results("r").stream()
                .filter(row -> row.get("method").equals("hs"))
                .limit(4)
                .map(row -> Math.rint(Double.parseDouble(row.get("f"))))
                .toList();
    }

    @Test
    void editingAnyFileRerunsJustWhatReadsIt() throws Exception {
        run();
        assertThat(leastValues()).containsExactly(2.0, 3.0, 4.0, 2.0);
        write("b.txt", "7");
        assertThat(run()).contains("Reusing 6 of 10");
        write("folder/deep/w.txt", "8");
        assertThat(run()).contains("Reusing 8 of 10");
        assertThat(leastValues()).containsExactly(7.0, 8.0, 4.0, 7.0);
        write("beta.txt", "0");
        assertThat(run()).contains("Reusing 5 of 10");
    }

    @Test
    void aFormulasDataTravelsWhetherItIsAFileOrStandsInTheStudy() throws Exception {
        write("d.csv", "y\n1\n5\n");
        write("s.yaml", """
                methods: [hs]
                problems:
                  - {formula: "sum((y - a)^2)", data: d.csv, unknowns: {a: 0}}
                  - {formula: "sum((y - a)^2)", data: {y: [1, 3], who: [no, "1.10"]}, unknowns: {a: 0}}
                  - {formula: "sum((y - a)^2)", data: {y: [1, 7], who: [no, "1.10"]}, unknowns: {a: 0}}
                report: {files: none}
                """);
        aParcelAResultFolderAndItsCopyRunWithoutTheOriginals();
        assertThat(leastValues()).containsExactly(8.0, 2.0, 18.0);
    }

    @Test
    void aParcelAResultFolderAndItsCopyRunWithoutTheOriginals() throws Exception {
        run();
        cli.run("run", "in/s.yaml", "--out", "remote", "--executor", "afar").succeeded();
        assertThat(cli.results("remote")).isEqualTo(cli.results("r"));
        cli.run("report", "r", "--out", "copy").succeeded();
        Files.move(home.resolve("copy"), home.resolve("moved"));
        assertThat(home.resolve("moved/study.yaml")).content().doesNotContain(home.toString());
        cli.run("run", "moved/study.yaml", "--out", "again").succeeded();
        assertThat(cli.results("again")).isEqualTo(cli.results("r"));
    }
}
