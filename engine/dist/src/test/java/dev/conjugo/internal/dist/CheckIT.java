package dev.conjugo.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckIT {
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
            delimiter = ';',
            value = {
                "tm; On all 1000 random states it is the same as hs\\b",
                "prp; the last were exact \\S+ = 0 and \\S+ = \\S+ it is the same as [^.]*\\bhs, [^.]*\\bls\\b.*It can go uphill",
                "max(0, dot(g,y))/dot(d,y); ^(?!.*ok novelty).*under weak Wolfe, \\S+ = 0.9, it is the same as hs\\+",
                "{direction: hz, restart: powell}; ^(?!.*It restarts at).*direction hz.*restart powell.*the whole method ok run",
                "{direction: hz, restart: 'dot(g,d) > -0.001*norm(g)*norm(d)'}; note run On Rosenbrock[^.]*. It restarts at nearly every step",
                "(dot(g,g) - norm(g)*abs(dot(g,gp))/norm(gp))/(norm(gp)^2 + 3*abs(dot(d,g))); random states it is the same as dprp with mu = 3\\.",
                "zxw; It always descended.*t has no effect",
                "chilmeran-najm; It depends on the scale of f.*It depends on the scale of x",
                "dot(g, g)/dot(y, d); On all 1000 random states it is the same as dy\\.",
                "{formula: 'dot(g, y)/dot(d, y) + 0*mu', where: {mu: 2}}; mu has no effect",
                "abs(dot(g, gp)) >= 0.2*dot(g, g); it is the same as powell",
                "problem:sum(i=1..n, exp(x[i]) - i*x[i]); agrees with differences",
                "preset:chilmeran-najm; direction chilmeran-najm.*line-search"
            })
    void aLackingPropertyIsAFindingAndNoFault(String target, String finding) throws Exception {
        assertThat(cli.run("check", target).succeeded().prose())
                .containsPattern(finding)
                .contains("Faults: 0.", "not proof");
    }

    @Test
    void aStudyHasItsProblemsAndEachPartOfItsMethodsChecked() throws Exception {
        Files.writeString(home.resolve("s.yaml"), """
                methods:
                  mine: "dot(g, g)/dot(y, d)"
                  grid: {direction: dl, restart: powell, grid: {t: [0.1, 1]}}
                problems: [booth, {formula: "x - log(x)", starts: [[3]]}]
                """);
        assertThat(cli.run("check", "s.yaml").succeeded().prose())
                .contains(
                        "It is valid. Methods: 3. Cases: 2.",
                        "Only the first point",
                        "differ in 'restart'",
                        "None breaks its contract",
                        "it is the same as dy",
                        "method mine ok run")
                .containsOnlyOnce("line-search strong-wolfe")
                .containsOnlyOnce("direction dl");
        Files.writeString(
                home.resolve("pole.yml"), "{methods: hs, problems: [{formula: 'sqrt(-1 - x^2)', label: root}]}");
        Cli.Result broken = cli.run("check", "pole.yml");
        assertThat(broken.exit()).isEqualTo(1);
        assertThat(broken.prose()).contains("FAULT problems root: Broken");
        assertThat(home.resolve("results")).doesNotExist();
    }

    @Test
    void aJarWithBrokenContractsFails(@TempDir Path elsewhere) throws Exception {
        String parts = """
                Part.of(Problem.class, "slip", "").stateless(new Problem() {
                    public Sizes sizes() { return Sizes.exactly(3); }
                    public double[] start(int n) { return new double[n]; }
                    public Objective objective(int n) {
                        return (x, g) -> {
                            g[0] = 2 * x[0] + x[1]; g[1] = 2 * x[1] - x[0]; g[2] = 2 * x[2];
                            return x[0] * x[0] + x[1] * x[1] + x[2] * x[2] + x[0] * x[1];
                        };
                    }
                }),
                Part.of(LineSearch.class, "hasty", "").stateless(new LineSearch() {
                    public Optional<Conditions> claims() { return Optional.of(Conditions.wolfe(1e-4, 0.9)); }
                    public double search(Line line, double alpha) {
                        for (int i = 0; i < 60; i++, alpha /= 2) if (claims().get().isLowEnough(line, alpha)) return alpha;
                        return Double.NaN;
                    }
                }),
                """ + JarMaker.beta("hs", "0");
        Path jar = new JarMaker("faulty")
                .provider("Faulty", "", parts)
                .resource("META-INF/conjugo/presets.yaml", "p: {pipeline: {direction: hs, restart: powel}}")
                .writeTo(elsewhere.resolve("faulty.jar"));
        Cli.Result result = cli.run("check", jar.toString());
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.prose())
                .contains(
                        "The worst component: ∂f/∂x[2]",
                        "curvature test fails",
                        "its direction 'hs' is ignored",
                        "Did you mean 'powell'?",
                        "Faults: 4.");
    }

    @Test
    void aJarIsCheckedInPlaceOfItsInstalledVersion(@TempDir Path elsewhere) throws Exception {
        JarMaker.withBeta("mine").manifest("Plugin-Version", "2.0.0").writeTo(elsewhere.resolve("installed.jar"));
        Path older = JarMaker.withBeta("mine")
                .writeTo(Files.createDirectory(elsewhere.resolve("old")).resolve("mine.jar"));
        assertThat(cli.run("check", older.toString(), "--plugins", elsewhere.toString())
                        .succeeded()
                        .prose())
                .contains("It loads as mine 1.0.0", "direction mine");
    }

    @Test
    void whatCannotBeReadIsBadInput() throws Exception {
        Map.of(
                        "prpp",
                        "Did you mean 'prp'?",
                        "absent.jar",
                        "no such file",
                        "dot(g, q)",
                        "unknown name 'q'",
                        "absent.yaml",
                        "absent.yaml",
                        "{direction: hz, restart: powel}",
                        "Did you mean 'powell'?")
                .forEach((target, cause) -> assertThat(target).satisfies(typed -> {
                    Cli.Result result = cli.run("check", typed);
                    assertThat(result.exit()).isEqualTo(2);
                    assertThat(result.err()).contains(cause);
                }));
    }
}
