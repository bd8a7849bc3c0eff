package dev.conjugo.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** All the bad jars at once, beside the good ones, through the real command line. */
class BadJarsIT {
    @TempDir
    static Path home;

    private static Cli cli;
    private static String report;

    @BeforeAll
    static void install() throws Exception {
        Path plugins = Checkout.install(home);
        byte[] whole = Files.readAllBytes(plugins.resolve("conjugo-restarts.jar"));
        Files.write(plugins.resolve("a-corrupt.jar"), Arrays.copyOf(whole, whole.length / 2));
        Files.write(plugins.resolve("z-copy.jar"), whole);
        Files.writeString(Files.createDirectory(plugins.resolve("kept")).resolve("notes.txt"), "mine");
        Files.write(plugins.resolve("kept.zip"), whole);
        String logs = "(log() + step.dot(G, Y)) / step.dot(D, Y)";
        String logger =
                "static int log() { org.slf4j.LoggerFactory.getLogger(\"stranger\").warn(\"heard from the plugin\"); return 0; }";
        Map<String, JarMaker> jars = new TreeMap<>();
        jars.put("a-old", JarMaker.withBeta("twin").manifest("Plugin-Version", "1.9.0"));
        jars.put("b-new", JarMaker.withBeta("twin").manifest("Plugin-Version", "1.10.0"));
        jars.put("a-short", JarMaker.withBeta("short").manifest("Plugin-Version", "1.9"));
        jars.put("b-snapshot", JarMaker.withBeta("short").manifest("Plugin-Version", "1.10-SNAPSHOT"));
        jars.put("c-short", JarMaker.withBeta("short").manifest("Plugin-Version", "1.10"));
        jars.put("draft", JarMaker.withBeta("draft").manifest("Plugin-Version", "1.0-SNAPSHOT"));
        jars.put("on-draft", JarMaker.withBeta("on-draft").manifest("Plugin-Dependencies", "draft@1.0-SNAPSHOT"));
        jars.put("on-release", JarMaker.withBeta("on-release").manifest("Plugin-Dependencies", "draft@>=1.0"));
        jars.put("newer-api", JarMaker.withBeta("newer-api").manifest("Plugin-Requires", ">=99.0.0"));
        jars.put("newer-java", JarMaker.withBeta("newer-java").forJava(99));
        jars.put(
                "with-api",
                JarMaker.withBeta("with-api")
                        .bundle(Checkout.library("conjugo-plugin-api"))
                        .bundle(Checkout.library("pf4j")));
        jars.put(
                "with-slf4j",
                new JarMaker("with-slf4j")
                        .provider("Beta", logger, JarMaker.beta("with-slf4j", logs))
                        .bundle(Checkout.library("slf4j-api")));
        jars.put(
                "no-manifest",
                JarMaker.withBeta("x")
                        .manifest("Plugin-Id", "")
                        .manifest("Plugin-Version", "")
                        .manifest("Plugin-Requires", ""));
        jars.put("no-id", JarMaker.withBeta("x").manifest("Plugin-Id", ""));
        jars.put("bad-requires", JarMaker.withBeta("bad-requires").manifest("Plugin-Requires", "soon!"));
        jars.put("orphan", JarMaker.withBeta("orphan").manifest("Plugin-Dependencies", "absent"));
        jars.put("picky", JarMaker.withBeta("picky").manifest("Plugin-Dependencies", "twin@>=2.0.0"));
        jars.put("hen", JarMaker.withBeta("hen").manifest("Plugin-Dependencies", "egg"));
        jars.put("egg", JarMaker.withBeta("egg").manifest("Plugin-Dependencies", "hen"));
        jars.put(
                "a-dependant", JarMaker.withBeta("dependant").manifest("Plugin-Dependencies", "twin@>=1.0.0, absent?"));
        jars.put("no-start", JarMaker.withBeta("no-start").manifest("Plugin-Class", "stranger.Absent"));
        jars.put("no-index", JarMaker.withBeta("no-index").resource("META-INF/extensions.idx", ""));
        jars.put(
                "half",
                JarMaker.withBeta("half").provider("Broken", "static final int N = Integer.parseInt(\"many\");", ""));
        jars.put("usurper", JarMaker.withBeta("usurper").provider("Thief", "", JarMaker.beta("hs", "0")));
        jars.put(
                "bad-preset",
                JarMaker.withBeta("bad-preset").resource("META-INF/conjugo/presets.yaml", "mine:\n  pipelin: {}"));
        jars.put("thrower", new JarMaker("thrower").provider("Beta", "", JarMaker.beta("thrower", "(new int[0])[1]")));
        for (Map.Entry<String, JarMaker> jar : jars.entrySet()) {
            jar.getValue().writeTo(plugins.resolve(jar.getKey() + ".jar"));
        }
        cli = Cli.brief(home);
        Cli.Result result = cli.run("plugins").succeeded();
        assertThat(result.err()).isEmpty();
        // One entry a jar: its remarks follow on indented lines.
        report = result.out().replaceAll("\\R +", " | ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "a-corrupt; failed; corrupt",
                "z-copy; skipped; duplicate id",
                "a-old; skipped; b-new.jar (version 1.10.0) is used instead",
                "b-new; loaded; 1.10.0",
                "a-short; skipped; c-short.jar (version 1.10) is used instead",
                "b-snapshot; skipped; c-short.jar (version 1.10) is used instead",
                "on-draft; loaded; on-draft",
                "on-release; failed; in version >=1.0, and found 1.0-SNAPSHOT",
                "newer-api; failed; needs the API version >=99.0.0",
                "newer-java; failed; built for Java 99",
                "with-api; loaded; bundles the Conjugo API",
                "with-slf4j; loaded; bundles SLF4J",
                "no-manifest; failed; has no manifest",
                "no-id; failed; has no Plugin-Id",
                "bad-requires; failed; is malformed",
                "orphan; failed; needs the plugin 'absent', which is not installed",
                "picky; failed; in version >=2.0.0, and found 1.10.0",
                "hen; failed; needs the plugin 'egg'",
                "egg; failed; needs the plugin 'hen'",
                "a-dependant; loaded; dependant",
                "no-start; failed; did not start",
                "no-index; failed; offers nothing",
                "half; partial; stranger.Broken failed: java.lang.NumberFormatException",
                "usurper; partial; direction 'hs' is ignored",
                "bad-preset; partial; presets.yaml:2: unknown key 'pipelin'"
            })
    void eachJarsFateIsShown(String jar, String state, String cause) {
        assertThat(report.lines().filter(line -> line.split("\\|", -1)[0].contains(File.separator + jar + ".jar")))
                .singleElement()
                .asString()
                .contains(" " + state + " ", cause);
    }

