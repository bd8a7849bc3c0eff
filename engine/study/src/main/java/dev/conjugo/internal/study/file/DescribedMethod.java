package dev.conjugo.internal.study.file;

import dev.conjugo.api.Report;
import dev.conjugo.internal.core.pipeline.PipelineText;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.study.plan.GridPoint;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A method as reports see it. */
record DescribedMethod(
        String label,
        Optional<String> grid,
        Map<String, String> gridValues,
        String pipeline,
        List<Report.UsedPart> parts)
        implements Report.Method {
    /** From the methods of a written study. */
    static List<Report.Method> all(Node.Mapping methods, Registry registry) {
        return methods.entries().stream()
                .<Report.Method>map(entry -> {
                    Node.Mapping method = entry.value().mapping("a method");
                    Optional<GridPoint> point = method.find(GridPoint.KEY).map(GridPoint::read);
                    return new DescribedMethod(
                            entry.key().text(),
                            point.map(GridPoint::grid),
                            point.map(GridPoint::values).orElse(Map.of()),
                            PipelineText.of(method),
                            DescribedPart.all(WrittenPart.ofPipeline(method), registry));
                })
                .toList();
    }
}
