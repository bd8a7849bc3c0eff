package dev.conjugo.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.conjugo.internal.core.plugin.Version;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
        Path target = Files.createDirectory(folder.resolve("my tools"));
        Cli.program(target, "unzip", "-q", Checkout.ZIP.toString()).run().succeeded();
        return target.resolve("conjugo-" + Version.CURRENT);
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
    void theManualsPluginAndItsTestWorkAsPrinted() throws Exception {
        Path script = unpack().resolve("bin/conjugo");
        Cli.launcher(folder, script).run("new-plugin", "damped").succeeded();
        Path project = folder.resolve("damped");
        Matcher code = Pattern.compile("(?s)```java\\R(.*?)```.*?```yaml\\R(.*?)```.*?```java\\R(.*?)```")
                .matcher(Files.readString(script.resolveSibling("../docs/plugins.md")));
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
        assertThat(Cli.maven(project).run("package").succeeded().out())
                .containsPattern("Tests run: 5, .* in example.DampedPrpTest");
        assertThat(Cli.launcher(project, script)
                        .run("solve", "ext-rosenbrock", "--method", "damped", "--plugins", "target")
                        .succeeded()
                        .out())
                .contains("direction damped-prp(mu=0.5)", "restart powell", "converged");
    }

    @Test
    void aCloneBuildsItselfAndRunsTheQuickStart() throws Exception {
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
        Cli cli = Cli.launcher(folder.resolve("clone"), folder.resolve("clone/conjugo"));
        cli.environment.put(
                "MAVEN_OPTS", Cli.QUICK_JIT + " -Dmaven.repo.local=" + System.getProperty("conjugo.repository"));
        Cli.Result result = cli.run("run", "config/quickstart.yaml").succeeded();
        assertThat(result.err().lines()).singleElement().asString().startsWith("Building Conjugo");
        assertThat(folder.resolve("clone/results/quickstart/report.html")).isNotEmptyFile();
    }
}
