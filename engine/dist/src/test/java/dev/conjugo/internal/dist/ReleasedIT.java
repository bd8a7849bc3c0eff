package dev.conjugo.internal.dist;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.conjugo.api.Kind;
import dev.conjugo.api.Parameter;
import dev.conjugo.internal.core.plugin.InstalledPart;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.loader.PluginLoader;
import dev.conjugo.internal.study.results.StoredStudy;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What users wrote against each release, and what it stored, in today's product. Nothing under a release's folder may change. */
class ReleasedIT {
    private static final List<String> IDENTITY = List.of("method", "problem", "parameters", "n", "start", "status");

    /** What a release's fixtures need and give, besides the files that they hold. */
    record Expected(List<String> pluginOptions, List<String> summary, String page, String programOutput) {}

    private static final Map<String, Expected> EXPECTED = Map.of(
            "0.1.0",
            new Expected(
                    List.of("--executor", "old-executor"),
                    List.of("held out", "Rounding noise", "Claimed for"),
                    "rows beside ours",
                    """
                    converged 3.0
                    converged 3.0
                    converged 3.0
                    cancelled
                    true
                    """),
            "0.2.0",
            new Expected(List.of(), List.of("2 diverged", "psnr", "decay: the least f"), "data:image/png", """
                    [2.0, 0.0] [1] [0]
                    true
                    converged true 2
                    converged true 3
                    f-change true 3
                    condition-met true 3
                    condition-met true 3
                    converged true 3
                    converged true 3
                    """));

    @TempDir
    static Path home;

    private static Cli cli;

    @BeforeAll
    static void install() throws IOException {
        Checkout.install(home);
        cli = Cli.brief(home);
    }

    static Stream<Path> releases() {
        return Stream.of(Checkout.RELEASED.toFile().listFiles((parent, name) -> name.matches("[\\d.]+")))
                .map(File::toPath)
                .sorted();
    }

    static Expected expectedOf(Path release) {
        return EXPECTED.get(release.getFileName().toString());
    }

    static Path apiOf(Path release) {
        return release.resolveSibling("api-" + release.getFileName() + ".jar");
    }

    private static List<Path> filesIn(Path folder, String ending) {
        return Stream.of(folder.toFile().listFiles((parent, name) -> name.endsWith(ending)))
                .map(File::toPath)
                .sorted()
                .toList();
    }

