package dev.conjugo.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conjugo.api.Kind;
import dev.conjugo.internal.core.plugin.JarReport;
import dev.conjugo.internal.core.plugin.Origin;
import dev.conjugo.internal.core.plugin.Preset;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.loader.PluginLoader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallationIT {
    @TempDir
    Path home;

    private static Set<String> names(Registry registry, Predicate<Origin> from) {
        Stream<String> parts = Stream.of(Kind.values())
                .flatMap(kind -> registry.parts(kind).stream())
                .filter(installed -> from.test(installed.origin()))
                .map(installed ->
                        installed.part().kind() + ":" + installed.part().name());
        Stream<String> presets = registry.presets().stream()
                .filter(preset -> from.test(preset.origin()))
                .map(Preset::name);
        return Stream.concat(parts, presets).collect(Collectors.toSet());
    }

    @Test
    void removingAJarRemovesJustItsNamesAndItsDependants() throws IOException {
        Path plugins = Checkout.install(home);
        Registry whole = PluginLoader.load(List.of(plugins));
        assertThat(whole.jars())
                .allMatch(jar ->
                        jar.state() == JarReport.State.LOADED && jar.remarks().isEmpty());
        for (JarReport jar : whole.jars()) {
            Set<String> lost = jar.id().equals("formula")
                    ? Set.of("formula", "directions-typed", "problems-andrei", "problems-mgh", "sif")
                    : Set.of(jar.id());
            Path others = Checkout.install(home.resolve(jar.id()));
            Files.delete(others.resolve(jar.jar().getFileName()));
            assertThat(names(PluginLoader.load(List.of(others)), origin -> true))
                    .as("without " + jar.id())
                    .isEqualTo(names(whole, origin -> !lost.contains(origin.id())));
        }
    }

    @Test
    void aStudyThatNeedsARemovedJarSaysSo() throws Exception {
        Path plugins = Checkout.install(home);
        Files.delete(plugins.resolve("conjugo-paper-sharee-khatab.jar"));
        Files.delete(plugins.resolve("conjugo-restarts.jar"));
        Cli cli = Cli.brief(home);
        Cli.Result result =
                cli.run("run", Checkout.config("papers/sharee-khatab.yaml"), "--set", "defaults.restart=none");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err())
                .contains(
                        "sharee-khatab.yaml:7",
                        "no installed plugin provides the method 'hs-cd-homotopy'",
                        "jar is missing");
        assertThat(home.resolve("results")).doesNotExist();
        cli.run("solve", "booth", "--method", "hs").succeeded();
    }

    @Test
    void withNoPluginsItStartsAndSaysSo() throws Exception {
        Cli cli = Cli.brief(home);
        assertThat(cli.run("list").succeeded().out()).startsWith("Nothing is installed");
        assertThat(cli.run("plugins").succeeded().out()).startsWith("Nothing is installed");
        assertThat(cli.run("solve", "booth").err()).contains("Nothing is installed");
    }

    @Test
    void pluginsComeFromFourPlacesAndNeverTheWorkingDirectory() throws Exception {
        Path work = Files.createDirectory(home.resolve("work"));
        for (String folder : List.of("plugins", "work/.conjugo/plugins", "variable", "flag", "work", "work/plugins")) {
            String id = "from-" + folder.replace("/", "-").replace(".", "");
            JarMaker.withBeta(id)
                    .writeTo(Files.createDirectories(home.resolve(folder)).resolve(id + ".jar"));
        }
        Files.writeString(work.resolve("plugins/disabled.txt"), "from-flag");
        Cli cli = Cli.brief(work, "-Dconjugo.home=" + home);
        cli.environment.put("CONJUGO_PLUGINS", File.pathSeparator + home.resolve("variable"));
        assertThat(cli.run("list", "directions", "--plugins", "../flag")
                        .succeeded()
                        .out()
                        .lines()
                        .skip(1)
                        .map(line -> line.strip().split(" ", -1)[0]))
                .containsExactly("from-flag", "from-plugins", "from-variable", "from-work-conjugo-plugins");
    }

    @Test
    void aStrangerCanSupplyTheKindsThatNoBundledPluginDoes() throws Exception {
        String parts = """
        Part.of(Preconditioner.class, "inverse", "").stateless(new Preconditioner() {
            public void apply(double[] v) { Arrays.setAll(v, i -> v[i] / (i + 1)); }
            public void applyInverse(double[] v) { Arrays.setAll(v, i -> v[i] * (i + 1)); }
        }),
        Part.of(VectorDirection.class, "downhill", "").stateless((step, vectors, d) -> {
            vectors.copy(G, d);
            vectors.combine(-1, d, 0, d, d);
        }),
        Part.of(Solver.class, "oracle", "").stateless(session -> session.gradient(new double[5], new double[5])),
        Part.of(Executor.class, "backwards", "").stateless(work -> {
            System.err.println("backwards");
            for (int i = work.size() - 1; i >= 0; i--) work.finish(i, work.run(i));
        })""";
        new JarMaker("kinds")
                .provider("Kinds", "", parts)
                .writeTo(Checkout.install(home).resolve("kinds.jar"));
        Files.writeString(home.resolve("s.yaml"), """
        defaults: {line-search: exact}
        methods: {hs: hs, scaled: {direction: hs, preconditioner: inverse}, oracle: oracle, whole: downhill, steepest: steepest}
        problems: {name: sum-squares, sizes: 5}
        """);
        Cli cli = Cli.brief(home);
        assertThat(cli.run("run", "s.yaml", "--executor", "backwards")
                        .succeeded()
                        .err())
                .isEqualToIgnoringNewLines("backwards");
        List<String> steps = cli.results("results/s").stream()
                .map(row -> row.get("status") + " " + row.get("iterations"))
                .toList();
        assertThat(steps).containsExactly("converged 5", "converged 1", "converged 1", steps.get(4), steps.get(3));
    }
}
