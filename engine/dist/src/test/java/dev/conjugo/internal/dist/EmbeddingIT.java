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
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Separate Maven projects with the manual's dependency, as separate jars and merged into one. */
class EmbeddingIT {
    private static final String CLASSES = "app/target/classes";
    private static final String LIBRARIES = "app/target/dependency/*";
    private static final String FORMULA = "dot(g, y)/dot(d, y)";
    private static final String STRICT = "<compilerArgs><arg>-Xlint:all</arg><arg>-Werror</arg></compilerArgs>";

    /** Minimises with each method named. A jar among them goes into a context class loader. */
    private static final String PROBE = """
            import dev.conjugo.*;
            import java.net.*;
            public class Probe {
                @interface OfItsOwn {}
                @OfItsOwn
                public static void main(String[] words) throws Exception {
                    for (String word : words) {
                        if (word.endsWith(".jar")) {
                            URL[] jar = {new java.io.File(word).toURI().toURL()};
                            Thread.currentThread().setContextClassLoader(new URLClassLoader(jar));
                            continue;
                        }
                        Result result = Conjugo.minimize(x -> x[0] * x[0] + x[0], new double[1], Options.defaults().method(word));
                        System.out.println(word + (result.converged() ? " works" : " " + result));
                    }
                }
            }""";

    private static final String PROVIDER = """
            import dev.conjugo.api.*;
            import java.util.List;
            @org.pf4j.Extension
            public class Mine implements PartProvider {
                public List<Part<?>> parts() { return List.of(%s); }
            }""".formatted(JarMaker.beta("mine", "0"));

    @TempDir
    static Path folder;

