package dev.conjugo.internal.study.run;

import dev.conjugo.api.Executor;
import dev.conjugo.api.RunRecord;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.core.plugin.Version;
import dev.conjugo.internal.study.parcel.Packer;
import dev.conjugo.internal.study.plan.ContentHash;
import dev.conjugo.internal.study.plan.Run;
import dev.conjugo.internal.study.plan.Shard;
import dev.conjugo.internal.study.plan.Study;
import dev.conjugo.internal.study.results.EarlierResults;
import dev.conjugo.internal.study.results.Journal;
import dev.conjugo.internal.study.results.Machine;
import dev.conjugo.internal.study.results.ResultFolder;
import dev.conjugo.internal.study.results.Row;
import dev.conjugo.internal.study.results.RowCodec;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.slf4j.LoggerFactory;

/** Hands the runs that a result folder still lacks to an executor, and stores each as it finishes. */
public final class StudyRunner implements Executor.Workload, Closeable {
    /**
     * How to run.
     *
     * @param threads within each run
     * @param fresh whether to reuse no earlier run
     */
    public record Settings(int threads, boolean fresh, Optional<Shard> shard) {}

    private final Study study;
    private final Registry registry;
    private final ResultFolder folder;
    private final Settings settings;
    private final Execution execution;
    private final Journal journal;
    private final RunPlan plan;
    private final List<RunPlan.Planned> pending;
    private final Optional<EarlierResults.Kept> displaced;
    private final Machine localMachine;
    /** Those that made the finished runs. */
    private final Set<Machine> machines;
    /** By position in the study. */
    private final TreeMap<Integer, Row> rows = new TreeMap<>();

    private final AtomicLong warmedUp = new AtomicLong();
    private final Set<String> platforms = new HashSet<>(Set.of(Version.PLATFORM));
    private Consumer<Row> onFinish = run -> {};
    private volatile boolean ended;

    public StudyRunner(Study study, Registry registry, ResultFolder folder, Settings settings) throws IOException {
        this.study = study;
        this.registry = registry;
        this.folder = folder;
        this.settings = settings;
        execution = new Execution(study, settings.threads());
        if (settings.shard().isPresent()) {
            folder.refuseToReplaceOtherShards(settings.shard().get());
        }
        plan = new RunPlan(study, registry, folder.path(), settings.shard(), settings.fresh());
        pending = study.timing().isFair()
                ? takingTurns(plan.pending(), study.methods().size())
                : plan.pending();
        Map<String, Map<String, Path>> attachments = new HashMap<>();
        for (RunPlan.Planned run : plan.runs()) {
            run.stored().ifPresent(row -> rows.put(run.position(), row));
            attachments.put(run.id(), run.attachments());
        }
        localMachine = LocalMachine.describe(settings.threads());
        machines = new LinkedHashSet<>(plan.machines());
        displaced = folder.begin(plan.reused(), attachments, plan.shards(), machines);
        folder.expect(plan.runs().size());
        journal = folder.openJournal();
        if (settings.fresh()) {
            journal.keepOnly(Set.of());
        }
    }

    /**
     * The first method on a case may run before the JIT has compiled that problem, so each is first equally often. The extra
     * shift after each round keeps one method from being first on the smallest size of every problem.
     */
    private static List<RunPlan.Planned> takingTurns(List<RunPlan.Planned> runs, int methods) {
        return runs.stream()
                .sorted(Comparator.<RunPlan.Planned>comparingInt(run -> run.position() / methods)
                        .thenComparingInt(run -> {
                            int testCase = run.position() / methods;
                            return Math.floorMod(run.position() - testCase - testCase / methods, methods);
                        }))
                .toList();
    }

    /** The runs that the folder is to hold, reused ones included. */
    public int total() {
        return plan.runs().size();
    }

    /** Where the folder's results of before have gone, unless this study reuses them all. */
    public Optional<EarlierResults.Kept> displaced() {
        return displaced;
    }

