package dev.conjugo.internal.plugins.spark.submitted;

import java.net.URI;
import java.nio.file.Path;

/** Finds jars to send or to start from. */
public final class Jars {
    private Jars() {}

    /** The one from which the class was loaded. */
    public static Path of(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }
}