    /** Counts may move with Java's version or a correction, but not what was run, how it ended, or at which minimum. */
    private static void assertAlike(Path actual, Path recorded) throws IOException {
        List<Map<String, String>> now = Cli.rows(actual);
        List<Map<String, String>> then = Cli.rows(recorded);
        assertThat(now).as(recorded.toString()).isNotEmpty().hasSameSizeAs(then);
        for (int i = 0; i < then.size(); i++) {
            Map<String, String> row = now.get(i);
            assertThat(row).containsKeys(then.get(i).keySet().toArray(String[]::new));
            assertThat(IDENTITY.stream().map(row::get))
                    .containsExactlyElementsOf(
                            IDENTITY.stream().map(then.get(i)::get).toList());
            if (row.get("status").equals("converged")) {
                assertThat(Double.parseDouble(row.get("f")))
                        .as(row.toString())
                        .isCloseTo(Double.parseDouble(then.get(i).get("f")), within(1e-5));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsPluginsCompileAndItsJarAndStudiesRun(Path release) throws Exception {
        JarMaker maker = new JarMaker("released")
                .manifest("Plugin-Requires", ">=" + release.getFileName())
                .resource("META-INF/conjugo/presets.yaml", Files.readString(release.resolve("plugins/presets.yaml")));
        for (Path source : filesIn(release.resolve("plugins"), ".java")) {
            maker.source(source.getFileName().toString().replace(".java", ""), Files.readString(source));
        }
        maker.writeTo(home.resolve("compiled-today.jar"));
        maker.against(apiOf(release));
        String plugins = Files.createDirectory(home.resolve("plugins-" + release.getFileName()))
                .toString();
        cli.run("check", maker.writeTo(Path.of(plugins, "released.jar")).toString())
                .succeeded();

        String ran = "ran-" + release.getFileName() + "/";
        assertThat(filesIn(release.resolve("studies"), ".yaml")).isNotEmpty();
        for (Path study : filesIn(release.resolve("studies"), ".yaml")) {
            String name = study.getFileName().toString().replace(".yaml", "");
            List<String> command = new ArrayList<>(List.of("run", study.toString(), "--out", ran + name));
            if (name.equals("plugins")) {
                command.addAll(List.of("--plugins", plugins));
                command.addAll(expectedOf(release).pluginOptions());
            }
            assertThat(cli.run(command.toArray(String[]::new)).succeeded().err())
                    .isEmpty();
            assertAlike(home.resolve(ran + name + "/results.csv"), study.resolveSibling(name + ".results.csv"));
        }
        assertThat(home.resolve(ran + "plugins/solved.txt")).content().startsWith("Solved:");
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsResultsOpenWholeAndRunAgain(Path release) throws Exception {
        Path stored = release.resolve("results");
        String out = "opened-" + release.getFileName();
        assertThat(cli.run("report", stored.toString(), "--out", out)
                        .succeeded()
                        .prose())
                .contains(expectedOf(release).summary());
        assertThat(home.resolve(out).resolve("report.html"))
                .content()
                .contains(expectedOf(release).page());
        assertHolds(home.resolve(out), stored);
        try (Stream<Path> files = Files.walk(stored)) {
            assertThat(files.filter(file ->
                            Files.isRegularFile(file) && !file.getParent().equals(stored)))
                    .as("its traces, points, pictures and inputs")
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(home.resolve(out).resolve(stored.relativize(file)))
                            .hasSameBinaryContentAs(file));
        }
        cli.run("run", stored.resolve("study.yaml").toString(), "--out", out, "--set", "report.files=none")
                .succeeded();
        assertAlike(home.resolve(out).resolve("results.csv"), stored.resolve("results.csv"));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsShardsMerge(Path release) throws Exception {
        String out = "merged-" + release.getFileName();
        assertThat(cli.run(
                                "report",
                                release.resolve("shard-2").toString(),
                                release.resolve("shard-1").toString(),
                                "--out",
                                out)
                        .succeeded()
                        .err())
                .isEmpty();
        assertAlike(home.resolve(out).resolve("results.csv"), release.resolve("studies/stop.results.csv"));
    }

    /** Every cell, though later versions may add columns. */
    private static void assertHolds(Path opened, Path stored) throws IOException {
        assertThat(StoredStudy.read(opened).runs())
                .isEqualTo(StoredStudy.read(stored).runs());
        List<Map<String, String>> then = Cli.rows(stored.resolve("results.csv"));
        assertThat(Cli.rows(opened.resolve("results.csv"))).zipSatisfy(then, (now, old) -> {
            // Java 19 changed how a few doubles are spelt.
            old.keySet().removeAll(List.of("f", "gnorm", "psnr", "ssim"));
            assertThat(now).containsAllEntriesOf(old);
        });
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsProgramCompilesAndRuns(Path release) throws Exception {
        String classPath = Stream.of(Checkout.JAR.getParent(), home.resolve("plugins"))
                .map(jars -> jars + File.separator + "*")
                .collect(joining(File.pathSeparator));
        String classes = home.resolve("program-" + release.getFileName()).toString();
        // Its source must compile against today's classes. What runs is compiled last, against the release's own.
        for (Path api : List.of(Checkout.RELEASED.resolve("api.jar"), apiOf(release))) {
            String source = release.resolve("Program.java").toString();
            assertThat(ToolProvider.getSystemJavaCompiler()
                            .run(null, null, null, "-cp", api.toString(), "-d", classes, source))
                    .isZero();
        }
        assertThat(Cli.program(
                                home,
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString())
                        .run("-cp", classPath + File.pathSeparator + classes, "Program")
                        .succeeded()
                        .out()
                        .lines())
                .containsExactlyElementsOf(
                        expectedOf(release).programOutput().lines().toList());
    }

    @Test
    void everyCommandFlagAndNameStaysAndNewOnesAreRecorded() throws Exception {
        Path file = Checkout.RELEASED.resolve("names.txt");
        Set<String> current = new TreeSet<>(flags());
        current.addAll(installedNames());
        assertThat(Files.readAllLines(file).stream().filter(name -> !current.contains(name)))
                .as("released names that are gone")
                .isEmpty();
        if (Boolean.getBoolean("released.update")) {
            Files.write(file, current);
        }
        current.removeAll(Set.copyOf(Files.readAllLines(file)));
        assertThat(current)
                .as("new names. To keep them for good, run with -Dreleased.update")
                .isEmpty();
    }

    private static List<String> flags() throws Exception {
        return Pattern.compile("(?s)function _picocli_conjugo_(\\w+)\\(\\).*?flag_opts=\"(.*?)\".*?arg_opts=\"(.*?)\"")
                .matcher(cli.run("completion").succeeded().out())
                .results()
                .flatMap(command -> Pattern.compile("-[\\w-]+")
                        .matcher(command.group(2) + " " + command.group(3))
                        .results()
                        .map(flag -> "command " + command.group(1) + " " + flag.group()))
                .toList();
    }

    private static List<String> installedNames() {
        Registry registry = PluginLoader.load(List.of(home.resolve("plugins")));
        List<String> names = new ArrayList<>();
        registry.presetNames().forEach(name -> names.add("preset " + name));
        registry.suites().keySet().forEach(name -> names.add("suite " + name));
        for (Kind kind : Kind.values()) {
            registry.names(kind).forEach(name -> names.add(kind.key() + " " + name));
            for (InstalledPart installed : registry.parts(kind)) {
                for (Parameter<?> parameter : installed.part().parameters()) {
                    String key = kind.key() + " " + installed.part().name() + " " + parameter.name();
                    names.add(key);
                    parameter.choices().forEach(choice -> names.add(key + " " + choice));
                }
            }
        }
        return names;
    }
}
