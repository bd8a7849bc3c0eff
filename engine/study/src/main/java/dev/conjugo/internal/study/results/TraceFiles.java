package dev.conjugo.internal.study.results;

import dev.conjugo.internal.study.plan.ContentHash;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** A result folder's {@code traces/}. A trace is never changed in place, as {@code earlier/} may hold a link to it. */
public final class TraceFiles {
    private static final Pattern NAME = Pattern.compile(ContentHash.FORM + "\\.csv");

    private final Path traces;

    public TraceFiles(Path resultFolder) {
        traces = resultFolder.resolve("traces");
    }

    /** Empty for an id that is not one of ours, which must not become a path. */
    private Optional<Path> pathOf(String runId) {
        return Optional.of(runId + ".csv").filter(NAME.asMatchPredicate()).map(traces::resolve);
    }

    public Optional<Path> find(String runId) {
        return pathOf(runId).filter(Files::isRegularFile);
    }

    /** Where a run's trace is to be written, with nothing there yet. */
    public Path newFile(String runId) throws IOException {
        Path file = pathOf(runId).orElseThrow();
        if (Trace.wouldDestroy(file)) {
            throw new FileAlreadyExistsException(file.toString());
        }
        Files.deleteIfExists(file);
        Files.createDirectories(traces);
        return file;
    }

    /** Makes this file the run's trace. */
    void put(String runId, Path trace) throws IOException {
        Optional<Path> present = find(runId);
        if (present.isEmpty() || !Files.isSameFile(present.get(), trace)) {
            AtomicFiles.link(trace, newFile(runId));
        }
    }

    /** Leaves a file of that name alone if it is no trace. */
    void remove(String runId) throws IOException {
        Optional<Path> file = find(runId);
        if (file.isPresent() && !Trace.wouldDestroy(file.get())) {
            Files.delete(file.get());
        }
    }

    void keepOnly(Set<String> runIds) throws IOException {
        for (Path file : Folders.list(traces)) {
            String runId = String.valueOf(file.getFileName()).replaceFirst("\\.csv$", "");
            if (!runIds.contains(runId)) {
                remove(runId);
            }
        }
        Folders.deleteIfEmpty(traces);
    }
}