    @Test
    void theBundledJarsAreUnharmedAndOtherFilesUntouched() throws IOException {
        assertThat(report.lines().filter(line -> line.matches(".* loaded .*conjugo-[a-z-]+\\.jar")))
                .hasSameSizeAs(Checkout.bundledJars());
        assertThat(report.lines().filter(line -> line.contains("kept")))
                .singleElement()
                .asString()
                .contains(" failed ", "kept.zip", "only jars are loaded");
        assertThat(home.resolve("plugins/kept/notes.txt")).exists();
    }

    @Test
    void whatLoadedRunsAndWhatThrowsHarmsOnlyItsOwnRuns() throws Exception {
        Files.writeString(
                home.resolve("s.yaml"),
                "{methods: [hs, twin, with-api, with-slf4j, dependant, half, thrower], problems: booth}");
        Cli.Result result = cli.run("run", "s.yaml");
        List<Map<String, String>> rows = cli.results("results/s");
        assertThat(rows.subList(0, 6))
                .allSatisfy(row ->
                        assertThat(row).containsEntry("status", "converged").containsEntry("iterations", "2"));
        assertThat(rows.get(6).get("message")).contains("direction 'thrower'", "thrower.jar", "ArrayIndexOutOfBounds");
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.err())
                .contains("WARN: heard from the plugin", "a-corrupt.jar (failed)")
                .doesNotContain("\tat ");
        assertThat(cli.run("solve", "booth", "--method", "thrower", "--verbose").err())
                .contains("\tat stranger.Beta");
    }

    @Test
    void aStudyThatNeedsAFailedJarPointsAtIt() throws Exception {
        Cli.Result result = cli.run("solve", "booth", "--method", "newer-api");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).containsPattern("error: .*may be in a jar that did not load .*newer-api.jar");
    }
}
