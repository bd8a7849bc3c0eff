package dev.conjugo.internal.loader;

import java.net.URI;
import java.nio.file.Path;

/** Where the engine's own classes are. */
public final class CodeLocation {
    private CodeLocation() {}

    /** The jar or folder from which the class was loaded. */
    public static Path of(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }
}
