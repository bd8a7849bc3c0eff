package dev.conjugo.internal.study.file;

import dev.conjugo.api.Kind;
import dev.conjugo.internal.core.pipeline.PipelineText;
import dev.conjugo.internal.input.yaml.Node;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A stage or problem of a stored study, read without its plugin. */
record WrittenPart(Kind kind, String name, Map<String, String> arguments) {
    static WrittenPart read(Kind kind, Node node) {
        return new WrittenPart(kind, PipelineText.nameOf(node), PipelineText.argumentsOf(node));
    }

    /** In the order of the stages. */
    static List<WrittenPart> ofPipeline(Node.Mapping pipeline) {
        return Stream.of(Kind.values())
                .flatMap(kind -> PipelineText.partsOf(pipeline, kind).stream().map(node -> read(kind, node)))
                .toList();
    }
}
