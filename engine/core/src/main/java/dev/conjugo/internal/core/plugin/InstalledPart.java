package dev.conjugo.internal.core.plugin;

import dev.conjugo.api.Part;

/** A part with the plugin that offers it. */
public record InstalledPart(Part<?> part, Origin origin) {
    /** As in "direction 'hs' (plugin directions 1.0.0, directions.jar)". */
    @Override
    public String toString() {
        return part.kind().key() + " '" + part.name() + "' (" + origin + ")";
    }
}
