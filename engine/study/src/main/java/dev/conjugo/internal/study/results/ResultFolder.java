package dev.conjugo.internal.study.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.conjugo.api.RunRecord;
import dev.conjugo.internal.core.pipeline.Choice;
import dev.conjugo.internal.core.yaml.Node;
import dev.conjugo.internal.core.yaml.YamlReader;
import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.study.file.StudyWriter;
import dev.conjugo.internal.study.file.WrittenStudy;
import dev.conjugo.internal.study.plan.Shard;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files of one study, locked while it is open. It replaces what an earlier run wrote there, and nothing else. */
public final class ResultFolder implements Closeable {
    static final String STUDY = "study.yaml";
    static final String RESULTS = "results.csv";

    private static final String STUDY_HEADER = "# Written by Conjugo, with every default spelt out.";
    private static final String RESULTS_HEADER = Csv.line(Columns.names());
    private static final Pattern TRACE_NAME = Pattern.compile("[0-9a-f]{16}\\.csv");

    private final Path folder;
    private final FolderLock lock;
    private final String studyText;
    private Writer results = Writer.nullWriter();

    private ResultFolder(Path folder, FolderLock lock, String studyText) {
        this.folder = folder;
        this.lock = lock;
        this.studyText = studyText;
    }

    /** Locks the folder, and copies in the files that the study reads. Earlier results stay until {@link #begin}. */
    public static ResultFolder create(Path folder, WrittenStudy study, List<Choice> reports) {
        Place place = Place.argument(folder.toString());
        try {
            if (isForeign(folder.resolve(STUDY), STUDY_HEADER) || isForeign(folder.resolve(RESULTS), RESULTS_HEADER)) {
                throw place.error(
                        "holds a study.yaml or results.csv that Conjugo did not write. Choose another folder with --out");
            }
            if (isForeign(folder.resolve(Shards.FILE), Shards.HEADER)) {
                throw place.error(
                        "holds a " + Shards.FILE + " that Conjugo did not write. Choose another folder with --out");
            }
            Inputs inputs = new Inputs();
            String text = STUDY_HEADER + " Running it gives the same numbers.\n"
                    + StudyWriter.toYaml(inputs.takeFrom(study, reports));
            ResultFolder opened = new ResultFolder(folder, new FolderLock(Files.createDirectories(folder)), text);
            inputs.copyInto(folder);
            return opened;
        } catch (IOException failure) {
            throw place.error("results cannot be written here: " + InputException.explain(failure));
        }
    }

    /** Reads a study file, with the larger limits of a written one if Conjugo wrote it. */
    public static Node readStudy(Path file) {
        try {
            return Files.isRegularFile(file) && !isForeign(file, STUDY_HEADER)
                    ? YamlReader.readWritten(file)
                    : YamlReader.read(file);
        } catch (IOException failure) {
            throw Place.argument(file.toString()).error("cannot be read: " + InputException.explain(failure));
        }
    }

    /** Refuses to put a shard in the place of another, or of a whole study, whose runs would be lost. */
    public void requireRoomFor(Shard shard) throws IOException {
        Optional<Shards> held = Shards.read(folder);
        Path rows = folder.resolve(RESULTS);
        boolean hasRows = Files.exists(rows) && Files.size(rows) > RESULTS_HEADER.length();
        if (hasRows && !held.filter(shards -> shards.areJust(shard)).isPresent()) {
            throw Place.argument(folder.toString())
                    .error("holds " + held.map(Shards::toString).orElse("a whole study") + ", which shard " + shard
                            + " would replace. Give each shard a folder of its own with --out");
        }
    }

    public Journal openJournal() throws IOException {
        return new Journal(folder.resolve(FolderLock.OWN).resolve("journal"));
    }

    /** Writes {@code study.yaml}, and leaves only these runs in {@code results.csv} and the traces. */
    public void begin(List<RunRecord> kept, Optional<Shards> shards) throws IOException {
        // In this order, the rows are the study's at every moment.
        replaceRows(List.of());
        Replacement.write(folder.resolve(STUDY), Stream.of(studyText));
        Shards.write(shards, folder);
        replaceRows(kept);
        removeTracesBut(kept.stream().map(run -> run.runId() + ".csv").collect(Collectors.toSet()));
    }

    /** Flushes at once, so that the row outlives the process. */
    public void append(RunRecord run) throws IOException {
        results.write(line(run));
        results.flush();
    }

    public void replaceRows(List<RunRecord> runs) throws IOException {
        results.close();
        Replacement.write(
                folder.resolve(RESULTS),
                Stream.concat(Stream.of(RESULTS_HEADER), runs.stream().map(ResultFolder::line)));
        results = Files.newBufferedWriter(folder.resolve(RESULTS), StandardOpenOption.APPEND);
    }

    private static String line(RunRecord run) {
        return Csv.line(Columns.of(run).values());
    }

    /** Whether the file has content that does not begin as ours does. */
    static boolean isForeign(Path file, String header) throws IOException {
        if (!Files.exists(file)) {
            return false;
        }
        byte[] expected = header.getBytes(UTF_8);
        try (InputStream in = Files.newInputStream(file)) {
            byte[] found = in.readNBytes(expected.length);
            return !Arrays.equals(found, Arrays.copyOf(expected, found.length));
        }
    }

    private static Path traces(Path folder) {
        return folder.resolve("traces");
    }

    private void removeTracesBut(Set<String> kept) throws IOException {
        if (!Files.isDirectory(traces(folder))) {
            return;
        }
        try (Stream<Path> files = Files.list(traces(folder))) {
            for (Path file : files.toList()) {
                String name = String.valueOf(file.getFileName());
                if (TRACE_NAME.matcher(name).matches() && !kept.contains(name) && !Trace.wouldDestroy(file)) {
                    Files.delete(file);
                }
            }
        }
    }

    /** Empty for an id that is not one of ours, which must not become a path. */
    static Optional<Path> traceFile(Path folder, String runId) {
        return Optional.of(runId + ".csv").filter(TRACE_NAME.asMatchPredicate()).map(traces(folder)::resolve);
    }

    public boolean hasTrace(String runId) {
        return traceFile(folder, runId).filter(Files::isRegularFile).isPresent();
    }

    public Path newTraceFile(String runId) throws IOException {
        Files.createDirectories(traces(folder));
        Path file = traceFile(folder, runId).orElseThrow();
        if (Trace.wouldDestroy(file)) {
            throw new FileAlreadyExistsException(file.toString());
        }
        return file;
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            results.close();
        }
    }
}
