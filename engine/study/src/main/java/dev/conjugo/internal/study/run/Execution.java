package dev.conjugo.internal.study.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.conjugo.api.Status;
import dev.conjugo.internal.core.pipeline.PluginException;
import dev.conjugo.internal.core.solve.Ending;
import dev.conjugo.internal.core.solve.Observer;
import dev.conjugo.internal.core.solve.Outcome;
import dev.conjugo.internal.study.plan.PointFile;
import dev.conjugo.internal.study.plan.Run;
import dev.conjugo.internal.study.plan.SolutionDescriber;
import dev.conjugo.internal.study.plan.Study;
import dev.conjugo.internal.study.results.Attachments;
import dev.conjugo.internal.study.results.Row;
import dev.conjugo.internal.study.results.Trace;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** How each run of a study is made and timed. Thread-safe. */
final class Execution {
    private static final Logger LOG = LoggerFactory.getLogger(Execution.class);

    /** Where a run's trace, point and pictures go. */
    @FunctionalInterface
    interface AttachmentSink {
        /** Opens the file of this name, as {@link Attachments} spells it. */
        OutputStream open(String name) throws IOException;
    }

    private final Study study;
    private final int threads;
    private final HeapBudget heap = new HeapBudget();

    Execution(Study study, int threads) {
        this.study = study;
        this.threads = threads;
    }

    Row runAndTime(Run run, AttachmentSink sink) {
        return heap.within(run, () -> {
            try {
                Outcome first = study.trace() ? traced(run, sink) : untraced(run);
                Outcome outcome = new Outcome(first.ending(), first.progress(), seconds(run, first), first.cause());
                LOG.debug(
                        "{} on {}, n = {}: {}",
                        run.method(),
                        run.testCase().label(),
                        run.testCase().n(),
                        outcome.message(),
                        outcome.cause());
                savePoint(run, outcome.progress().x, sink);
                return rowWithMeasures(run, outcome, sink);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }

    /** Named unknowns are what a fit is run for. Other points may have millions of entries, and are not kept. */
    private static void savePoint(Run run, double[] x, AttachmentSink sink) throws IOException {
        List<String> unknowns = run.testCase().unknowns();
        if (!unknowns.isEmpty() && x.length > 0) {
            try (OutputStream out = sink.open(Attachments.pointName(run.id()))) {
                out.write(PointFile.lines(x, unknowns).collect(joining()).getBytes(UTF_8));
            }
        }
    }

    /** Adds what the problem has to say of the solution. If that fails, so does the run. */
    private static Row rowWithMeasures(Run run, Outcome outcome, AttachmentSink sink) throws IOException {
        double[] x = outcome.progress().x;
        if (!(run.testCase().problem() instanceof SolutionDescriber problem) || x.length == 0) {
            return Row.of(run, outcome, Map.of());
        }
        Map<String, Double> measures;
        Map<String, byte[]> pictures;
        try {
            measures = problem.measures(x);
            pictures = problem.pictures(x);
            Stream.concat(measures.keySet().stream(), pictures.keySet().stream())
                    .forEach(Execution::requireValidName);
        } catch (RuntimeException | LinkageError thrown) {
            Ending error = new Ending(
                    Status.ERROR,
                    String.valueOf(
                            new PluginException(run.testCase().configured().installed(), thrown).getMessage()));
            return Row.of(run, new Outcome(error, outcome.progress(), outcome.seconds(), thrown), Map.of());
        }
        for (Map.Entry<String, byte[]> picture : pictures.entrySet()) {
            try (OutputStream out = sink.open(Attachments.pictureName(run.id(), picture.getKey()))) {
                out.write(picture.getValue());
            }
        }
        return Row.of(run, outcome, measures);
    }

    private static void requireValidName(String name) {
        if (!Row.isMeasureName(name)) {
            throw new IllegalArgumentException("'" + name + "' is no valid name for a measure or a picture");
        }
    }

    /** Makes the run for the JIT's sake alone. */
    void warmUp(Run run) {
        heap.within(run, () -> untraced(run));
        // A plugin that interrupts its thread cancels its own run, and not the next.
        Thread.interrupted();
    }

    /** The median of the repeats. The first execution is one of them, unless times must be fair and it wrote a trace. */
    private double seconds(Run run, Outcome first) {
        if (first.status() == Status.TIME_LIMIT) {
            return first.seconds();
        }
        boolean skipsFirst = study.trace() && study.timing().isFair();
        double[] times = IntStream.range(0, study.timing().repeats())
                .mapToObj(repeat -> repeat == 0 && !skipsFirst ? first : untraced(run))
                // A repeat that was interrupted, or failed, did other work.
                .filter(repeat -> repeat.status() == first.status())
                .mapToDouble(Outcome::seconds)
                .sorted()
                .toArray();
        if (times.length == 0) {
            return first.seconds();
        }
        return (times[(times.length - 1) / 2] + times[times.length / 2]) / 2;
    }

    private Outcome untraced(Run run) {
        return run.execute(Observer.NONE, threads);
    }

    private Outcome traced(Run run, AttachmentSink sink) throws IOException {
        try (Trace trace = new Trace(
                new BufferedWriter(new OutputStreamWriter(sink.open(Attachments.traceName(run.id())), UTF_8)))) {
            return run.execute(trace, threads);
        }
    }
}
