package dev.conjugo.internal.cli;

import static java.util.stream.Collectors.joining;

import dev.conjugo.api.Report;
import dev.conjugo.api.RunRecord;
import dev.conjugo.api.Status;
import dev.conjugo.internal.core.pipeline.ConfiguredPart;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.study.plan.Shard;
import dev.conjugo.internal.study.results.Row;
import dev.conjugo.internal.study.results.StoredStudy;
import dev.conjugo.internal.study.run.FinishedStudy;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/** A finished study in one screen: each method's pipeline, its totals, how its other runs ended, and the reports' verdict. */
final class Summary {
    private static final int MOST_ERRORS_SHOWN = 5;

    private final Report.Results results;
    private final List<Report.Method> methods;

    private Summary(Report.Results results) {
        this.results = results;
        methods = results.methods();
    }

    /** Prints the summary and writes the reports. Says whether all of them succeeded. */
    static boolean conclude(
            StoredStudy stored, Path folder, List<ConfiguredPart> reports, Registry registry, PrintWriter out) {
        FinishedStudy study = new FinishedStudy(stored, folder, registry, line -> out.println(Table.printable(line)));
        new Summary(study).print(out);
        BestPoints.print(stored, folder, out);
        boolean written = study.writeReports(reports);
        out.println("Results are in " + folder);
        return written;
    }

    static void concludeShard(Shard shard, List<? extends RunRecord> runs, Path folder, PrintWriter out) {
        String others = otherEndings(runs);
        out.println("Shard " + shard + " solved "
                + runs.stream().filter(Summary::isSolved).count() + " of its " + runs.size() + " runs"
                + (others.isEmpty() ? "" : " (" + others + ")") + ".");
        printErrors(runs, out);
        out.println("Results are in " + folder + ". To merge the shards, give all their folders to 'conjugo report'.");
    }

    private void print(PrintWriter out) {
        Table pipelines = new Table("ll");
        Set<String> grids = new HashSet<>();
        for (Report.Method method : methods) {
            if (method.grid().map(grids::add).orElse(true)) {
                pipelines.add(method.label(), method.pipeline());
                method.grid()
                        .ifPresent(grid ->
                                pipelines.add("", "The other settings of " + grid + " differ as their labels say."));
            }
        }
        pipelines.print(out, "");
        out.println();
        printTotals(out);
        printErrors(results.runs(), out);
        MeasureTables.print(
                results.runs(), methods.stream().map(Report.Method::label).toList(), out);
    }

    private static void printErrors(List<? extends RunRecord> runs, PrintWriter out) {
        runs.stream()
                .filter(run -> run.status() == Status.ERROR)
                .map(RunRecord::message)
                .distinct()
                .limit(MOST_ERRORS_SHOWN)
                .forEach(message -> out.println("error: " + Table.printable(message)));
    }

    private void printTotals(PrintWriter out) {
        Map<Object, Integer> solvers = new HashMap<>();
        results.runs().forEach(run -> solvers.merge(Row.caseOf(run), isSolved(run) ? 1 : 0, Integer::sum));
        int common = Collections.frequency(solvers.values(), methods.size());
        Map<String, List<RunRecord>> byMethod =
                results.runs().stream().collect(Collectors.groupingBy(RunRecord::method));
        Table table = new Table("lrrrrrrl");
        boolean allSolved = results.runs().stream().allMatch(Summary::isSolved);
        table.add(
                "method",
                "solved",
                "iterations",
                "f_evals",
                "g_evals",
                "restarts",
                "seconds",
                allSolved ? "" : "unsolved");
        for (Report.Method method : methods) {
            List<RunRecord> all = byMethod.getOrDefault(method.label(), List.of());
            List<RunRecord> shared = all.stream()
                    .filter(run -> solvers.getOrDefault(Row.caseOf(run), 0) == methods.size())
                    .toList();
            table.add(
                    method.label(),
                    all.stream().filter(Summary::isSolved).count() + "/" + all.size(),
                    total(shared, RunRecord::iterations),
                    total(shared, RunRecord::valueEvaluations),
                    total(shared, RunRecord::gradientEvaluations),
                    total(shared, RunRecord::restarts),
                    String.format(
                            Locale.ROOT,
                            "%.2f",
                            shared.stream().mapToDouble(RunRecord::seconds).sum()),
                    otherEndings(all));
        }
        table.print(out, "");
        out.println();
        out.println("Totals cover the " + common + " of " + solvers.size() + " cases that every method solved."
                + (results.hasFairTimes() ? "" : " Times are rough, as the study has no warm-up."));
    }

    private static boolean isSolved(RunRecord run) {
        return run.status().isSolved();
    }

    private static long total(List<? extends RunRecord> runs, ToLongFunction<RunRecord> count) {
        return runs.stream().mapToLong(count).sum();
    }

    private static String otherEndings(List<? extends RunRecord> runs) {
        Map<Status, Integer> counts = new EnumMap<>(Status.class);
        runs.stream().filter(run -> !isSolved(run)).forEach(run -> counts.merge(run.status(), 1, Integer::sum));
        return counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey().key())
                .collect(joining(", "));
    }
}
