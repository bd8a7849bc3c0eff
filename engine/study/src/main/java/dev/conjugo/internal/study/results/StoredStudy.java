package dev.conjugo.internal.study.results;

import dev.conjugo.api.RunRecord;
import dev.conjugo.internal.core.pipeline.Choice;
import dev.conjugo.internal.core.yaml.YamlReader;
import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.study.file.WrittenStudy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * What a result folder holds, or several together.
 *
 * @param traces by run id, for the runs that have one
 * @param shards if it is only part of its study
 */
public record StoredStudy(WrittenStudy study, List<RunRecord> runs, Map<String, Path> traces, Optional<Shards> shards) {
    public static StoredStudy read(Path folder) {
        if (!Files.isRegularFile(folder.resolve(ResultFolder.STUDY))) {
            String cause = Files.isDirectory(folder) ? "holds no " + ResultFolder.STUDY : "is no folder";
            throw Place.argument(folder.toString()).error(cause + ". Name a folder that 'conjugo run' wrote");
        }
        WrittenStudy study = studyIn(folder);
        Path rows = folder.resolve(ResultFolder.RESULTS);
        StoredStudy stored =
                of(folder, study, RowReader.read(rows, study.methods().keySet()));
        if (stored.runs.isEmpty() && stored.shards.isEmpty()) {
            throw Place.argument(rows.toString()).error("holds no finished run");
        }
        return stored;
    }

    /** A folder whose rows are at hand. */
    public static StoredStudy of(Path folder, List<RunRecord> runs) {
        return of(folder, studyIn(folder), runs);
    }

    private static WrittenStudy studyIn(Path folder) {
        return WrittenStudy.read(YamlReader.readWritten(folder.resolve(ResultFolder.STUDY)));
    }

    private static StoredStudy of(Path folder, WrittenStudy study, List<RunRecord> runs) {
        Set<String> methods = study.methods().keySet();
        Map<String, Path> traces = new HashMap<>();
        for (RunRecord run : runs) {
            if (!methods.contains(run.method())) {
                throw Place.argument(folder.resolve(ResultFolder.RESULTS).toString())
                        .error("the method '" + run.method() + "' is not in " + ResultFolder.STUDY + "."
                                + Names.advice(run.method(), methods));
            }
            new TraceFiles(folder).find(run.runId()).ifPresent(file -> traces.put(run.runId(), file));
        }
        return new StoredStudy(study, runs, traces, Shards.read(folder));
    }

    /** A run that both hold is taken from this one. */
    public StoredStudy merge(StoredStudy other) {
        WrittenStudy both = study.merge(other.study);
        Map<List<Object>, RunRecord> rows = new LinkedHashMap<>();
        for (RunRecord run : Stream.concat(runs.stream(), other.runs.stream()).toList()) {
            RunRecord first = rows.putIfAbsent(List.of(run.method(), Row.caseOf(run)), run);
            if (first != null && !first.runId().equals(run.runId())) {
                throw other.study
                        .root()
                        .error(
                                run.problem() + " with n = " + run.n() + " and start '" + run.start()
                                        + "' is another case in the study before it. Give one of them a 'label', and run it again");
            }
        }
        Map<String, Path> allTraces = new HashMap<>(other.traces);
        allTraces.putAll(traces);
        return new StoredStudy(both, List.copyOf(rows.values()), allTraces, Optional.empty());
    }

    public StoredStudy with(WrittenStudy changed) {
        return new StoredStudy(changed, runs, traces, shards);
    }

    /**
     * Writes a result folder, and returns what that holds.
     *
     * @param onDisplaced is told where the results that the folder held have gone
     */
    public StoredStudy copyTo(Path path, List<Choice> reports, Consumer<EarlierResults.Kept> onDisplaced)
            throws IOException {
        Map<String, Optional<Path>> tracesOfAll = new HashMap<>();
        runs.forEach(run -> tracesOfAll.put(run.runId(), Optional.ofNullable(traces.get(run.runId()))));
        try (ResultFolder folder = ResultFolder.create(path, Inputs.of(study, reports))) {
            folder.begin(runs, tracesOfAll, shards).ifPresent(onDisplaced);
        }
        return of(path, runs);
    }
}
