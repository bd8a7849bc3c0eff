package dev.conjugo.internal.benchmarks.evaluations;

import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.core.solve.Observer;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.input.yaml.YamlWriter;
import dev.conjugo.internal.study.file.StudyReader;
import dev.conjugo.internal.study.plan.Run;
import dev.conjugo.internal.study.plan.Study;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs methods on cases as {@code conjugo run} would, under the peers' rule, and keeps the counts. */
final class SuiteRun {
    private static final Map<String, Object> STOP = Map.of(
            "gradient", Attempt.TOLERANCE,
            "norm", "inf",
            "cost", Attempt.BUDGET,
            "cost-per-variable", Attempt.BUDGET_PER_VARIABLE);

    private final Registry registry;
    private final Node methods;
    private final Map<String, Map<TestCase, Attempt>> attempts = new LinkedHashMap<>();
    private final List<TestCase> missing = new ArrayList<>();
    private final List<TestCase> resized = new ArrayList<>();

    /** The methods are as under a study's {@code methods}. */
    SuiteRun(Registry registry, Node methods) {
        this.registry = registry;
        this.methods = methods;
    }

    void runBundled(TestCase testCase) {
        run(testCase, Map.of("problems", List.of(testCase.problem()), "sizes", List.of(testCase.n())));
    }

    /** The first folder that has the problem's file is taken. */
    void runSif(TestCase testCase, List<Path> folders) {
        Optional<Path> file = folders.stream()
                .map(folder -> folder.resolve(testCase.problem() + ".SIF"))
                .filter(Files::isRegularFile)
                .findFirst();
        if (file.isEmpty()) {
            missing.add(testCase);
            return;
        }
        Map<String, Object> problem = new LinkedHashMap<>();
        problem.put("sif", file.get().toAbsolutePath().toString());
        if (!testCase.parameter().isEmpty()) {
            String[] setting = testCase.parameter().split("=", 2);
            problem.put("parameters", Map.of(setting[0], Integer.parseInt(setting[1])));
        }
        run(testCase, Map.of("problems", List.of(problem)));
    }

    /** Each case is a study of its own, so that only one problem is in memory at a time. */
    private void run(TestCase testCase, Map<String, Object> problemKeys) {
        Study study = new StudyReader(registry)
                .read(YamlWriter.toNode(problemKeys)
                        .mapping("a study")
                        .with("methods", methods)
                        .with("stop", YamlWriter.toNode(STOP)));
        if (study.cases().get(0).n() != testCase.n()) {
            resized.add(testCase);
            return;
        }
        for (Run run : study.runs()) {
            attempts.computeIfAbsent(run.method(), label -> new LinkedHashMap<>())
                    .put(testCase, Attempt.of(run.execute(Observer.NONE), testCase.n()));
        }
    }

    /** For each method in the order written, or none if no case was run. */
    List<Results> results() {
        return attempts.entrySet().stream()
                .map(method -> new Results("`" + method.getKey() + "`", method.getValue()))
                .toList();
    }

    /** The cases that were skipped for want of a file. */
    List<TestCase> missing() {
        return missing;
    }

    /** The cases that were skipped because the file has another n than the peers met. */
    List<TestCase> resized() {
        return resized;
    }
}
