package dev.conjugo.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conjugo.internal.core.plugin.Version;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A separate Maven project with the manual's dependency and program. */
class EmbeddingIT {
    private static final List<String> MODULES = List.of(
            "",
            "plugins",
            "plugin-api",
            "engine/core",
            "engine/embedded",
            "plugins/directions",
            "plugins/line-searches",
            "plugins/restarts",
            "plugins/solvers",
            "plugins/formula");

    @TempDir
    Path folder;

    /** As 'mvn install' would, but into a repository that the test can throw away. */
    private void install(String module) throws IOException {
        Path source = Checkout.ROOT.resolve(module);
        Matcher own = Pattern.compile("(?m)^  <artifactId>(.*)</artifactId>")
                .matcher(Files.readString(source.resolve("pom.xml")));
        assertThat(own.find()).isTrue();
        String versioned = own.group(1) + "-" + Version.CURRENT;
        Path target = Files.createDirectories(
                folder.resolve("repository/dev/conjugo/" + own.group(1) + "/" + Version.CURRENT));
        Files.copy(source.resolve("pom.xml"), target.resolve(versioned + ".pom"));
        Optional<Path> jar = Stream.of("target/" + versioned, "target/" + own.group(1), "../" + own.group(1))
                .map(name -> source.resolve(name + ".jar"))
                .filter(Files::exists)
                .findFirst();
        if (jar.isPresent()) {
            Files.copy(jar.get(), target.resolve(versioned + ".jar"));
        }
    }

    @Test
    void oneDependencyIsEnough() throws Exception {
        for (String module : MODULES) {
            install(module);
        }
        Matcher manual = Pattern.compile("(?s)```xml\\R(.*?)```.*?```java\\R(.*?)```")
                .matcher(Files.readString(Checkout.ROOT.resolve("docs/embedding.md")));
        assertThat(manual.find()).isTrue();
        Files.writeString(
                Files.createDirectories(folder.resolve("src/main/java")).resolve("Example.java"), manual.group(2));
        Files.writeString(folder.resolve("pom.xml"), """
                <project><modelVersion>4.0.0</modelVersion><groupId>a</groupId><artifactId>b</artifactId><version>1</version>
                  <properties><maven.compiler.release>17</maven.compiler.release></properties>
                  <dependencies>%s</dependencies>
                </project>""".formatted(manual.group(1)));
        Files.writeString(
                folder.resolve("settings.xml"),
                "<settings><mirrors><mirror><id>here</id><mirrorOf>*</mirrorOf><url>"
                        + Path.of(System.getProperty("conjugo.repository")).toUri()
                        + "</url></mirror></mirrors></settings>");
        Cli.program(folder, "mvn", "-B", "-s", "settings.xml", "-Dmaven.repo.local=" + folder.resolve("repository"))
                .run(
                        "org.apache.maven.plugins:maven-compiler-plugin:3.16.0:compile",
                        "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy-dependencies")
                .succeeded();
        assertThat(folder.resolve("target/dependency").toFile().list())
                .noneMatch(jar -> jar.matches("(picocli|logback|junit).*"));
        Cli.Result result = Cli.program(
                        folder,
                        Path.of(System.getProperty("java.home"), "bin", "java").toString())
                .run("-cp", "target/classes" + File.pathSeparator + "target/dependency/*", "Example")
                .succeeded();
        assertThat(result.out())
                .startsWith("converged")
                .containsPattern("\\[(1.0000|0.9999)\\d*, (1.0000|0.9999)\\d*]");
        assertThat(result.err()).isEmpty();
    }

    @Test
    void cgSolvesTenMillionVariablesInAGigabyte() throws Exception {
        Checkout.install(folder);
        assertThat(Cli.java(folder, "-Xmx1g", "-XX:+UseParallelGC")
                        .run("solve", "ext-rosenbrock", "--n", "1e7", "--method", "cg", "--threads", "2")
                        .succeeded()
                        .out())
                .contains("n = 10000000", "converged");
    }
}
