package dev.conjugo.internal.study.run;

import dev.conjugo.api.Executor;
import dev.conjugo.api.RunRecord;
import dev.conjugo.internal.core.solve.Observer;
import dev.conjugo.internal.core.solve.Outcome;
import dev.conjugo.internal.study.plan.Run;
import dev.conjugo.internal.study.plan.Study;
import dev.conjugo.internal.study.results.ResultFolder;
import dev.conjugo.internal.study.results.Row;
import dev.conjugo.internal.study.results.Trace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Hands a study's runs to an executor, and stores their rows in the study's order whatever order they finish in. */
public final class StudyRunner implements Executor.Workload {
    private static final Logger LOG = LoggerFactory.getLogger(StudyRunner.class);

    private final Study study;
    private final List<Run> runs;
    private final ResultFolder folder;
    private final int threads;
    private final Consumer<RunRecord> onFinish;
    private final List<RunRecord> stored = new ArrayList<>();
    private final Map<Integer, RunRecord> early = new HashMap<>();

    /** @param onFinish called for each run as it finishes, by one thread at a time */
    public StudyRunner(Study study, ResultFolder folder, int threads, Consumer<RunRecord> onFinish) {
        this.threads = threads;
        this.study = study;
        this.folder = folder;
        this.onFinish = onFinish;
        runs = study.runs();
    }

    /** The rows, in the study's order. */
    public List<RunRecord> execute(Executor executor) throws InterruptedException {
        for (int pass = 0; pass < study.timing().warmUp(); pass++) {
            executor.execute(new WarmUp());
        }
        executor.execute(this);
        synchronized (this) {
            if (stored.size() < runs.size()) {
                throw new IllegalStateException("the executor returned without finishing run " + stored.size());
            }
            return List.copyOf(stored);
        }
    }

    @Override
    public int size() {
        return runs.size();
    }

    @Override
    public RunRecord run(int index) {
        Run run = runs.get(index);
        Outcome outcome = study.trace() ? traced(run) : run.execute(Observer.NONE, threads);
        Row row = Row.of(run, outcome, seconds(run, outcome));
        LOG.debug("{} on {}, n = {}: {}", row.method(), row.problem(), row.n(), row.message(), outcome.cause());
        return row;
    }

    /** The median of the repeats. The first execution is one of them, unless writing its trace has spoilt a fair time. */
    private double seconds(Run run, Outcome first) {
        double[] times = new double[study.timing().repeats()];
        boolean spoilt = study.trace() && study.timing().isFair();
        Arrays.setAll(
                times, repeat -> (repeat == 0 && !spoilt ? first : run.execute(Observer.NONE, threads)).seconds());
        Arrays.sort(times);
        return (times[(times.length - 1) / 2] + times[times.length / 2]) / 2;
    }

    private Outcome traced(Run run) {
        try (Trace trace = new Trace(folder.newTraceFile(run.id()))) {
            return run.execute(trace, threads);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public synchronized void finish(int index, RunRecord record) {
        if (index < stored.size() || early.putIfAbsent(index, record) != null) {
            return; // An executor that retries may deliver a run twice.
        }
        try {
            for (RunRecord next = early.remove(stored.size()); next != null; next = early.remove(stored.size())) {
                folder.append(next);
                stored.add(next);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        onFinish.accept(record);
    }

    /** The same runs, with nothing kept. */
    private final class WarmUp implements Executor.Workload {
        @Override
        public int size() {
            return runs.size();
        }

        @Override
        public RunRecord run(int index) {
            return Row.of(runs.get(index), runs.get(index).execute(Observer.NONE, threads), 0);
        }

        @Override
        public void finish(int index, RunRecord record) {}
    }
}
