package dev.conjugo.internal.study.run;

import dev.conjugo.api.Executor;
import dev.conjugo.api.RunRecord;
import dev.conjugo.api.Status;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.study.plan.Run;
import dev.conjugo.internal.study.plan.Study;
import dev.conjugo.internal.study.results.Journal;
import dev.conjugo.internal.study.results.ResultFolder;
import dev.conjugo.internal.study.results.Row;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Hands the runs that a result folder still lacks to an executor, and stores each as it finishes. */
public final class StudyRunner implements Executor.Workload, Closeable {
    private record Pending(int position, Run run, String key) {}

    private final Study study;
    private final ResultFolder folder;
    private final Execution execution;
    private final Journal journal;
    private final List<Pending> pending = new ArrayList<>();

    /** By position in the study. */
    private final TreeMap<Integer, RunRecord> rows = new TreeMap<>();

    private Consumer<RunRecord> onFinish = run -> {};
    private boolean ended;

    /** With {@code fresh}, it reuses no earlier run. */
    public StudyRunner(Study study, Registry registry, ResultFolder folder, int threads, boolean fresh)
            throws IOException {
        this.study = study;
        this.folder = folder;
        execution = new Execution(study, folder, threads);
        journal = folder.openJournal();
        RunKeys keys = new RunKeys(study, registry);
        List<String> reused = new ArrayList<>();
        for (Run run : study.runs()) {
            int position = rows.size() + pending.size();
            String key = keys.of(run);
            Optional<Row> earlier =
                    journal.find(key, run).filter(row -> !fresh && (!study.trace() || folder.hasTrace(row.runId())));
            if (earlier.isPresent()) {
                rows.put(position, earlier.get());
                reused.add(key);
            } else {
                pending.add(new Pending(position, run, key));
            }
        }
        journal.keepOnly(reused);
        folder.begin(List.copyOf(rows.values()));
    }

    /**
     * Returns the rows in the study's order. If this thread is interrupted, they are those that had finished.
     *
     * @param follower called for each run as it finishes, by one thread at a time
     */
    public List<RunRecord> execute(Executor executor, Consumer<RunRecord> follower) throws IOException {
        synchronized (this) {
            onFinish = follower;
        }
        boolean interrupted = false;
        try {
            for (int pass = 0; pass < study.timing().warmUp(); pass++) {
                executor.execute(new WarmUp());
            }
            executor.execute(this);
        } catch (InterruptedException stopped) {
            interrupted = true;
        }
        Thread.interrupted(); // One that came too late must not spoil the files.
        synchronized (this) {
            ended = true;
            List<RunRecord> finished = List.copyOf(rows.values());
            folder.replaceRows(finished);
            if (!interrupted && finished.size() < study.size()) {
                throw new IllegalStateException(
                        "the executor returned without finishing " + (study.size() - finished.size()) + " runs");
            }
            return finished;
        }
    }

    @Override
    public int size() {
        return pending.size();
    }

    @Override
    public RunRecord run(int index) {
        return execution.measured(pending.get(index).run());
    }

    @Override
    public synchronized void finish(int index, RunRecord record) {
        Pending done = pending.get(index);
        // An executor that retries may deliver a run twice.
        if (ended || rows.putIfAbsent(done.position(), record) != null) {
            return;
        }
        try {
            // These two may owe their ending to the moment, as to a full heap, so the next command tries them again.
            if (record.status() != Status.ERROR && record.status() != Status.CANCELLED) {
                journal.add(done.key(), record);
            }
            folder.append(record);
        } catch (IOException failure) {
            ended = true;
            throw new UncheckedIOException(failure);
        }
        onFinish.accept(record);
    }

    @Override
    public synchronized void close() throws IOException {
        ended = true;
        journal.close();
    }

    /** The same runs, with nothing kept. */
    private final class WarmUp implements Executor.Workload {
        @Override
        public int size() {
            return pending.size();
        }

        @Override
        public RunRecord run(int index) {
            return execution.unmeasured(pending.get(index).run());
        }

        @Override
        public void finish(int index, RunRecord record) {}
    }
}
