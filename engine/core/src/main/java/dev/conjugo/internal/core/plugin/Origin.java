package dev.conjugo.internal.core.plugin;

import java.nio.file.Path;

/** The plugin that a part or preset came from. One on the class path has no id or version. */
public record Origin(String id, String version, Path jar) {
    @Override
    public String toString() {
        return (id.isEmpty() ? "" : "plugin " + id + " " + version + ", ") + jar.getFileName();
    }
}
