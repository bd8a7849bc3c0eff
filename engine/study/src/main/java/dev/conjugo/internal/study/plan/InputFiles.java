package dev.conjugo.internal.study.plan;

import static java.util.stream.Collectors.joining;

import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Place;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * The files and folders that a study's parts are given through their path parameters. They count by their content, and
 * travel with the study. Each is hashed once. Thread-safe.
 */
public final class InputFiles {
    /** The folder that Conjugo keeps in each result folder. */
    public static final String STATE_FOLDER = ".conjugo";

    /** Beyond this, the rest of a folder is taken for a collection of other problems, which may be gigabytes. */
    private static final long MOST_SHARED_BYTES = 16 << 20;

    private final Optional<Path> studyFile;
    private final Map<Path, String> hashes = new HashMap<>();
    private final Map<Path, String> fingerprints = new HashMap<>();
    private final Map<Path, SortedSet<Path>> inUse = new HashMap<>();

    /** @param studyFile is no input, even if it lies in a folder that is */
    public InputFiles(Optional<Path> studyFile) {
        this.studyFile = studyFile.map(file -> file.toAbsolutePath().normalize());
    }

    /** A copy of YAML's maps and lists, with each path among their values replaced. */
    public static Object replacePaths(Object value, Function<Path, ?> replacement) {
        if (value instanceof Map<?, ?> map) {
            Map<Object, Object> copy = new LinkedHashMap<>();
            map.forEach((key, inner) -> copy.put(key, replacePaths(inner, replacement)));
            return copy;
        }
        if (value instanceof List<?> list) {
            return list.stream().map(item -> replacePaths(item, replacement)).toList();
        }
        return value instanceof Path path ? replacement.apply(path) : value;
    }

    /** Puts a file or a whole folder in use, and returns its name with a hash of its content, as in {@code data.csv#0123…}. */
    public synchronized String useAndFingerprint(Path path) {
        return fingerprints.computeIfAbsent(
                path, any -> path.getFileName() + "#" + hash(path, use(path, filesAt(path))));
    }

    /**
     * Puts in use a folder from which each problem names its own file. They may share its other files, so those are put in
     * use too unless they are large. Returns a hash of those others.
     */
    public synchronized String useCollection(Path folder, Set<Path> named) {
        List<Path> others =
                filesAt(folder).stream().filter(file -> !named.contains(file)).toList();
        use(folder, named);
        return hash(folder, bytesOf(others) > MOST_SHARED_BYTES ? List.of() : use(folder, others));
    }

    public synchronized boolean isInUse(Path path) {
        return inUse.containsKey(path);
    }

    /** The files in use at a path, which is the path itself unless it is a folder. */
    public synchronized List<Path> inUseAt(Path path) {
        return List.copyOf(inUse.getOrDefault(path, new TreeSet<>()));
    }

    public static long bytesOf(List<Path> files) {
        return files.stream().mapToLong(file -> file.toFile().length()).sum();
    }

    /** Of these files' contents and their names within the folder, in an order that is the same on every system. */
    public synchronized String hash(Path folder, List<Path> files) {
        return ContentHash.of(files.stream()
                .map(file -> nameWithin(folder, file) + " " + hash(file))
                .sorted()
                .collect(joining("\n")));
    }

    public synchronized String hash(Path file) {
        return hashes.computeIfAbsent(file, any -> {
            try {
                return ContentHash.of(file);
            } catch (IOException failure) {
                throw unreadable(file, failure);
            }
        });
    }

    /** With forward slashes. Empty for the folder itself. */
    public static String nameWithin(Path folder, Path file) {
        return folder.relativize(file).toString().replace(File.separatorChar, '/');
    }

    private List<Path> use(Path path, Collection<Path> files) {
        inUse.computeIfAbsent(path, any -> new TreeSet<>()).addAll(files);
        return List.copyOf(files);
    }

    private List<Path> filesAt(Path path) {
        if (!Files.isDirectory(path)) {
            return Files.isRegularFile(path) ? List.of(path) : List.of();
        }
        List<Path> files = new ArrayList<>();
        try {
            Files.walkFileTree(
                    path, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new Collector(path, files));
        } catch (IOException failure) {
            throw unreadable(path, failure);
        }
        studyFile.ifPresent(files::remove);
        return files;
    }

    private static InputException unreadable(Path path, IOException failure) {
        return Place.argument(path.toString()).error("cannot be read: " + InputException.explain(failure));
    }

    /** Leaves out hidden folders such as .git, and result folders, which change with every run. */
    private static final class Collector extends SimpleFileVisitor<Path> {
        private final Path root;
        private final List<Path> files;

        Collector(Path root, List<Path> files) {
            this.root = root;
            this.files = files;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            boolean isLeftOut = String.valueOf(folder.getFileName()).startsWith(".")
                    || Files.exists(folder.resolve(STATE_FOLDER).resolve("lock"));
            return isLeftOut && !folder.equals(root) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile() && Files.isReadable(file)) {
                files.add(file);
            }
            return FileVisitResult.CONTINUE;
        }

        /** A link in a circle holds nothing new, and what cannot be opened no part can read. */
        @Override
        public FileVisitResult visitFileFailed(Path file, IOException failure) {
            return FileVisitResult.CONTINUE;
        }
    }
}
