package dev.conjugo.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs Conjugo as a process, in a scratch folder that is also the user's home. */
final class Cli {
    static final String QUICK_JIT = "-XX:TieredStopAtLevel=1";
    static final String MAVEN_OPTIONS = QUICK_JIT + " -Dmaven.repo.local=" + System.getProperty("conjugo.repository");

    /** What a process left behind. */
    record Result(int exit, String out, String err) {
        /** The output with its lines unwrapped. */
        String prose() {
            return out.replaceAll("\\s+", " ");
        }

        Result succeeded() {
            assertThat(exit).as(out + err).isZero();
            return this;
        }
    }

    private final Path folder;
    private final List<String> command;
    final Map<String, String> environment = new HashMap<>();

    private Cli(Path folder, List<String> command) {
        this.folder = folder;
        this.command = command;
    }

    static Cli program(Path folder, String... command) {
        return new Cli(folder, List.of(command));
    }

    static Cli maven(Path folder) {
        Cli maven = program(folder, "mvn", "-B");
        maven.environment.put("MAVEN_OPTS", MAVEN_OPTIONS);
        return maven;
    }

    static Cli launcher(Path folder, Path script) {
        return new Cli(folder, List.of(script.toString()));
    }

    /** With the plugins of {@code folder/plugins}. */
    static Cli java(Path folder, String... options) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.add("-Dconjugo.home=" + folder);
        command.addAll(List.of(options));
        command.addAll(List.of("-jar", Checkout.JAR.toString()));
        return new Cli(folder, command);
    }

    /** Likewise, for commands that are done before the optimising compiler would pay. {@link ReproducibilityIT} shows that no number changes. */
    static Cli brief(Path folder, String... options) {
        return java(
                folder,
                Stream.concat(Stream.of(QUICK_JIT, "-XX:+UseSerialGC"), Stream.of(options))
                        .toArray(String[]::new));
    }

    private ProcessBuilder builder(String... arguments) {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(command.stream(), Stream.of(arguments)).toList())
                .directory(folder.toFile());
        builder.environment()
                .keySet()
                .removeIf(name -> name.matches("(CONJUGO|SPARK)_.*")
                        || name.equals("MASTSIF")
                        || name.matches("_?(JDK_)?JAVA_.*OPT.*"));
        builder.environment().put("HOME", folder.toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().putAll(environment);
        return builder;
    }

    /** Without waiting for it, or keeping its output. */
    Process start(String... arguments) throws IOException {
        return builder(arguments)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    /** Without waiting for it, and with all its output in a file. */
    Process startLogged(Path log, String... arguments) throws IOException {
        return builder(arguments)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    Result run(String... arguments) throws IOException, InterruptedException {
        Path out = Files.createTempFile("out", ".txt");
        Path err = Files.createTempFile("err", ".txt");
        Process process = builder(arguments)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("the process ended")
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        Result result = new Result(process.exitValue(), Files.readString(out), Files.readString(err));
        Files.delete(out);
        Files.delete(err);
        return result;
    }

    /** The rows of a results.csv, as maps without the column of seconds. */
    List<Map<String, String>> results(String resultFolder) throws IOException {
        return rows(folder.resolve(resultFolder).resolve("results.csv"));
    }

    static List<Map<String, String>> rows(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        String[] header = lines.get(0).split(",", -1);
        return lines.stream()
                .skip(1)
                .map(line -> {
                    String[] cells = line.split(",(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)", -1);
                    Map<String, String> row = new LinkedHashMap<>();
                    IntStream.range(0, header.length).forEach(i -> row.put(header[i], cells[i]));
                    assertThat(row.remove("seconds")).isNotEmpty();
                    return row;
                })
                .toList();
    }
}
