package dev.conjugo.internal.study.run;

import dev.conjugo.api.RunRecord;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.study.plan.ContentHash;
import dev.conjugo.internal.study.plan.Run;
import dev.conjugo.internal.study.plan.Shard;
import dev.conjugo.internal.study.plan.Study;
import dev.conjugo.internal.study.results.EarlierResults;
import dev.conjugo.internal.study.results.Journal;
import dev.conjugo.internal.study.results.OutcomeLine;
import dev.conjugo.internal.study.results.Shards;
import dev.conjugo.internal.study.results.TraceFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which of a study's runs a result folder already holds, and which are still to be made. Making it writes nothing. */
public final class RunPlan {
    /**
     * One run of the study or shard.
     *
     * @param position in {@link Study#runs}
     * @param key in the journal
     * @param stored its outcome, if that can be reused
     * @param trace the file with the trace of that outcome
     */
    public record Planned(
            int position, Run run, String id, String key, Optional<RunRecord> stored, Optional<Path> trace) {}

    private final List<Planned> runs = new ArrayList<>();
    private final Optional<Shards> shards;

    /** @param fresh whether to reuse nothing */
    public RunPlan(Study study, Registry registry, Path folder, Optional<Shard> shard, boolean fresh)
            throws IOException {
        List<Run> whole = study.runs();
        List<Integer> positions = Shard.positions(shard, study);
        shards = shard.map(part -> Shards.of(part, positions, whole));
        RunKeys keyMaker = new RunKeys(study, registry);
        List<String> ids =
                positions.stream().map(position -> whole.get(position).id()).toList();
        List<String> keys = IntStream.range(0, ids.size())
                .mapToObj(i -> keyMaker.of(whole.get(positions.get(i)), ids.get(i)))
                .toList();
        Map<String, Journal.Entry> journal = fresh ? Map.of() : Journal.read(folder, new HashSet<>(keys));
        List<TraceFiles> traceFolders = Stream.concat(Stream.of(folder), new EarlierResults(folder).folders().stream())
                .map(TraceFiles::new)
                .toList();
        for (int i = 0; i < ids.size(); i++) {
            Run run = whole.get(positions.get(i));
            Optional<Journal.Entry> entry = Optional.ofNullable(journal.get(keys.get(i)));
            Optional<String> traceHash = entry.flatMap(Journal.Entry::traceHash);
            Optional<Path> trace =
                    traceHash.isPresent() ? findTrace(traceFolders, ids.get(i), traceHash.get()) : Optional.empty();
            Optional<RunRecord> stored = entry.filter(any -> !study.trace() || trace.isPresent())
                    .map(found -> OutcomeLine.read(found.outcome(), run));
            runs.add(new Planned(positions.get(i), run, ids.get(i), keys.get(i), stored, trace));
        }
    }

    /** Another version of a plugin gives a run of the same id another trace, so the content must match. */
    private static Optional<Path> findTrace(List<TraceFiles> folders, String runId, String hash) throws IOException {
        for (TraceFiles folder : folders) {
            Optional<Path> trace = folder.find(runId);
            if (trace.isPresent() && ContentHash.of(trace.get()).equals(hash)) {
                return trace;
            }
        }
        return Optional.empty();
    }

    /** In the study's order. */
    public List<Planned> runs() {
        return runs;
    }

    public List<RunRecord> reused() {
        return runs.stream().flatMap(run -> run.stored.stream()).toList();
    }

    public List<Planned> pending() {
        return runs.stream().filter(run -> run.stored.isEmpty()).toList();
    }

    Optional<Shards> shards() {
        return shards;
    }
}
