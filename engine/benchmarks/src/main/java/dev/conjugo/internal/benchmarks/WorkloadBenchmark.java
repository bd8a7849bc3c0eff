package dev.conjugo.internal.benchmarks;

import dev.conjugo.internal.benchmarks.workloads.Workload;
import dev.conjugo.internal.benchmarks.workloads.Workloads;
import dev.conjugo.internal.core.pipeline.Pipeline;
import dev.conjugo.internal.input.InputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The cost and the warm time of a solution, for each method on each workload. */
final class WorkloadBenchmark {
    private WorkloadBenchmark() {}

    static void print() {
        int rounds = Integer.getInteger("rounds", 5);
        if (rounds < 1) {
            throw new InputException("-Drounds must be at least 1");
        }
        Map<String, Pipeline> methods = Methods.pipelines(Engine.installedPlugins(), Methods.chosen());
        List<Workload> workloads = Workloads.all();
        // This pass is for the JIT, which should see every workload and method before any is timed.
        workloads.forEach(workload -> fastestRuns(methods, workload, 1));

        Markdown.row(
                "| Workload | n | Method | Solved | Iterations | Values | Gradients | Cost | Time, ms | Outside the objective | f |");
        Markdown.row("|---|---|---|---|---|---|---|---|---|---|---|");
        Map<String, List<WorkloadRun>> runs = new LinkedHashMap<>();
        for (Workload workload : workloads) {
            fastestRuns(methods, workload, rounds).forEach((label, run) -> {
                printRun(workload, label, run);
                runs.computeIfAbsent(label, absent -> new ArrayList<>()).add(run);
            });
        }
        Markdown.row("");
        printMeans(runs);
    }

    /** The methods take turns, so that the machine's drift hits all alike. */
    private static Map<String, WorkloadRun> fastestRuns(Map<String, Pipeline> methods, Workload workload, int rounds) {
        Map<String, WorkloadRun> fastest = new LinkedHashMap<>();
        for (int round = 0; round < rounds; round++) {
            methods.forEach((label, method) -> fastest.merge(
                    label, WorkloadRun.of(method, workload), (a, b) -> a.seconds() <= b.seconds() ? a : b));
        }
        return fastest;
    }

    private static void printRun(Workload workload, String label, WorkloadRun run) {
        Markdown.row(
                "| `%s` | %,d | `%s` | %s | %,d | %,d | %,d | %,d | %,.1f | %.0f%% | %.7g |",
                workload.name(),
                workload.n(),
                label,
                run.isSolved() ? "yes" : "no: " + run.status(),
                run.iterations(),
                run.values(),
                run.gradients(),
                run.cost(),
                1000 * run.seconds(),
                100 * run.solverShare(),
                run.f());
    }

    private static void printMeans(Map<String, List<WorkloadRun>> runs) {
        Map.Entry<String, List<WorkloadRun>> first = runs.entrySet().iterator().next();
        Markdown.row(
                "| Method | Solved, of %d | Cost over `%2$s`'s | Time over `%2$s`'s |",
                first.getValue().size(), first.getKey());
        Markdown.row("|---|---|---|---|");
        runs.forEach((label, own) -> Markdown.row(
                "| `%s` | %d | %s | %s |",
                label,
                own.stream().filter(WorkloadRun::isSolved).count(),
                meanRatio(own, first.getValue(), WorkloadRun::cost),
                meanRatio(own, first.getValue(), WorkloadRun::seconds)));
    }

    /** The geometric mean over the workloads that both solve, or "none". */
    static String meanRatio(List<WorkloadRun> own, List<WorkloadRun> base, ToDoubleFunction<WorkloadRun> measure) {
        return IntStream.range(0, own.size())
                .filter(i -> own.get(i).isSolved() && base.get(i).isSolved())
                .mapToDouble(i -> Math.log(measure.applyAsDouble(own.get(i)) / measure.applyAsDouble(base.get(i))))
                .average()
                .stream()
                .mapToObj(mean -> String.format(Locale.ROOT, "%.2f", Math.exp(mean)))
                .findFirst()
                .orElse("none");
    }
}
