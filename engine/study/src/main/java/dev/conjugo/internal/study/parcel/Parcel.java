package dev.conjugo.internal.study.parcel;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Serializable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * A study's runs for a process that has only this class. It unpacks the engine there once, into a class loader of its
 * own, so that the host's libraries and ours never meet. It must refer to nothing but the JDK.
 */
final class Parcel implements IntFunction<byte[]>, Serializable {
    static final String LIBRARIES = "lib";

    private static final long serialVersionUID = 1;
    /** By id, as the host may deserialise one parcel many times. */
    private static final Map<String, IntFunction<byte[]>> OPENED = new ConcurrentHashMap<>();

    private final String id = UUID.randomUUID().toString();
    private final byte[] zip;
    private final String runnerClass;
    private final int[] positions;
    private final int threads;

    /** The runner is an {@code IntFunction<byte[]>} of a position in the study, made from the folder and the threads. */
    Parcel(byte[] zip, String runnerClass, int[] positions, int threads) {
        this.zip = zip;
        this.runnerClass = runnerClass;
        this.positions = positions;
        this.threads = threads;
    }

    @Override
    public byte[] apply(int index) {
        return OPENED.computeIfAbsent(id, any -> open()).apply(positions[index]);
    }

    @SuppressWarnings("unchecked") // See the constructor.
    private IntFunction<byte[]> open() {
        try {
            Path folder = unpack();
            List<URL> jars = new ArrayList<>();
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder.resolve(LIBRARIES))) {
                for (Path jar : files) {
                    jars.add(jar.toUri().toURL());
                }
            }
            ClassLoader engine = new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
            return (IntFunction<byte[]>) engine.loadClass(runnerClass)
                    .getConstructor(Path.class, int.class)
                    .newInstance(folder, threads);
        } catch (IOException | ReflectiveOperationException failure) {
            // As text, since the host cannot load the cause's class.
            Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
            throw new IllegalStateException("a worker cannot open the study: " + cause.getMessage());
        }
    }

    private Path unpack() throws IOException {
        Path folder = Files.createTempDirectory("conjugo-parcel");
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                Path file = folder.resolve(entry.getName());
                Files.createDirectories(entry.isDirectory() ? file : file.resolveSibling(""));
                if (!entry.isDirectory()) {
                    Files.copy(in, file);
                }
            }
        }
        // Folders come before their files here, and are deleted in the opposite order.
        try (Stream<Path> files = Files.walk(folder)) {
            files.forEach(file -> file.toFile().deleteOnExit());
        }
        return folder;
    }
}
