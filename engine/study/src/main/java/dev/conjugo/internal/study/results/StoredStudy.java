package dev.conjugo.internal.study.results;

import dev.conjugo.internal.core.pipeline.ConfiguredPart;
import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.yaml.YamlReader;
import dev.conjugo.internal.study.file.WrittenStudy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * What a result folder holds, or several together.
 *
 * @param attachments by run id, the trace, point and pictures by name
 * @param shards if it is only part of its study
 * @param machines what made the runs, each once
 */
public record StoredStudy(
        WrittenStudy study,
        List<Row> runs,
        Map<String, Map<String, Path>> attachments,
        Optional<ShardManifest> shards,
        List<Machine> machines) {
    public static StoredStudy read(Path folder) {
        if (!Files.isRegularFile(folder.resolve(ResultFolder.STUDY))) {
            String cause = Files.isDirectory(folder) ? "holds no " + ResultFolder.STUDY : "is not a folder";
            throw Place.argument(folder.toString()).error(cause + ". Name a folder that 'conjugo run' wrote");
        }
        WrittenStudy study = studyIn(folder);
        Path rows = folder.resolve(ResultsFile.NAME);
        StoredStudy stored =
                of(folder, study, RowReader.read(rows, study.methods().keySet()));
        if (stored.runs.isEmpty() && stored.shards.isEmpty()) {
            throw Place.argument(rows.toString()).error("holds no finished run");
        }
        if (stored.shards.isEmpty()) {
            ResultFolder.warnIfUnfinished(folder, stored.runs.size());
        }
        return stored;
    }

    /** A folder whose rows are at hand. */
    public static StoredStudy of(Path folder, List<Row> runs) {
        return of(folder, studyIn(folder), runs);
    }

    private static WrittenStudy studyIn(Path folder) {
        return WrittenStudy.read(YamlReader.readWritten(folder.resolve(ResultFolder.STUDY)));
    }

    private static StoredStudy of(Path folder, WrittenStudy study, List<Row> runs) {
        Set<String> methods = study.methods().keySet();
        Map<String, Map<String, Path>> attachments = new HashMap<>();
        for (Row run : runs) {
            if (!methods.contains(run.method())) {
                throw Place.argument(folder.resolve(ResultsFile.NAME).toString())
                        .error("the method '" + run.method() + "' is not in " + ResultFolder.STUDY + "."
                                + Names.advice(run.method(), methods));
            }
            attachments.put(run.runId(), new Attachments(folder).of(run.runId()));
        }
        List<Machine> recorded = MachinesFile.read(folder);
        // Where no machine was recorded, the study's versions are all that is known.
        List<Machine> machines = (recorded.isEmpty() ? List.of(new Machine(Map.of())) : recorded)
                .stream().map(machine -> machine.withDefaults(study.versions())).toList();
        return new StoredStudy(study, runs, attachments, ShardManifest.read(folder), machines);
    }

    /** A run that both hold is taken from this one, unless it ended in an error only here. */
    public StoredStudy merge(StoredStudy other) {
        WrittenStudy both = study.merge(other.study);
        Map<List<Object>, Row> rows = new LinkedHashMap<>();
        for (Row run : Stream.concat(runs.stream(), other.runs.stream()).toList()) {
            List<Object> key = List.of(run.method(), Row.caseOf(run));
            boolean clashes = !rows.getOrDefault(key, run).runId().equals(run.runId());
            rows.merge(key, run, Row::preferred);
            if (clashes) {
                throw other.study
                        .root()
                        .error(
                                run.problem() + " with n = " + run.n() + " and start '" + run.start()
                                        + "' is another case in the study before it. Give one of them a 'label', and run it again");
            }
        }
        Set<Row> ours = new HashSet<>(runs);
        Map<String, Map<String, Path>> allAttachments = new HashMap<>();
        for (Row run : rows.values()) {
            allAttachments.put(
                    run.runId(), (ours.contains(run) ? this : other).attachments.getOrDefault(run.runId(), Map.of()));
        }
        return new StoredStudy(
                both,
                List.copyOf(rows.values()),
                allAttachments,
                Optional.empty(),
                machinesOf(List.of(this, other), rows.values()));
    }

    /** Those of the folders from which at least one of these runs was taken, each being taken from the first that holds it. */
    static List<Machine> machinesOf(List<StoredStudy> folders, Collection<Row> runs) {
        Set<Row> rest = new HashSet<>(runs);
        Set<Machine> machines = new LinkedHashSet<>();
        for (StoredStudy folder : folders) {
            if (rest.removeAll(new HashSet<>(folder.runs))) {
                machines.addAll(folder.machines);
            }
        }
        return List.copyOf(machines);
    }

    public StoredStudy with(WrittenStudy changed) {
        return new StoredStudy(changed, runs, attachments, shards, machines);
    }

    /**
     * Writes a result folder, and returns what that holds.
     *
     * @param onDisplaced is told where the results that the folder held have gone
     */
    public StoredStudy copyTo(Path path, List<ConfiguredPart> reports, Consumer<EarlierResults.Kept> onDisplaced)
            throws IOException {
        try (ResultFolder folder = ResultFolder.create(path, StudyBundle.of(study, reports))) {
            folder.begin(runs, attachments, shards, machines).ifPresent(onDisplaced);
        }
        return of(path, runs);
    }
}
