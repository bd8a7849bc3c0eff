package dev.conjugo.internal.benchmarks.evaluations;

import static java.util.stream.Collectors.joining;

import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.input.yaml.Node;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Runs methods on every suite whose problems are at hand, and prints the manual's tables of evaluations. */
public final class EvaluationBenchmark {
    private final Registry registry;
    private final Node methods;
    private final List<Path> sifFolders;
    private final Consumer<String> out;

    EvaluationBenchmark(Registry registry, Node methods, List<Path> sifFolders, Consumer<String> out) {
        this.registry = registry;
        this.methods = methods;
        this.sifFolders = sifFolders;
        this.out = out;
    }

    /** The methods are as under a study's {@code methods}. */
    public static void print(Registry registry, Node methods) {
        List<Path> folders = folders(Objects.requireNonNullElse(System.getenv("MASTSIF"), ""));
        EvaluationBenchmark benchmark = new EvaluationBenchmark(registry, methods, folders, System.out::println);
        for (Suite suite : Suite.values()) {
            benchmark.print(suite);
        }
    }

    /** They are separated as in {@code PATH}. */
    static List<Path> folders(String list) {
        return Pattern.compile(File.pathSeparator, Pattern.LITERAL)
                .splitAsStream(list)
                .filter(folder -> !folder.isBlank())
                .map(Path::of)
                .toList();
    }

    void print(Suite suite) {
        paragraph(List.of("### " + suite.title));
        List<TestCase> cases = suite.cases();
        SuiteRun run = new SuiteRun(registry, methods);
        for (TestCase each : cases) {
            if (suite.needsSifFiles) {
                run.runSif(each, sifFolders);
            } else {
                run.runBundled(each);
            }
        }
        if (run.missing().size() == cases.size()) {
            paragraph(List.of("Skipped all " + cases.size() + " problems, as MASTSIF "
                    + (sifFolders.isEmpty() ? "is not set." : "names no folder with their SIF files.")));
            return;
        }
        printSkipped(run.missing(), cases.size(), "for want of a SIF file under MASTSIF");
        printSkipped(run.resized(), cases.size(), "where the SIF file gives another n than the peers had");
        if (!run.results().isEmpty()) {
            ScoreTable score = new ScoreTable(run.results(), suite.peers());
            paragraph(score.table());
            paragraph(score.losses());
        }
    }

    private void printSkipped(List<TestCase> skipped, int total, String reason) {
        if (!skipped.isEmpty()) {
            paragraph(List.of("Skipped " + skipped.size() + " of " + total + " problems, " + reason + ": "
                    + skipped.stream().map(TestCase::problem).collect(joining(", ")) + "."));
        }
    }

    private void paragraph(List<String> lines) {
        if (!lines.isEmpty()) {
            lines.forEach(out);
            out.accept("");
        }
    }
}
