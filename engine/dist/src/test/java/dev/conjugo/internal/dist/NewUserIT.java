package dev.conjugo.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The two ways to get Conjugo, each from outside the checkout. */
@DisabledOnOs(OS.WINDOWS)
class NewUserIT {
    @TempDir
    Path folder;

    private Path unpack() throws Exception {
        return Checkout.unpack(Files.createDirectory(folder.resolve("my tools")));
    }

    @Test
    void aGeneratedPluginIsBuiltDroppedInAndRun() throws Exception {
        Path home = unpack();
        assertThat(Files.readString(home.resolve("bin/conjugo.cmd"))).contains("lib\\conjugo.jar\" %*\r\n");
        Path work = Files.createDirectory(folder.resolve("work"));
        Path link = Files.createSymbolicLink(
                work.resolve("link"), Path.of("..").resolve(folder.relativize(home.resolve("bin/conjugo"))));
        Cli cli = Cli.launcher(work, link);
        cli.run("new-plugin", "My Béta").succeeded();
        Path project = work.resolve("My Béta");
        assertThat(project.resolve("lib/conjugo-plugin-api-sources.jar")).isNotEmptyFile();
        assertThat(Cli.maven(project).run("package").succeeded().out())
                .contains("Tests run: 5, Failures: 0, Errors: 0, Skipped: 0")
                .doesNotContain("[WARNING]");

        Files.copy(project.resolve("target/my-beta.jar"), home.resolve("plugins/my-beta.jar"));
        assertThat(cli.run("check", "my-beta").succeeded().prose()).contains("it differs from each", "mu matters");
        assertThat(cli.run("run", "My Béta/study.yaml").succeeded().out()).contains("direction my-beta(mu=0.5)");
        assertThat(cli.results("results/study").stream()
                        .filter(row -> row.get("method").equals("my-beta")))
                .filteredOn(row -> row.get("status").equals("converged"))
                .hasSizeGreaterThan(30);
        assertThat(work.resolve("results/study/report.html")).isNotEmptyFile();

        assertThat(cli.run("new-plugin", "again", "--name", "My-Beta").err()).contains("belongs to plugin my-beta");
        assertThat(cli.run("new-plugin", "My Béta", "--name", "other").err()).contains("is not empty");
        assertThat(work.resolve("again")).doesNotExist();
    }

    @Test
    void aGeneratedPluginWithAShadedLibraryRunsFromItsTargetFolder() throws Exception {
        Path script = unpack().resolve("bin/conjugo");
        Cli.launcher(folder, script).run("new-plugin", "spectral").succeeded();
        Path project = folder.resolve("spectral");
        Path pom = project.resolve("pom.xml");
        Files.writeString(
                pom, Files.readString(pom).replace("</dependencies>", """
                        <dependency><groupId>org.ow2.asm</groupId><artifactId>asm</artifactId><version>9.11.1</version></dependency>
                        </dependencies>""").replace("</plugins>", """
                        <plugin><artifactId>maven-shade-plugin</artifactId><version>3.6.2</version>
                          <executions><execution><goals><goal>shade</goal></goals></execution></executions>
                        </plugin></plugins>"""));
        try (Stream<Path> files = Files.walk(project.resolve("src/main/java"))) {
            Path source = files.filter(Files::isRegularFile).findFirst().orElseThrow();
            Files.writeString(
                    source,
                    Files.readString(source)
                            .replace("parts() {", "parts() { org.objectweb.asm.Type.getType(int.class);"));
        }
        Cli.maven(project).run("package", "-Dmaven.test.skip").succeeded();
        assertThat(project.resolve("target/original-spectral.jar")).exists();
        assertThat(project.resolve("target/classes/META-INF/conjugo/plugins/spectral/extensions.idx"))
                .hasSameTextualContentAs(project.resolve("target/classes/META-INF/extensions.idx"));
        Cli.Result result = Cli.launcher(project, script)
                .run("solve", "booth", "--method", "spectral", "--plugins", "target")
                .succeeded();
        assertThat(result.out()).contains("direction spectral", "converged");
        assertThat(result.err()).isEmpty();
    }

    @Test
    void theUsersChoiceOfCollectorStartsAndLeavesAClassArchive() throws Exception {
        Path home = unpack();
        Cli cli = Cli.launcher(folder, home.resolve("bin/conjugo"));
        cli.environment.put("JAVA_TOOL_OPTIONS", "-XX:+UseSerialGC");
        cli.run("list", "restarts").succeeded();
        Path archive;
        try (Stream<Path> files = Files.list(home.resolve("lib"))) {
            archive = files.filter(file -> file.toString().endsWith(".jsa"))
                    .findFirst()
                    .orElseThrow();
        }
        assertThat(archive).isNotEmptyFile();

        // As a failure of two days ago would have left it.
        Files.delete(archive);
        Files.setLastModifiedTime(
                Files.createFile(archive), FileTime.from(Instant.now().minus(Duration.ofDays(2))));
        Files.writeString(folder.resolve("options"), "-XX:+UseSerialGC");
        for (Map.Entry<String, String> options : Map.of("_JAVA_OPTIONS", "-XX:+UseSerialGC", "JAVA_OPTS", "@options")
                .entrySet()) {
            cli.environment.clear();
            cli.environment.put(options.getKey(), options.getValue());
            assertThat(cli.run("solve", "booth").succeeded().out()).contains("converged");
        }
        assertThat(archive).isNotEmptyFile();
    }

