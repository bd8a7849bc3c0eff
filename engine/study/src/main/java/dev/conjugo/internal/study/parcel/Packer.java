package dev.conjugo.internal.study.parcel;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.input.yaml.YamlReader;
import dev.conjugo.internal.loader.CodeLocation;
import dev.conjugo.internal.loader.PluginLoader;
import dev.conjugo.internal.loader.RequiredJars;
import dev.conjugo.internal.study.file.StudyReader;
import dev.conjugo.internal.study.file.StudyWriter;
import dev.conjugo.internal.study.plan.Study;
import dev.conjugo.internal.study.results.StudyBundle;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
        packer.addStudy();
        packer.addEngine();
        List<Path> plugins = RequiredJars.of(registry, packer.study.plugins().keySet());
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

    private void addStudy() throws IOException {
        StudyBundle inputs = StudyBundle.of(study, Long.MAX_VALUE);
        entries.put(STUDY, StudyWriter.toYaml(inputs.study()).getBytes(UTF_8));
        entries.putAll(inputs.texts());
        for (Map.Entry<String, Path> original : inputs.originals().entrySet()) {
            if (Files.isDirectory(original.getValue())) {
                entries.put(original.getKey() + "/", new byte[0]);
            } else {
                add(original.getKey(), original.getValue());
            }
        }
    }

    private void addEngine() throws IOException {
        try (DirectoryStream<Path> jars =
                Files.newDirectoryStream(CodeLocation.of(Packer.class).resolveSibling(""), "*.jar")) {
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
