package dev.conjugo.internal.cli;

import dev.conjugo.api.Kind;
import dev.conjugo.internal.core.pipeline.ConfiguredPart;
import dev.conjugo.internal.core.pipeline.PartReader;
import dev.conjugo.internal.core.pipeline.Pipeline;
import dev.conjugo.internal.core.pipeline.PipelineReader;
import dev.conjugo.internal.core.plugin.InstalledPart;
import dev.conjugo.internal.core.plugin.Preset;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.input.yaml.YamlReader;
import dev.conjugo.internal.study.file.StudyReader;
import dev.conjugo.internal.study.plan.Study;
import dev.conjugo.internal.study.results.ResultFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a word given to {@code check} stands for. It names no kind, so every kind is tried. */
record CheckTargets(Registry registry) {
    private static final Place PLACE = Place.argument("conjugo check");

    /** What is to be checked. */
    sealed interface Target {}

    record Parts(List<ConfiguredPart> configuredParts) implements Target {}

    record WholeMethod(Pipeline pipeline) implements Target {}

    record WholeStudy(Study study) implements Target {}

    /** Every part of that name; else a preset or a study file; else the first kind that can read the text; else a pipeline. */
    Target read(String text) {
        String folded = Names.fold(text);
        List<Kind> prefixed = Stream.of(Kind.values())
                .filter(kind -> folded.startsWith(kind.key() + ":"))
                .toList();
        List<Kind> kinds = prefixed.isEmpty() ? List.of(Kind.values()) : prefixed;
        String rest = prefixed.isEmpty() ? text : text.substring(text.indexOf(':') + 1);
        List<ConfiguredPart> named = kinds.stream()
                .flatMap(kind -> registry.find(kind, rest).stream())
                .map(installed -> new ConfiguredPart(installed, Map.of()))
                .toList();
        if (!named.isEmpty()) {
            return new Parts(named);
        }
        if (registry.preset(folded.replaceFirst("^" + Preset.KIND + ":", "")).isPresent()) {
            return method(new Node.Scalar(PLACE, text));
        }
        if (prefixed.isEmpty() && folded.matches("(?s).*\\.ya?ml")) {
            return new WholeStudy(new StudyReader(registry).read(ResultFolder.readStudy(Path.of(text))));
        }
        Node node = YamlReader.readArgument(rest, PLACE);
        try {
            return new Parts(List.of(written(node, kinds)));
        } catch (InputException noPart) {
            // Only now, as a part may have a parameter that is named like a stage.
            if (node instanceof Node.Mapping map
                    && PipelineReader.KEYS.stream()
                            .anyMatch(key -> map.find(key).isPresent())) {
                return method(map);
            }
            throw noPart;
        }
    }

    private Target method(Node node) {
        return new WholeMethod(new PipelineReader(registry, Optional.empty()).read(node));
    }

    private ConfiguredPart written(Node node, List<Kind> kinds) {
        PartReader parts = new PartReader(registry);
        List<String> mistakes = new ArrayList<>();
        for (Kind kind : kinds) {
            Node.Mapping map = parts.asMap(kind, node);
            Optional<InstalledPart> part = map.find("name").isPresent()
                    ? map.find("name").flatMap(name -> registry.find(kind, name.text("name")))
                    : parts.byMainParameter(kind, map);
            try {
                if (part.isPresent()) {
                    return parts.read(kind, node);
                }
            } catch (InputException mistake) {
                mistakes.add(String.valueOf(mistake.getMessage()).replace(PLACE + ": ", ""));
            }
        }
        if (!mistakes.isEmpty()) {
            throw PLACE.error(String.join(System.lineSeparator() + "  or ", mistakes));
        }
        Node name = node instanceof Node.Mapping map
                ? map.find("name")
                        .orElseThrow(
                                () -> PLACE.error("the map needs a 'name' for a part, or a 'direction' for a pipeline"))
                : node;
        Stream<String> valid = Stream.concat(
                kinds.stream().flatMap(kind -> registry.names(kind).stream()), registry.presetNames().stream());
        throw PLACE.error(
                registry.unknown("name", name.text("the name"), valid.distinct().toList()));
    }
}
