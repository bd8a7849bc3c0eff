package dev.conjugo.internal.cli;

import dev.conjugo.api.Kind;
import dev.conjugo.api.Part;
import dev.conjugo.internal.core.plugin.InstalledPart;
import dev.conjugo.internal.core.plugin.Preset;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.input.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Anything installed that has a name: a part, a preset or a suite. */
record Topic(String kind, String name, List<String> aliases, String summary, Consumer<Description> details) {
    static final String SUITE = "suite";

    /** The kinds, in the order in which they are listed. */
    static List<String> kinds() {
        return Stream.of(Stream.of(Preset.KIND), Stream.of(Kind.values()).map(Kind::key), Stream.of(SUITE))
                .flatMap(keys -> keys)
                .toList();
    }

    static List<Topic> all(Registry registry) {
        List<Topic> topics = new ArrayList<>();
        for (Preset preset : registry.presets()) {
            topics.add(new Topic(
                    Preset.KIND, preset.name(), List.of(), preset.summary(), page -> page.add(preset, registry)));
        }
        for (Kind kind : Kind.values()) {
            for (InstalledPart installed : registry.parts(kind)) {
                Part<?> part = installed.part();
                topics.add(new Topic(
                        kind.key(), part.name(), part.aliases(), part.summary(), page -> page.add(installed)));
            }
        }
        registry.suites()
                .forEach((name, members) -> topics.add(new Topic(
                        SUITE, name, List.of(), members.size() + " problems", page -> page.addSuite(members))));
        return topics;
    }

    String qualifiedName() {
        return kind + ":" + name;
    }

    Stream<String> names() {
        return Stream.concat(Stream.of(name), aliases.stream());
    }

    boolean isCalled(String typed) {
        String folded = Names.fold(typed);
        return names().anyMatch(each -> folded.equals(each) || folded.equals(kind + ":" + each));
    }
}
