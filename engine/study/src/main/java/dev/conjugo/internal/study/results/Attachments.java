package dev.conjugo.internal.study.results;

import static java.util.Objects.requireNonNull;

import dev.conjugo.internal.core.plugin.ProblemOutputs;
import dev.conjugo.internal.study.plan.ContentHash;
import dev.conjugo.internal.study.plan.PointFile;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files that belong to single runs of a result folder: {@code traces/RUN.csv}, {@code points/RUN.csv} and pictures, as in
 * {@code pictures/RUN/solution-1-restored.png}. They are known by those names.
 * None is ever changed in place, as {@code earlier/} may hold a link to it.
 */
public final class Attachments {
    private static final String TRACES = "traces";
    private static final String POINTS = "points";
    private static final String PICTURES = "pictures";
    private static final Pattern RUN_ID = Pattern.compile(ContentHash.FORM);
    private static final Pattern NAME =
            Pattern.compile("(" + TRACES + "|" + POINTS + ")/" + ContentHash.FORM + "\\.csv|" + PICTURES + "/"
                    + ContentHash.FORM + "/(problem|solution)-\\d{1,9}-" + ProblemOutputs.NAME + "\\.png");

    /** What a picture shows. Its file's name holds this, its position among those of its kind, and its own name. */
    public enum PictureOf {
        PROBLEM("problem"),
        SOLUTION("solution");

        private final String prefix;
        private final Pattern form;

        PictureOf(String prefix) {
            this.prefix = prefix;
            form = Pattern.compile(PICTURES + "/.*/" + prefix + "-(\\d+)-(.*)\\.png");
        }

        public String name(String runId, int position, String picture) {
            return PICTURES + "/" + runId + "/" + prefix + "-" + position + "-" + picture + ".png";
        }

        /** The pictures of this kind among one run's attachments, by their own names and in the problem's order. */
        public Map<String, Path> among(Map<String, Path> attachments) {
            Map<String, Path> pictures = new LinkedHashMap<>();
            attachments.keySet().stream()
                    .map(form::matcher)
                    .filter(Matcher::matches)
                    .sorted(Comparator.comparingInt(name -> Integer.parseInt(name.group(1))))
                    .forEach(name -> pictures.put(name.group(2), requireNonNull(attachments.get(name.group()))));
            return pictures;
        }
    }

    private final Path folder;

    public Attachments(Path resultFolder) {
        folder = resultFolder;
    }

    public static String traceName(String runId) {
        return TRACES + "/" + runId + ".csv";
    }

    public static String pointName(String runId) {
        return POINTS + "/" + runId + ".csv";
    }

    /** Only such a name may become a path. */
    public static boolean isName(String name) {
        return NAME.matcher(name).matches();
    }

    public Optional<Path> find(String name) {
        return Optional.of(name)
                .filter(Attachments::isName)
                .map(folder::resolve)
                .filter(Files::isRegularFile);
    }

    /** The files that one run has here, by name. */
    public Map<String, Path> of(String runId) {
        Map<String, Path> files = new TreeMap<>();
        if (RUN_ID.matcher(runId).matches()) {
            String[] pictures = folder.resolve(PICTURES).resolve(runId).toFile().list();
            Stream.concat(
                            Stream.of(traceName(runId), pointName(runId)),
                            Stream.ofNullable(pictures)
                                    .flatMap(Stream::of)
                                    .map(file -> PICTURES + "/" + runId + "/" + file))
                    .forEach(name -> find(name).ifPresent(file -> files.put(name, file)));
        }
        return files;
    }

    /** Where an attachment is to be written, with nothing there yet. */
    public Path newFile(String name) throws IOException {
        if (!isName(name)) {
            throw new IllegalArgumentException("'" + name + "' is not a name for a trace, a point or a picture");
        }
        Path file = folder.resolve(name);
        if (isUsersOwn(name, file)) {
            throw new FileAlreadyExistsException(file.toString());
        }
        Files.deleteIfExists(file);
        Files.createDirectories(requireNonNull(file.getParent()));
        return file;
    }

    private static boolean isUsersOwn(String name, Path file) throws IOException {
        return (name.startsWith(TRACES) && Trace.wouldDestroy(file))
                || (name.startsWith(POINTS) && PointFile.wouldDestroy(file));
    }

    /** Makes these files, which may be here already, all that the run has. */
    void set(String runId, Map<String, Path> files) throws IOException {
        Map<String, Path> present = of(runId);
        for (Map.Entry<String, Path> old : present.entrySet()) {
            if (!files.containsKey(old.getKey()) && !isUsersOwn(old.getKey(), old.getValue())) {
                Files.delete(old.getValue());
                Folders.deleteIfEmpty(folder.resolve(PICTURES).resolve(runId));
            }
        }
        for (Map.Entry<String, Path> file : files.entrySet()) {
            Path old = present.get(file.getKey());
            if (old == null || !Files.isSameFile(old, file.getValue())) {
                AtomicFiles.link(file.getValue(), newFile(file.getKey()));
            }
        }
    }

    void keepOnly(Set<String> runIds) throws IOException {
        for (String kind : List.of(TRACES, POINTS, PICTURES)) {
            for (Path entry : Folders.list(folder.resolve(kind))) {
                String runId = String.valueOf(entry.getFileName()).replaceFirst("\\.csv$", "");
                if (!runIds.contains(runId)) {
                    set(runId, Map.of());
                }
            }
            Folders.deleteIfEmpty(folder.resolve(kind));
        }
    }
}
