package dev.conjugo.internal.cli;

import static java.util.stream.Collectors.joining;

import dev.conjugo.internal.core.bounds.Bounds;
import dev.conjugo.internal.core.plugin.ProblemOutputs;
import dev.conjugo.internal.core.solve.Observer;
import dev.conjugo.internal.core.solve.Outcome;
import dev.conjugo.internal.input.yaml.Scalars;
import dev.conjugo.internal.study.plan.Run;
import dev.conjugo.internal.study.plan.Study;
import dev.conjugo.internal.study.results.Row;
import dev.conjugo.internal.study.results.Trace;
import dev.conjugo.internal.study.run.HeapBudget;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "solve",
        customSynopsis = "conjugo solve PROBLEM [OPTIONS]",
        description = {
            "Minimise one function: a formula, a test problem or a SIF file.",
            "This prints why the run ended, the value f, the point x and the work done. The exit code"
                    + " is 0 if the problem was solved, and 1 if the run ended in another way."
        },
        footer = {
            "%nExamples:",
            "  conjugo solve \"(a - 3)^2 + 10*(b - a^2)^2\" --start a=0,b=0",
            "  conjugo solve ext-rosenbrock --n 100 --direction prp+ --restart powell --gradient 1e-6",
            "%nManual: docs/command-line.md, docs/formulas.md and docs/data.md"
        })
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class SolveCommand implements Callable<Integer> {
    private static final int MOST_ENTRIES_SHOWN = 10;
    private static final int MOST_UNKNOWNS_SHOWN = 100;
    private static final String THE_REST = "… (--json prints all)";
    private static final int FEWEST_STEPS_JUDGED = 20;
    private static final double NEARLY_ALL = 0.9;

    /** Where a variable ended among its bounds. */
    private enum Position {
        FREE("no", ""),
        LOWER("lower", " (on its lower bound)"),
        UPPER("upper", " (on its upper bound)"),
        FIXED("fixed", " (fixed)");

        final String key;
        final String mark;

        Position(String key, String mark) {
            this.key = key;
            this.mark = mark;
        }

        static Position of(Outcome outcome, int i) {
            Bounds bounds = outcome.bounds();
            double[] x = outcome.progress().x;
            if (bounds.isNone() || i >= x.length || bounds.room(i, x[i]) != 0) {
                return FREE;
            }
            return bounds.fixes(i) ? FIXED : x[i] == bounds.lower().get(i) ? LOWER : UPPER;
        }
    }

    @ParentCommand
    private ConjugoCommand conjugo;

    @Mixin
    private SolveOptions options;

    @Mixin
    private Threads threads;

    @Mixin
    private SolveFiles files;

    @Option(
            names = "--json",
            order = OptionHeadings.OUTPUT,
            description = "Print the result as JSON, with every entry of the point.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        Study study = options.toStudy(conjugo.installation().registryWithWarnings());
        study.notes().forEach(note -> conjugo.err().println(Table.printable(note)));
        HeapBudget.requireEachRunFits(study);
        Run run = study.runs().get(0);
        List<String> unknowns = run.testCase().unknowns();
        files.check(run.testCase(), options.boundFiles());
        int threadCount = threads.count();
        Optional<Trace> trace = files.openTrace();
        Outcome outcome = execute(run, trace, threadCount);
        if (outcome.cause() != null) {
            LoggerFactory.getLogger(SolveCommand.class).debug("The run ended here", outcome.cause());
        }
        ProblemOutputs outputs = new ProblemOutputs(run.testCase().problem());
        double[] x = outcome.progress().x;
        Map<String, Double> measures = x.length == 0 ? Map.of() : outputs.measures(x);
        Optional<byte[]> picture = x.length == 0 ? Optional.empty() : files.pictureToSave(outputs, x);
        if (json) {
            Map<String, Object> fields = Row.of(run, outcome, measures).cells();
            fields.put("pipeline", run.pipeline().toYaml());
            fields.put("x", outcome.progress().x);
            if (!unknowns.isEmpty()) {
                fields.put("unknowns", byName(unknowns, outcome.progress().x));
            }
            if (!outcome.bounds().isNone()) {
                fields.put(
                        "on_bound",
                        IntStream.range(0, outcome.progress().x.length)
                                .mapToObj(i -> Position.of(outcome, i).key)
                                .toList());
            }
            Json.println(fields, conjugo.out());
        } else {
            print(run, outcome, measures, picture.isEmpty(), conjugo.out());
        }
        warnOfRestarts(outcome);
        if (!outputs.faults().isEmpty()) {
            conjugo.err()
                    .println(Table.printable(
                            outputs.describeFaults(run.testCase().configured().installed())));
        }
        try {
            files.save(outcome, picture, unknowns, options.start(), conjugo.err());
        } finally {
            trace.ifPresent(files::closeTrace);
        }
        return outcome.status().isSolved() ? Main.DONE : Main.FAILED;
    }

    private Outcome execute(Run run, Optional<Trace> trace, int threadCount) {
        CtrlC signal = new CtrlC();
        Observer tracer = trace.<Observer>map(file -> file).orElse(Observer.NONE);
        try (signal;
                StatusLine line = new StatusLine(conjugo.err())) {
            return run.executeWatched(
                    at -> {
                        tracer.iterated(at);
                        if (line.isDue()) {
                            line.draw(width -> String.format(
                                    Locale.ROOT,
                                    "iteration %d, f %.6g, gnorm %.2g, %.0f s",
                                    at.iterations,
                                    at.f,
                                    at.gradientNorm,
                                    line.seconds()));
                        }
                    },
                    threadCount);
        }
    }

    private void warnOfRestarts(Outcome outcome) {
        if (outcome.progress().iterations >= FEWEST_STEPS_JUDGED
                && outcome.progress().restarts >= NEARLY_ALL * outcome.progress().iterations) {
            conjugo.err()
                    .println(
                            "The method restarted in " + outcome.progress().restarts + " of its "
                                    + outcome.progress().iterations
                                    + " steps, so its direction was hardly used. --trace shows why. A more exact line search may help."
                                    + " If you typed the restart rule, note that d is the previous direction, and dnew the new one.");
        }
    }

    /** A run that failed before its first point has names and no values. */
    private static Map<String, Double> byName(List<String> unknowns, double[] x) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (int i = 0; i < unknowns.size(); i++) {
            values.put(unknowns.get(i), i < x.length ? x[i] : Double.NaN);
        }
        return values;
    }

    private static void addPoint(Table table, List<String> unknowns, Outcome outcome) {
        double[] x = outcome.progress().x;
        if (unknowns.isEmpty()) {
            String entries = Arrays.stream(x)
                    .limit(MOST_ENTRIES_SHOWN)
                    .mapToObj(Scalars::format)
                    .collect(joining(", "));
            table.add("x", entries + (x.length > MOST_ENTRIES_SHOWN ? ", " + THE_REST : ""));
            return;
        }
        List<String> shown = unknowns.subList(0, Math.min(unknowns.size(), MOST_UNKNOWNS_SHOWN));
        for (int i = 0; i < shown.size(); i++) {
            table.add(
                    i == 0 ? "unknowns" : "",
                    shown.get(i) + " = " + Scalars.format(i < x.length ? x[i] : Double.NaN)
                            + Position.of(outcome, i).mark);
        }
        if (shown.size() < unknowns.size()) {
            table.add("", THE_REST);
        }
    }

    /** The default's many settings mean nothing to someone who only wants a minimum. */
    private String describeMethod(Run run) {
        return options.namesNoStage() && !conjugo.isVerbose()
                ? run.method() + ", the default (--verbose shows its settings)"
                : run.pipeline().describe();
    }

    private void print(Run run, Outcome outcome, Map<String, Double> measures, boolean showsPoint, PrintWriter out) {
        Table table = new Table("ll");
        table.add("problem", run.testCase().label() + ", n = " + run.testCase().n());
        table.add("method", describeMethod(run));
        table.add("status", outcome.status().key() + ". " + outcome.message());
        table.add("f", Scalars.format(outcome.progress().f));
        table.add("gnorm", Scalars.format(outcome.progress().gradientNorm));
        measures.forEach((name, value) -> table.add(name, Scalars.format(value)));
        if (showsPoint) {
            addPoint(table, run.testCase().unknowns(), outcome);
        }
        table.add("iterations", outcome.progress().iterations);
        table.add("f_evals", outcome.progress().valueEvaluations);
        table.add("g_evals", outcome.progress().gradientEvaluations);
        table.add("restarts", outcome.progress().restarts);
        table.add("seconds", String.format(Locale.ROOT, "%.3f", outcome.seconds()));
        table.print(out, "");
    }
}