    /** Deletes every stored run that is not this study's. */
    public synchronized void prune() throws IOException {
        journal.keepOnly(plan.runs().stream().map(RunPlan.Planned::key).collect(Collectors.toSet()));
        folder.prune(plan.runs().stream().map(RunPlan.Planned::id).collect(Collectors.toSet()));
    }

    /**
     * Returns the rows in the study's order. If this thread is interrupted, they are those that had finished.
     *
     * @param follower called for each run as it finishes, by one thread at a time
     */
    public List<Row> execute(Executor executor, Consumer<Row> follower) throws IOException {
        synchronized (this) {
            onFinish = follower;
        }
        try {
            if (!pending.isEmpty()) {
                executor.execute(this);
            }
        } catch (InterruptedException stopped) {
            return end();
        } catch (IOException failure) {
            end();
            throw new ExecutorException(String.valueOf(failure.getMessage()), failure);
        }
        List<Row> finished = end();
        if (finished.size() < total()) {
            throw new ExecutorException("it returned without finishing " + (total() - finished.size()) + " runs", null);
        }
        return finished;
    }

    private synchronized List<Row> end() throws IOException {
        Thread.interrupted(); // Clears a late interrupt, which could abort the writing.
        ended = true;
        List<Row> finished = List.copyOf(rows.values());
        folder.replaceRows(finished);
        return finished;
    }

    @Override
    public int size() {
        return pending.size();
    }

    /** The first callers share the untimed passes among them. */
    @Override
    public RunRecord run(int index) {
        long warmUps = (long) study.timing().warmUp() * pending.size();
        for (long next = warmedUp.getAndIncrement(); next < warmUps && !ended; next = warmedUp.getAndIncrement()) {
            execution.warmUp(pending.get((int) (next % pending.size())).run());
        }
        Run run = pending.get(index).run();
        return execution.runAndTime(
                run, name -> Files.newOutputStream(folder.attachments().newFile(name)));
    }

    @Override
    public synchronized void finish(int index, RunRecord record) {
        store(pending.get(index), Row.of(pending.get(index).run(), record), Map.of(), localMachine);
    }

    @Override
    public IntFunction<byte[]> portable() throws IOException {
        int[] positions = pending.stream().mapToInt(RunPlan.Planned::position).toArray();
        return Packer.pack(study, registry, positions, settings.threads(), RemoteRunner.class);
    }

    @Override
    public synchronized void finishPortable(int index, byte[] bytes) {
        WorkerResult answer = WorkerResult.read(bytes);
        RunPlan.Planned done = pending.get(index);
        if (!answer.runId().equals(done.id())) {
            throw new ExecutorException("it gave run " + index + " the answer of another", null);
        }
        String platform = answer.machine().facts().getOrDefault(Machine.JAVA, Version.PLATFORM);
        if (platforms.add(platform)) {
            LoggerFactory.getLogger(StudyRunner.class)
                    .warn(
                            "A worker has Java {}, and this is {}, so the numbers may differ from those of a local run",
                            platform,
                            Version.PLATFORM);
        }
        store(done, RowCodec.decode(answer.outcome(), done.run()), answer.attachments(), answer.machine());
    }

    private void store(RunPlan.Planned done, Row record, Map<String, byte[]> remoteFiles, Machine machine) {
        // An executor that retries may deliver a run twice.
        if (ended || rows.putIfAbsent(done.position(), record) != null) {
            return;
        }
        try {
            for (Map.Entry<String, byte[]> file : remoteFiles.entrySet()) {
                Files.write(folder.attachments().newFile(file.getKey()), file.getValue());
            }
            folder.sharePictures(done.id());
            if (!record.isTransient()) {
                Map<String, String> hashes = new TreeMap<>();
                for (Map.Entry<String, Path> file :
                        folder.attachments().of(done.id()).entrySet()) {
                    hashes.put(file.getKey(), ContentHash.of(file.getValue()));
                }
                journal.add(done.key(), new Journal.Entry(hashes, machine, RowCodec.encode(record)));
            }
            if (machines.add(machine)) {
                folder.recordMachines(machines);
            }
            folder.append(record, rows.values());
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
}
