package dev.conjugo.internal.core.plugin;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * The result of loading one jar.
 *
 * @param id empty if the manifest gives none
 * @param version empty if the manifest gives none
 * @param offers how many parts and presets it added
 * @param dependencies the ids of the plugins whose classes it may see
 * @param remarks the causes of a state other than {@code LOADED}, and anything else worth knowing
 */
public record JarReport(
        Path jar, String id, String version, State state, int offers, List<String> dependencies, List<String> remarks) {
    public boolean isInUse() {
        return state == State.LOADED || state == State.PARTIAL;
    }

    /** How much of a jar is in use. */
    public enum State {
        LOADED,
        /** Some of what it offers is unusable. */
        PARTIAL,
        /** Another jar has the same id. */
        SKIPPED,
        FAILED;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
