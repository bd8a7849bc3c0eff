package dev.conjugo.internal.loader;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conjugo.internal.core.plugin.JarReport;
import dev.conjugo.internal.core.plugin.JarReport.State;
import dev.conjugo.internal.core.plugin.Registry;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class RequiredJarsTest {
    private static JarReport jar(String file, String id, State state, String... dependencies) {
        return new JarReport(Path.of(file), id, "1", state, 1, List.of(dependencies), List.of());
    }

    @Test
    void dependenciesAreFollowedThroughTheJarsInUse() {
        Registry registry = new Registry.Builder()
                .build(List.of(
                        jar("c.jar", "c", State.LOADED),
                        jar("b.jar", "b", State.PARTIAL, "c"),
                        jar("old-b.jar", "b", State.SKIPPED, "d"),
                        jar("a.jar", "a", State.LOADED, "b", "absent"),
                        jar("d.jar", "d", State.LOADED, "a")));
        assertThat(RequiredJars.of(registry, List.of("a")))
                .containsExactly(Path.of("c.jar"), Path.of("b.jar"), Path.of("a.jar"));
    }
}
