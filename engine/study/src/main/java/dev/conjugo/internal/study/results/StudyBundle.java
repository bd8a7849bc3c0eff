package dev.conjugo.internal.study.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.conjugo.internal.core.pipeline.ConfiguredPart;
import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.study.file.StudyWriter;
import dev.conjugo.internal.study.file.WrittenStudy;
import dev.conjugo.internal.study.plan.ContentHash;
import dev.conjugo.internal.study.plan.InputFiles;
import dev.conjugo.internal.study.plan.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A written study with the files that it reads: long starts and bounds, and what its parts' path parameters name. The study points at
 * copies under {@code inputs/}, so that a result folder or a parcel runs anywhere. Copies are named by their content.
 */
public final class StudyBundle {
    static final String FOLDER = "inputs";

    /** The name of a copy, or of the folder that holds a copy under its own name. */
    static final Pattern COPY = Pattern.compile(FOLDER + "/" + ContentHash.FORM + "(\\.\\w+)?");

    private static final long LARGEST_COPY = 1L << 30;

    private final Map<String, byte[]> texts = new TreeMap<>();
    private final Map<String, Path> originals = new TreeMap<>();
    private final Map<Path, String> expectedHashes = new HashMap<>();
    private final WrittenStudy study;

    private StudyBundle(Function<StudyBundle, WrittenStudy> redirect) {
        study = redirect.apply(this);
    }

    /** For a result folder, in which a path of over 1 GB is left where it is. */
    public static StudyBundle of(Study study) {
        return of(study, LARGEST_COPY);
    }

    public static StudyBundle of(Study study, long largestCopy) {
        Map<Path, Object> moved = new HashMap<>();
        return new StudyBundle(inputs -> inputs.withReportFiles(
                StudyWriter.spellOut(
                                study,
                                path -> moved.computeIfAbsent(
                                        path, any -> inputs.keep(path, study.files(), largestCopy)))
                        .withLongPatternsIn(text -> inputs.keep(text.getBytes(UTF_8), ".txt")),
                study.reports()));
    }

    /** For a study from other result folders, whose copies are found without its plugins. */
    static StudyBundle of(WrittenStudy stored, List<ConfiguredPart> reports) {
        return new StudyBundle(inputs -> {
            stored.values().forEach(inputs::keepIfCopy);
            return inputs.withReportFiles(stored, reports);
        });
    }

    public WrittenStudy study() {
        return study;
    }

    /** What is made in memory, by its name within the folder. */
    public Map<String, byte[]> texts() {
        return texts;
    }

    /** The files and folders to copy, by their names within the folder. */
    public Map<String, Path> originals() {
        return originals;
    }

    /** A file or folder keeps its name, from which a problem may take its own. */
    private Object keep(Path path, InputFiles files, long largestCopy) {
        List<Path> inUse = files.inUseAt(path);
        if (!files.isInUse(path) || (inUse.isEmpty() && !Files.isDirectory(path))) {
            return path;
        }
        if (InputFiles.bytesOf(inUse) > largestCopy) {
            Place.argument(path.toString())
                    .warn(
                            "is larger than 1 GB, so the result folder keeps no copy, and its study runs only where this is");
            return path;
        }
        String name = FOLDER + "/" + files.hash(path, inUse) + "/" + path.getFileName();
        originals.put(name, path);
        for (Path file : inUse) {
            originals.put(within(name, path, file), file);
            expectedHashes.put(file, files.hash(file));
        }
        return name;
    }

    private static String within(String name, Path folder, Path file) {
        return file.equals(folder) ? name : name + "/" + InputFiles.nameWithin(folder, file);
    }

    private String keep(byte[] content, String ending) {
        String name = FOLDER + "/" + ContentHash.of(content) + ending;
        texts.put(name, content);
        return name;
    }

    private void keepIfCopy(Node.Scalar value) {
        Matcher copy = COPY.matcher(value.text());
        if (!copy.lookingAt()) {
            return;
        }
        Path root = value.place().folder().resolve(copy.group());
        try (Stream<Path> files = Files.exists(root) ? Files.walk(root) : Stream.empty()) {
            files.forEach(file -> originals.put(within(copy.group(), root, file), file));
        } catch (IOException failure) {
            throw value.error(root + " cannot be read: " + InputException.explain(failure));
        }
    }

    /** Copies only files, as a folder among a report's options may be for its output. */
    private WrittenStudy withReportFiles(WrittenStudy written, List<ConfiguredPart> reports) {
        WrittenStudy redirected = written;
        for (ConfiguredPart report : reports) {
            for (Map.Entry<String, Object> argument : report.arguments().entrySet()) {
                if (argument.getValue() instanceof Path file && Files.isRegularFile(file)) {
                    String ending = String.valueOf(file.getFileName()).replaceFirst("^.*?(\\.\\w+)?$", "$1");
                    redirected = redirected.withReportOption(argument.getKey(), keep(read(file), ending));
                }
            }
        }
        return redirected;
    }

    private static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException failure) {
            throw Place.argument(file.toString()).error("cannot be read: " + InputException.explain(failure));
        }
    }

    void copyInto(Path folder) throws IOException {
        for (Map.Entry<String, byte[]> text : texts.entrySet()) {
            Path copy = folder.resolve(text.getKey());
            if (!Files.exists(copy) || !Arrays.equals(Files.readAllBytes(copy), text.getValue())) {
                Files.createDirectories(requireNonNull(copy.getParent()));
                AtomicFiles.write(copy, text.getValue());
            }
        }
        for (Map.Entry<String, Path> entry : originals.entrySet()) {
            Path original = entry.getValue();
            Path copy = folder.resolve(entry.getKey());
            if (Files.isDirectory(original)) {
                Files.createDirectories(copy);
            } else if (!Files.exists(copy) || Files.mismatch(original, copy) >= 0) {
                Files.createDirectories(requireNonNull(copy.getParent()));
                AtomicFiles.copy(original, copy);
                requireUnchanged(original, copy);
            }
        }
    }

    private void requireUnchanged(Path original, Path copy) throws IOException {
        String expected = expectedHashes.get(original);
        if (expected != null && !expected.equals(ContentHash.of(copy))) {
            Files.delete(copy);
            throw Place.argument(original.toString()).error("changed while the study was being read. Run it again");
        }
    }
}
