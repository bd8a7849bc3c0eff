package dev.conjugo.internal.plugins.spark;

import dev.conjugo.internal.plugins.spark.submitted.Jars;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An installation of Spark, or a bare folder of its jars. */
record SparkHome(Path folder) {
    /** Where the build puts Spark's jars, beside the plugin's own. */
    private static final String BUILT = "spark-home";

    static SparkHome find(Optional<Path> given) {
        Optional<Path> named = given.or(() -> Optional.ofNullable(System.getenv("SPARK_HOME"))
                .filter(text -> !text.isBlank())
                .map(Path::of));
        if (named.isPresent()) {
            return Optional.of(new SparkHome(named.get()))
                    .filter(SparkHome::isUsable)
                    .orElseThrow(() -> SparkParts.HOME.refuse(
                            (given.isPresent() ? "is " : "is SPARK_HOME, ") + named.get() + ", which holds no Spark"));
        }
        Stream<Path> onPath = Pattern.compile(File.pathSeparator)
                .splitAsStream(Objects.requireNonNullElse(System.getenv("PATH"), ""))
                .map(entry -> Path.of(entry).resolveSibling(""))
                .filter(Path::isAbsolute);
        return Stream.concat(
                        onPath.map(SparkHome::new).filter(home -> home.script().isPresent()),
                        Stream.of(new SparkHome(Jars.of(SparkHome.class).resolveSibling(BUILT)))
                                .filter(SparkHome::isUsable))
                .findFirst()
                .orElseThrow(() -> SparkParts.HOME.refuse(
                        "is needed, as no Spark was found. Set SPARK_HOME, or put spark-submit on the PATH"));
    }

    private boolean isUsable() {
        return script().isPresent() || launcherJar().isPresent();
    }

    private Optional<Path> script() {
        return Optional.of(
                        folder.resolve("bin").resolve(File.separatorChar == '\\' ? "spark-submit.cmd" : "spark-submit"))
                .filter(Files::isExecutable);
    }

    private Optional<Path> launcherJar() {
        return Stream.of(folder.resolve("jars"), folder)
                .flatMap(place -> Stream.ofNullable(place.toFile().listFiles()))
                .flatMap(Stream::of)
                .filter(file -> file.getName().matches("spark-launcher_.*\\.jar"))
                .map(file -> file.toPath().toAbsolutePath())
                .findFirst();
    }

    /** The script if there is one, as it reads the site's settings. */
    List<String> submitCommand() throws IOException {
        if (script().isPresent()) {
            return List.of(script().get().toString());
        }
        Path launcher = launcherJar().orElseThrow();
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(moduleOptions(launcher).split(" ", -1)));
        command.addAll(
                List.of("-cp", launcher.getParent() + File.separator + "*", "org.apache.spark.deploy.SparkSubmit"));
        return command;
    }

    /** What this version of Spark needs opened in the JDK. */
    private static String moduleOptions(Path launcher) throws IOException {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {launcher.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            return String.valueOf(loader.loadClass("org.apache.spark.launcher.JavaModuleOptions")
                    .getMethod("defaultModuleOptions")
                    .invoke(null));
        } catch (ReflectiveOperationException failure) {
            throw new IOException(launcher + " is from a Spark that is too old for Java 17", failure);
        }
    }
}
