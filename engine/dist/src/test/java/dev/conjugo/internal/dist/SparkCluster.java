package dev.conjugo.internal.dist;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A standalone master and its workers, as processes on 127.0.0.1, from the jars that the build has resolved. */
final class SparkCluster implements AutoCloseable {
    static final Path HOME = Checkout.ROOT.resolve("plugins/spark-home");
    static final Map<String, String> ENVIRONMENT =
            Map.of("SPARK_LOCAL_IP", "127.0.0.1", "SPARK_LOCAL_HOSTNAME", "127.0.0.1", "SPARK_SCALA_VERSION", "2.13");

    private final Path folder;
    private final List<Process> processes = new ArrayList<>();

    SparkCluster(Path folder) {
        this.folder = folder;
    }

    /** One of Spark's main classes, with what it needs opened in the JDK. */
    static Cli command(Path folder, String mainClass) {
        Cli cli = Cli.program(
                folder,
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "-Dspark.master.rest.enabled=false",
                "-cp",
                HOME.resolve("jars") + File.separator + "*",
                mainClass);
        cli.environment.putAll(ENVIRONMENT);
        return cli;
    }

    /** Returns its URL. */
    String startMaster() throws Exception {
        start("master", "org.apache.spark.deploy.master.Master");
        return await("master", "Starting Spark master at (spark://127\\.0\\.0\\.1:\\d+)");
    }

    Process startWorker(String name, String master) throws IOException {
        return start(
                name,
                "org.apache.spark.deploy.worker.Worker",
                "--cores",
                "1",
                "--memory",
                "1g",
                "--work-dir",
                name + "-work",
                master);
    }

    private Process start(String name, String mainClass, String... options) throws IOException {
        Cli cli = command(folder, mainClass);
        cli.environment.put("SPARK_HOME", HOME.toString());
        Process process = cli.startLogged(
                folder.resolve(name + ".log"),
                Stream.concat(Stream.of("--host", "127.0.0.1", "--port", "0", "--webui-port", "0"), Stream.of(options))
                        .toArray(String[]::new));
        processes.add(process);
        return process;
    }

    /** The first group of the pattern, once it is in that process's log. */
    String await(String name, String pattern) throws Exception {
        for (int tenths = 0; tenths < 1800 && processes.get(0).isAlive(); tenths++) {
            Matcher found = Pattern.compile(pattern).matcher(log(name));
            if (found.find()) {
                return found.group(1);
            }
            Thread.sleep(100);
        }
        throw new AssertionError(pattern + " is not in: " + log(name));
    }

    private String log(String name) throws IOException {
        return new String(Files.readAllBytes(folder.resolve(name + ".log")), UTF_8);
    }

    /** As when its machine fails: with its executors, and without notice. */
    static void kill(Process process) {
        List<ProcessHandle> all = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    @Override
    public void close() {
        processes.forEach(SparkCluster::kill);
    }
}