    /** As 'mvn install' would, but into a repository that the test can throw away. */
    private static void install(Path source) throws IOException {
        String pom = Files.readString(source.resolve("pom.xml"));
        Matcher module = Pattern.compile("<module>(.*)</module>").matcher(pom);
        while (module.find()) {
            install(source.resolve(module.group(1)));
        }
        Matcher own = Pattern.compile("(?m)^  <artifactId>(.*)</artifactId>").matcher(pom);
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

    /**
     * Three programs: the manual's, beside a plugin with only the common file names; one with a part of its own, which
     * names no annotation processor; and a module with a part and a PF4J dependency of its own.
     */
    @BeforeAll
    static void build() throws Exception {
        install(Checkout.ROOT);
        Path plain = Files.createDirectories(folder.resolve("repository/a/plain/1"));
        Files.writeString(plain.resolve("plain-1.pom"), pom("plain", ""));
        JarMaker.withBeta("plain")
                .resource("META-INF/conjugo/presets.yaml", "plain-preset: {pipeline: {direction: plain}}")
                .writeTo(plain.resolve("plain-1.jar"));
        Matcher manual = Pattern.compile("(?s)```xml\\R(.*?)```.*?```java\\R(.*?)```.*?```xml\\R(.*?)```")
                .matcher(Files.readString(Checkout.ROOT.resolve("docs/embedding.md")));
        assertThat(manual.find()).isTrue();
        String minimize = "<minimizeJar>true</minimizeJar>";
        writeProgram(
                "app",
                manual.group(1)
                        + "<dependency><groupId>a</groupId><artifactId>plain</artifactId><version>1</version></dependency>",
                STRICT,
                shade("fat", "") + shade("small", minimize) + shade("filtered", minimize + manual.group(3)));
        Files.writeString(folder.resolve("app/src/main/java/Example.java"), manual.group(2));
        // From version 23, javac looks for processors only when asked.
        String discovery = Runtime.version().feature() >= 23 ? "<proc>full</proc>" : "";
        writeProgram("own", manual.group(1), STRICT + discovery, shade("fat", ""));
        Files.writeString(folder.resolve("own/src/main/java/Mine.java"), PROVIDER);
        writeModularProgram(manual.group(1));
        Files.writeString(
                folder.resolve("pom.xml"),
                pom(
                        "all",
                        "<packaging>pom</packaging><modules><module>app</module><module>own</module>"
                                + "<module>modular</module></modules>"));
        Files.writeString(
                folder.resolve("settings.xml"),
                "<settings><mirrors><mirror><id>here</id><mirrorOf>*</mirrorOf><url>"
                        + Path.of(System.getProperty("conjugo.repository")).toUri()
                        + "</url></mirror></mirrors></settings>");
        Cli maven = Cli.program(
                folder, "mvn", "-B", "-s", "settings.xml", "-Dmaven.repo.local=" + folder.resolve("repository"));
        maven.environment.put("MAVEN_OPTS", Cli.QUICK_JIT);
        maven.run("package", "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy-dependencies")
                .succeeded();
    }

    private static void writeModularProgram(String conjugo) throws IOException {
        String pf4j = "<groupId>org.pf4j</groupId><artifactId>pf4j</artifactId><version>3.16.1</version>";
        writeProgram(
                "modular",
                conjugo + "<dependency>" + pf4j + "</dependency>",
                "<annotationProcessorPaths><path>" + pf4j + "</path></annotationProcessorPaths>",
                "");
        Path sources = folder.resolve("modular/src/main/java");
        Files.delete(sources.resolve("Probe.java"));
        Files.writeString(
                sources.resolve("module-info.java"),
                "module mine { requires dev.conjugo; requires dev.conjugo.api; requires org.pf4j; exports mine; }");
        Path mine = Files.createDirectory(sources.resolve("mine"));
        Files.writeString(mine.resolve("Probe.java"), "package mine;" + PROBE);
        Files.writeString(mine.resolve("Mine.java"), "package mine;" + PROVIDER);
    }

    private static String pom(String artifact, String body) {
        return "<project><modelVersion>4.0.0</modelVersion><groupId>a</groupId><artifactId>" + artifact
                + "</artifactId><version>1</version>" + body + "</project>";
    }

    private static String shade(String classifier, String settings) {
        return """
                <execution><id>%1$s</id><goals><goal>shade</goal></goals>
                  <configuration><outputFile>${project.basedir}/%1$s.jar</outputFile>%2$s</configuration>
                </execution>""".formatted(classifier, settings);
    }

    /** The build plugins have the checkout's versions, as its repository is the only one here. */
    private static void writeProgram(String name, String dependencies, String compiler, String shading)
            throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve(name + "/src/main/java")).resolve("Probe.java"), PROBE);
        Files.writeString(folder.resolve(name + "/pom.xml"), pom(name, """
                <properties><maven.compiler.release>17</maven.compiler.release></properties>
                <dependencies>%s</dependencies>
                <build><plugins>
                  <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
                  <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.6</version></plugin>
                  <plugin><artifactId>maven-jar-plugin</artifactId><version>3.5.1</version></plugin>
                  <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version>
                    <configuration>%s</configuration></plugin>
                  <plugin><artifactId>maven-shade-plugin</artifactId><version>3.6.2</version>
                    <executions>%s</executions></plugin>
                </plugins></build>""".formatted(dependencies, compiler, shading)));
    }

    private static Cli java(String... classPath) {
        return javaWith("-cp", classPath);
    }

    private static Cli javaWith(String pathOption, String... path) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return Cli.program(folder, java, Cli.QUICK_JIT, pathOption, String.join(File.pathSeparator, path));
    }

    @Test
    void oneDependencyIsEnoughAndLeavesNoTraceInTheBuild() throws Exception {
        assertThat(folder.resolve("app/target/dependency").toFile().list())
                .noneMatch(jar -> jar.matches("(picocli|logback|junit|maven|conjugo-loader).*"));
        assertThat(folder.resolve("app/target/classes/META-INF")).doesNotExist();
        Cli.Result result = java(CLASSES, LIBRARIES).run("Example").succeeded();
        assertThat(result.out())
                .startsWith("converged")
                .containsPattern("\\[(1\\.0(000\\d*)?|0\\.9999\\d*), (1\\.0(000\\d*)?|0\\.9999\\d*)]");
        assertThat(result.err()).isEmpty();
    }

    @Test
    void theManualsOwnMethodPrintsWhatItSays() throws Exception {
        Matcher manual = Pattern.compile("(?s)## Your own method.*?```java\\R(.*?)```\\s*```\\R(.*?)```")
                .matcher(Files.readString(Checkout.ROOT.resolve("docs/embedding.md")));
        assertThat(manual.find()).isTrue();
        Files.writeString(folder.resolve("OwnMethod.java"), manual.group(1));
        assertThat(java(LIBRARIES)
                        .run("-Duser.language=en", "-Duser.country=US", "OwnMethod.java")
                        .succeeded()
                        .out())
                .isEqualToNormalizingNewlines(manual.group(2));
    }

    @ParameterizedTest
    @CsvSource({"app/fat.jar, plain-preset", "own/fat.jar, mine", "app/filtered.jar, cg"})
    void aMergedJarHoldsEveryPlugin(String jar, String method) throws Exception {
        assertWorks(java(jar), "auto", FORMULA, method);
    }

    @Test
    void aProgramWithItsOwnPf4jRunsOnEitherPath() throws Exception {
        String jar = "modular/target/modular-1.jar";
        String libraries = "modular/target/dependency";
        Cli.Result asModule = javaWith("-p", jar, libraries)
                .run("--add-modules", "ALL-MODULE-PATH", "-m", "mine/mine.Probe", "mine", FORMULA);
        Cli.Result asClasses = java(jar, libraries + "/*").run("mine.Probe", "mine", FORMULA);
        for (Cli.Result result : List.of(asModule, asClasses)) {
            assertThat(result.succeeded().out().lines()).containsExactly("mine works", FORMULA + " works");
        }
    }

    @Test
    void aMergedJarWorksUnpackedToo() throws Exception {
        Cli.program(folder, "unzip", "-q", "app/fat.jar", "-d", "unpacked")
                .run()
                .succeeded();
        assertWorks(java("unpacked"), "auto", FORMULA, "plain-preset");
    }

    private static void assertWorks(Cli java, String... methods) throws Exception {
        Cli.Result result =
                java.run(Stream.concat(Stream.of("Probe"), Stream.of(methods)).toArray(String[]::new));
        assertThat(result.succeeded().out().lines())
                .containsExactlyElementsOf(
                        Stream.of(methods).map(method -> method + " works").toList());
        assertThat(result.err()).isEmpty();
    }

    @Test
    void aMinimizedJarNamesTheCause() throws Exception {
        assertThat(java("app/small.jar").run("Probe", "auto").err())
                .contains("small.jar lacks the class ", "minimizeJar", "dev.conjugo:*");
    }

    @Test
    void aPluginInTheContextClassLoaderIsFoundAfterAFirstRunWithoutIt() throws Exception {
        new JarMaker("late")
                .provider("Late", "", JarMaker.beta("late", "0"))
                .resource("META-INF/conjugo/presets.yaml", "late-preset: {pipeline: {direction: late}}")
                .writeTo(folder.resolve("late.jar"));
        assertThat(java(CLASSES, LIBRARIES)
                        .run("Probe", "plain", "late.jar", "late-preset")
                        .succeeded()
                        .out()
                        .lines())
                .containsExactly("plain works", "late-preset works");
    }

    @Test
    void theEarlierEntryOfTheClassPathKeepsAName() throws Exception {
        new JarMaker("rival")
                .resource("META-INF/", "")
                .resource("META-INF/conjugo/presets.yaml", "cg: {pipeline: {direction: from-the-rival}}")
                .writeTo(folder.resolve("rival.jar"));
        assertWorks(java(CLASSES, LIBRARIES, "rival.jar"), "cg");
        assertThat(java("rival.jar", CLASSES, LIBRARIES).run("Probe", "cg").err())
                .contains("'from-the-rival'");
    }

    @Test
    void anOldSnakeYamlIsNamed() throws Exception {
        Cli.maven(Files.createDirectory(folder.resolve("old")))
                .run(
                        "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy",
                        "-Dartifact=org.yaml:snakeyaml:1.30",
                        "-DoutputDirectory=.")
                .succeeded();
        assertThat(java("old/*", CLASSES, LIBRARIES)
                        .run("Probe", "auto")
                        .err()
                        .lines()
                        .findFirst()
                        .orElseThrow())
                .contains("Conjugo needs SnakeYAML 2.0 or newer");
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
