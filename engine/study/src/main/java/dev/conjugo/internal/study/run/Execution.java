package dev.conjugo.internal.study.run;

import dev.conjugo.api.Status;
import dev.conjugo.internal.core.solve.Observer;
import dev.conjugo.internal.core.solve.Outcome;
import dev.conjugo.internal.study.plan.Run;
import dev.conjugo.internal.study.plan.Study;
import dev.conjugo.internal.study.results.Row;
import dev.conjugo.internal.study.results.Trace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** How each run of a study is made and timed. Thread-safe. */
final class Execution {
    private static final Logger LOG = LoggerFactory.getLogger(Execution.class);

    /** Where a run's trace goes, if the study keeps them. */
    @FunctionalInterface
    interface TraceOpener {
        Trace open() throws IOException;
    }

    private final Study study;
    private final int threads;
    private final HeapShare heap = new HeapShare();

    Execution(Study study, int threads) {
        this.study = study;
        this.threads = threads;
    }

    Row measured(Run run, TraceOpener opener) {
        return heap.within(run, () -> {
            Outcome outcome = study.trace() ? traced(run, opener) : untraced(run);
            Row row = Row.of(run, outcome, seconds(run, outcome));
            LOG.debug("{} on {}, n = {}: {}", row.method(), row.problem(), row.n(), row.message(), outcome.cause());
            return row;
        });
    }

    /** Makes the run for the JIT's sake alone. */
    void warmUp(Run run) {
        heap.within(run, () -> untraced(run));
        // A plugin that interrupts its thread cancels its own run, and not the next.
        Thread.interrupted();
    }

    /** The median of the repeats. The first execution is one of them, unless writing its trace has spoilt a fair time. */
    private double seconds(Run run, Outcome first) {
        if (first.status() == Status.TIME_LIMIT) {
            return first.seconds();
        }
        double[] times = new double[study.timing().repeats()];
        boolean spoilt = study.trace() && study.timing().isFair();
        Arrays.setAll(times, repeat -> (repeat == 0 && !spoilt ? first : untraced(run)).seconds());
        Arrays.sort(times);
        return (times[(times.length - 1) / 2] + times[times.length / 2]) / 2;
    }

    private Outcome untraced(Run run) {
        return run.execute(Observer.NONE, threads);
    }

    private Outcome traced(Run run, TraceOpener opener) {
        try (Trace trace = opener.open()) {
            return run.execute(trace, threads);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
