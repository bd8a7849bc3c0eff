package dev.conjugo.internal.core.plugin;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** Conjugo's version, which is also the version of its plugin API. */
public final class Version {
    public static final String CURRENT = read();
    /** The Java and the processor, on which the last bits of a result depend. */
    public static final String PLATFORM = System.getProperty("java.version") + " " + System.getProperty("os.arch");

    private Version() {}

    private static String read() {
        try (InputStream in = Version.class.getResourceAsStream("version.properties")) {
            Properties properties = new Properties();
            properties.load(requireNonNull(in, "version.properties"));
            return requireNonNull(properties.getProperty("version"));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
