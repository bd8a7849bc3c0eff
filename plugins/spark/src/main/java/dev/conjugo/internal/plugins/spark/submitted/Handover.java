package dev.conjugo.internal.plugins.spark.submitted;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;

/**
 * What {@code spark-submit conjugo-spark.jar run STUDY.yaml} starts. It runs Conjugo with the same settings, and
 * Conjugo submits its own driver, so the two ways of starting cannot differ.
 */
public final class Handover {
    private static final int BAD_INPUT = 2;
    /** They describe this application, not the driver. */
    private static final Pattern OWN_SETTINGS =
            Pattern.compile("spark\\.(jars|repl\\.local\\.jars|app\\.(submitTime|startTime)|submit\\..*)");

    private Handover() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length == 0
                || !System.getProperty("spark.submit.deployMode", "client").equals("client")) {
            System.err.println("error: write spark-submit [--master URL] conjugo-spark.jar run STUDY.yaml [OPTIONS]."
                    + " The deploy mode must be 'client', as the results come back to this machine.");
            System.exit(BAD_INPUT);
        }
        Path jar = Jars.of(Handover.class);
        List<String> command = new ArrayList<>(List.of(launcher(jar), "run"));
        command.addAll(List.of(arguments).subList(arguments[0].equals("run") ? 1 : 0, arguments.length));
        command.addAll(List.of(
                "--executor",
                "{name: spark, properties: '" + writeSettings().toString().replace("'", "''") + "'}"));
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
        builder.environment()
                .putIfAbsent(
                        "SPARK_HOME", String.valueOf(Jars.of(SparkConf.class).getParent()));
        Process conjugo;
        try {
            conjugo = builder.start();
        } catch (IOException absent) {
            System.err.println(
                    "error: Conjugo was not found. Submit the jar from its plugins folder, or put 'conjugo' on the PATH.");
            System.exit(BAD_INPUT);
            return;
        }
        Runtime.getRuntime().addShutdownHook(new Thread(conjugo::destroy));
        System.exit(conjugo.waitFor());
    }

    /** The launcher of the installation or checkout whose plugins folder holds the jar, or else the one on the PATH. */
    private static String launcher(Path jar) {
        Path home = jar.resolveSibling("..").normalize();
        return Stream.of(File.separatorChar == '\\' ? "bin/conjugo.cmd" : "bin/conjugo", "conjugo")
                .map(home::resolve)
                .filter(Files::isRegularFile)
                .map(Path::toString)
                .findFirst()
                .orElse("conjugo");
    }

    /** In a file that only this user can read, as they may hold secrets. */
    private static Path writeSettings() throws IOException {
        Properties settings = new Properties();
        System.getProperties().stringPropertyNames().stream()
                .filter(key ->
                        key.startsWith("spark.") && !OWN_SETTINGS.matcher(key).matches())
                .forEach(key -> settings.setProperty(key, System.getProperty(key)));
        settings.remove("spark.app.name", Handover.class.getName());
        Path file = Files.createTempFile("conjugo-spark", ".properties");
        file.toFile().deleteOnExit();
        try (Writer out = Files.newBufferedWriter(file)) {
            settings.store(out, null);
        }
        return file;
    }
}
