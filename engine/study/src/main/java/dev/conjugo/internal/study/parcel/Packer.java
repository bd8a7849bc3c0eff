package dev.conjugo.internal.study.parcel;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.conjugo.internal.core.plugin.Code;
import dev.conjugo.internal.core.plugin.PluginLoader;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.core.yaml.YamlReader;
import dev.conjugo.internal.study.file.StudyReader;
import dev.conjugo.internal.study.file.StudyWriter;
import dev.conjugo.internal.study.file.WrittenStudy;
import dev.conjugo.internal.study.plan.Run;
import dev.conjugo.internal.study.plan.Study;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Gathers what a study's runs need into a {@link Parcel}, and reads the study back from an unpacked one. */
public final class Packer {
    private static final String STUDY = "study.yaml";
    private static final String PLUGINS = "plugins";
    private static final long MOST_BYTES = 1L << 30;

    private final Study study;
    private final Map<String, byte[]> entries = new TreeMap<>();
    private final Map<Path, Path> moved = new HashMap<>();
    private long bytes;

    private Packer(Study study) {
        this.study = study;
    }

    /**
     * Packs these positions of the study.
     *
     * @param runner see {@link Parcel#Parcel}
     */
    public static IntFunction<byte[]> pack(
            Study whole, Registry registry, int[] positions, int threads, Class<? extends IntFunction<byte[]>> runner)
            throws IOException {
        Packer packer = new Packer(whole.withoutReports());
        try {
            packer.addStudy();
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
        packer.addEngine();
        List<Path> plugins = registry.jarsBehind(packer.study.plugins().keySet());
        for (int i = 0; i < plugins.size(); i++) {
            // A folder each keeps their names, which messages quote, and their order.
            packer.add(
                    String.format(
                            Locale.ROOT,
                            "%s/%05d/%s",
                            PLUGINS,
                            i,
                            plugins.get(i).getFileName()),
                    plugins.get(i));
        }
        return new Parcel(packer.zip(), runner.getName(), positions, threads);
    }

    public static Study studyIn(Path folder) throws IOException {
        try (Stream<Path> plugins = Files.list(folder.resolve(PLUGINS))) {
            return new StudyReader(PluginLoader.load(plugins.sorted().toList()))
                    .read(YamlReader.readWritten(folder.resolve(STUDY)));
        }
    }

    private void addStudy() {
        WrittenStudy written = StudyWriter.spellOut(study, path -> moved.computeIfAbsent(path, this::addArgument))
                .withLongStartsIn(text -> {
                    byte[] content = text.getBytes(UTF_8);
                    String name = "starts/" + Run.hash(content) + ".txt";
                    entries.put(name, content);
                    return name;
                });
        entries.put(STUDY, StudyWriter.toYaml(written).getBytes(UTF_8));
    }

    /** A file or folder keeps its name, from which a problem may take its own. */
    private Path addArgument(Path path) {
        Path there = Path.of("files", String.valueOf(moved.size()), String.valueOf(path.getFileName()));
        try {
            for (Path file : filesAt(path)) {
                add(there.resolve(path.relativize(file)).toString().replace(File.separatorChar, '/'), file);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return there;
    }

    /** Of a folder from which problems say they were read, only their files: the rest may be gigabytes. */
    private List<Path> filesAt(Path path) throws IOException {
        List<Optional<Path>> named = study.problems().stream()
                .filter(entry -> entry.choice().arguments().containsValue(path))
                .flatMap(entry -> entry.cases().stream())
                .map(each -> each.problem().file().filter(file -> file.startsWith(path)))
                .distinct()
                .toList();
        if (!named.isEmpty() && named.stream().allMatch(Optional::isPresent)) {
            return named.stream().flatMap(Optional::stream).toList();
        }
        try (Stream<Path> files =
                Files.exists(path) ? Files.walk(path, FileVisitOption.FOLLOW_LINKS) : Stream.empty()) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    private void addEngine() throws IOException {
        try (DirectoryStream<Path> jars =
                Files.newDirectoryStream(Code.of(Packer.class).resolveSibling(""), "*.jar")) {
            for (Path jar : jars) {
                add(Parcel.LIBRARIES + "/" + jar.getFileName(), jar);
            }
        }
    }

    private void add(String name, Path file) throws IOException {
        bytes += Files.size(file);
        if (bytes > Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 5)) {
            throw new IOException("with " + file
                    + ", the study's files exceed 1 GB or a fifth of the heap, which is the most that can be sent");
        }
        entries.put(name, Files.readAllBytes(file));
    }

    private byte[] zip() throws IOException {
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(zip)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return zip.toByteArray();
    }
}
