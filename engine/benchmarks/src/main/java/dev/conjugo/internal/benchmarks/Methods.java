package dev.conjugo.internal.benchmarks;

import dev.conjugo.internal.core.pipeline.Pipeline;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.input.yaml.YamlReader;
import dev.conjugo.internal.input.yaml.YamlWriter;
import dev.conjugo.internal.study.file.StudyReader;
import java.util.List;
import java.util.Map;

/** The methods that a benchmark compares, written as under a study's {@code methods}. */
final class Methods {
    /** The presets whose figures the manual gives. */
    private static final String PRESETS = "[auto, frugal, cg]";

    private Methods() {}

    /** Those of {@code -Dmethods}, or else the presets. */
    static Node chosen() {
        return YamlReader.readArgument(System.getProperty("methods", PRESETS), Place.argument("-Dmethods"));
    }

    /** By label, in the order written. They are read as part of a study, so that labels and grids mean the same here. */
    static Map<String, Pipeline> pipelines(Registry registry, Node methods) {
        Node.Mapping study = YamlWriter.toNode(Map.of("problems", List.of("ext-rosenbrock")))
                .mapping("a study")
                .with("methods", methods);
        return new StudyReader(registry).read(study).methods();
    }
}
