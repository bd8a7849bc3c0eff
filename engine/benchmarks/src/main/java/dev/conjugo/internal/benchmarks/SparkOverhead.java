package dev.conjugo.internal.benchmarks;

import static dev.conjugo.internal.benchmarks.Quantiles.median;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Whole commands, locally and on the cluster that the property {@code master} names, alternately. */
final class SparkOverhead {
    private static final int ROUNDS = 3;
    private static final int FEW = 200;
    private static final int MANY = 100_000;

    private final String master = System.getProperty("master", "local[*]");

    void print() throws IOException, InterruptedException {
        Markdown.row("| Study | Local, s | Spark, s | Difference, s |");
        Markdown.row("|---|---|---|---|");
        double few = difference(String.format(Locale.ROOT, "%,d runs that stop at their start", FEW), empty(FEW));
        double many = difference(String.format(Locale.ROOT, "%,d such runs", MANY), empty(MANY));
        difference(
                "4,040 real runs",
                "{methods: [hs, prp+, hz, dk], problems: [{suite: classic}, {suite: andrei}], sizes: [1200],"
                        + " starts: {perturb: 1.0e-12, count: 10}, stop: {iterations: 2000}, report: {files: none}}");
        Markdown.row(
                "%nSpark adds %.1f s to a study, and %.3f ms to each run.", few, 1000 * (many - few) / (MANY - FEW));
    }

    private static String empty(int runs) {
        return "{methods: hs, problems: booth, starts: {perturb: 1, count: " + runs
                + "}, stop: {iterations: 0}, report: {files: none}}";
    }

    private double difference(String title, String study) throws IOException, InterruptedException {
        Path file = Files.writeString(
                Files.createDirectories(Path.of("target", "spark-overhead")).resolve("study.yaml"), study);
        double[] local = new double[ROUNDS];
        double[] spark = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            local[round] = seconds(file);
            spark[round] = seconds(file, "--executor", "spark", "--master", master);
        }
        Markdown.row("| %s | %.1f | %.1f | %.1f |", title, median(local), median(spark), median(spark) - median(local));
        return median(spark) - median(local);
    }

    private static double seconds(Path study, String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                "./conjugo",
                "run",
                study.toString(),
                "--fresh",
                "--out",
                study.resolveSibling("results").toString()));
        command.addAll(List.of(options));
        long began = System.nanoTime();
        int exit = new ProcessBuilder(command)
                .inheritIO()
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        if (exit != 0) {
            throw new IOException(command + " ended with " + exit);
        }
        return (System.nanoTime() - began) / 1e9;
    }
}