    @Test
    void theSlurmScriptFindsTheLauncherOfTheZip() throws Exception {
        Path home = unpack();
        Path script = home.resolve("config/examples/slurm-array.sh");
        Path study = Files.writeString(folder.resolve("s.yaml"), "{methods: [hs, fr], problems: booth}");
        // Slurm runs a copy, in the folder from which it was submitted.
        Map<Path, Path> scriptsByFolder = Map.of(home, Files.copy(script, folder.resolve("copy")), folder, script);
        for (Map.Entry<Path, Path> each : scriptsByFolder.entrySet()) {
            Cli task = Cli.program(each.getKey(), "sh", each.getValue().toString());
            task.environment.put("SLURM_ARRAY_TASK_ID", "1");
            task.run(study.toString(), "2").succeeded();
            assertThat(task.results("results/s-shard-1-of-2")).hasSize(1);
        }
    }

    @Test
    void everyOtherTemplateBuildsAndPassesItsAuditUnderAnAwkwardName() throws Exception {
        Path script = unpack().resolve("bin/conjugo");
        Map<String, String> names =
                Map.of("direction", "3t+", "line-search", "step", "restart", "new", "problem", "1.10");
        StringBuilder modules = new StringBuilder();
        for (Map.Entry<String, String> each : names.entrySet()) {
            Cli.launcher(folder, script)
                    .run("new-plugin", each.getKey(), "--kind", each.getKey(), "--name", each.getValue())
                    .succeeded();
            modules.append("<module>").append(each.getKey()).append("</module>");
        }
        // One Maven for the four saves three starts.
        Files.writeString(
                folder.resolve("pom.xml"),
                "<project><modelVersion>4.0.0</modelVersion><groupId>a</groupId><artifactId>all</artifactId>"
                        + "<version>1</version><packaging>pom</packaging><modules>" + modules + "</modules></project>");
        Cli.maven(folder).run("package").succeeded();
        for (Map.Entry<String, String> each : names.entrySet()) {
            Cli cli = Cli.launcher(folder.resolve(each.getKey()), script);
            cli.run("check", each.getKey() + ":" + each.getValue(), "--plugins", "target")
                    .succeeded();
            assertThat(cli.run("run", "study.yaml", "--plugins", "target", "--set", "sizes=12")
                            .succeeded()
                            .out())
                    .doesNotContain(" 0/");
        }
    }

    @Test
    void theManualsPluginsAndTheirTestWorkAsPrinted() throws Exception {
        Path script = unpack().resolve("bin/conjugo");
        Cli.launcher(folder, script).run("new-plugin", "damped").succeeded();
        Path project = folder.resolve("damped");
        String page = Files.readString(script.resolveSibling("../docs/plugins.md"));
        Matcher code = Pattern.compile("(?s)```java\\R(.*?)```.*?```yaml\\R(.*?)```.*?```java\\R(.*?)```")
                .matcher(page);
        assertThat(code.find()).isTrue();
        List<String> files = List.of(
                "main/java/example/DampedPrp.java",
                "main/resources/META-INF/conjugo/presets.yaml",
                "test/java/example/DampedPrpTest.java");
        for (int i = 0; i < files.size(); i++) {
            Path file = project.resolve("src").resolve(files.get(i));
            Files.createDirectories(file.getParent());
            Files.writeString(file, code.group(i + 1));
        }
        String imports = code.group(1).substring(0, code.group(1).indexOf("@Extension"));
        Matcher further = Pattern.compile("(?s)```java\\R(@Extension.*?class (\\w+).*?)```")
                .matcher(page);
        while (further.find()) {
            Files.writeString(
                    project.resolve("src/main/java/example/" + further.group(2) + ".java"), imports + further.group(1));
        }
        assertThat(Cli.maven(project).run("package").succeeded().out())
                .containsPattern("Tests run: 26, .* in example.DampedPrpTest");
        String together = "{direction: damped-prp, line-search: halving, restart: barely-downhill}";
        assertThat(Cli.launcher(project, script)
                        .run("solve", "cosh-sum", "--method", together, "--plugins", "target")
                        .succeeded()
                        .out())
                .containsPattern("\nf +1000.0");
        assertThat(Cli.launcher(project, script)
                        .run("solve", "ext-rosenbrock", "--method", "damped", "--plugins", "target")
                        .succeeded()
                        .out())
                .contains("direction damped-prp(mu=0.5)", "restart powell", "converged");
    }

    @Test
    void aCloneBuildsItselfAndRunsTheReadmesFirstCommand() throws Exception {
        assumeTrue(Files.exists(Checkout.ROOT.resolve(".git")), "this is no git checkout");
        Cli.program(
                        folder,
                        "git",
                        "-c",
                        "safe.directory=*",
                        "clone",
                        "-q",
                        Checkout.ROOT.toUri().toString(),
                        "clone")
                .run()
                .succeeded();
        Matcher first = Pattern.compile("```sh\n(.*)").matcher(Files.readString(folder.resolve("clone/README.md")));
        assertThat(first.find()).isTrue();
        Cli shell = Cli.program(folder.resolve("clone"), "sh", "-c");
        shell.environment.put("MAVEN_OPTS", Cli.MAVEN_OPTIONS);
        Cli.Result result = shell.run(first.group(1)).succeeded();
        assertThat(result.err().lines()).singleElement().asString().startsWith("Building Conjugo");
        assertThat(folder.resolve("clone/results/quickstart/report.html")).isNotEmptyFile();
    }
}
