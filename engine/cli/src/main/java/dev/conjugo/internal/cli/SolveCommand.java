package dev.conjugo.internal.cli;

import static java.util.stream.Collectors.joining;

import dev.conjugo.api.Status;
import dev.conjugo.internal.core.solve.Observer;
import dev.conjugo.internal.core.solve.Outcome;
import dev.conjugo.internal.core.yaml.Scalars;
import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.study.plan.PointFile;
import dev.conjugo.internal.study.plan.Run;
import dev.conjugo.internal.study.results.Columns;
import dev.conjugo.internal.study.results.Row;
import dev.conjugo.internal.study.results.Trace;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(name = "solve", description = "Minimise one problem. Exits with 1 unless it converges.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class SolveCommand implements Callable<Integer> {
    private static final int MOST_ENTRIES_SHOWN = 10;

    @ParentCommand
    private ConjugoCommand conjugo;

    @Mixin
    private SolveOptions options;

    @Mixin
    private Threads threads;

    @Option(names = "--trace", paramLabel = "FILE", description = "Write a CSV row for each iteration.")
    private @Nullable Path traceFile;

    @Option(names = "--save", paramLabel = "FILE", description = "Write the point, which --start can read.")
    private @Nullable Path pointFile;

    @Option(names = "--json", description = "Print the result, with the whole point, as JSON.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        Run run = options.toRun(conjugo.installation().registryWithWarnings());
        if (pointFile != null
                && (PointFile.wouldDestroy(pointFile)
                        || Files.isDirectory(pointFile)
                        || !Files.isDirectory(pointFile.toAbsolutePath().resolveSibling("")))) {
            throw Place.argument("--save " + pointFile)
                    .error("name a new file or an earlier saved point, in a folder that exists");
        }
        Outcome outcome = traceFile == null ? run.execute(Observer.NONE, threads.count()) : traced(run, traceFile);
        if (outcome.cause() != null) {
            LoggerFactory.getLogger(SolveCommand.class).debug("The run ended here", outcome.cause());
        }
        if (json) {
            Map<String, Object> fields = Columns.of(Row.of(run, outcome, outcome.seconds()));
            fields.put("pipeline", run.pipeline().toYaml());
            fields.put("x", outcome.x());
            Json.print(fields, conjugo.out());
            conjugo.out().println();
        } else {
            print(run, outcome, conjugo.out());
        }
        if (pointFile != null && outcome.x().length > 0) {
            PointFile.write(outcome.x(), pointFile);
        }
        return outcome.status() == Status.CONVERGED ? Main.DONE : Main.FAILED;
    }

    private Outcome traced(Run run, Path file) throws IOException {
        try (Trace trace = open(file)) {
            return run.execute(trace, threads.count());
        }
    }

    private static Trace open(Path file) {
        Place place = Place.argument("--trace " + file);
        try {
            if (Trace.wouldDestroy(file)) {
                throw place.error("that file exists and is no trace. Remove it, or choose another name");
            }
            return new Trace(file);
        } catch (IOException failure) {
            throw place.error("cannot be written: " + InputException.explain(failure));
        }
    }

    private static void print(Run run, Outcome outcome, PrintWriter out) {
        String entries = Arrays.stream(outcome.x())
                .limit(MOST_ENTRIES_SHOWN)
                .mapToObj(Scalars::format)
                .collect(joining(", "));
        Table table = new Table("ll");
        table.add("problem", run.target().label() + ", n = " + run.target().n());
        table.add("method", run.pipeline().describe());
        table.add("status", outcome.status().key() + ". " + outcome.message());
        table.add("f", Scalars.format(outcome.f()));
        table.add("gnorm", Scalars.format(outcome.gradientNorm()));
        table.add("x", entries + (outcome.x().length > MOST_ENTRIES_SHOWN ? ", … (--json prints all)" : ""));
        table.add("iterations", outcome.iterations());
        table.add("f_evals", outcome.valueEvaluations());
        table.add("g_evals", outcome.gradientEvaluations());
        table.add("restarts", outcome.restarts());
        table.add("seconds", String.format(Locale.ROOT, "%.3f", outcome.seconds()));
        table.print(out, "");
    }
}
