package dev.conjugo.internal.study.file;

import dev.conjugo.internal.core.pipeline.PartReader;
import dev.conjugo.internal.core.pipeline.Pipeline;
import dev.conjugo.internal.core.pipeline.PipelineReader;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.input.yaml.Scalars;
import dev.conjugo.internal.study.plan.GridPoint;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads the entries under {@code methods}, and expands each grid into labelled methods. */
final class MethodReader {
    private static final String GRID = "grid";
    private static final int MOST_METHODS = 10_000;

    private final PipelineReader reader;
    private final ParameterSetter setter;
    private final Map<String, Pipeline> pipelines = new LinkedHashMap<>();
    private final Map<String, GridPoint> gridPoints = new HashMap<>();

    MethodReader(Registry registry, Optional<Node> defaults) {
        reader = new PipelineReader(registry, defaults);
        setter = new ParameterSetter(reader, new PartReader(registry));
    }

    /** By label, in the order written. */
    Map<String, Pipeline> pipelines() {
        return Collections.unmodifiableMap(pipelines);
    }

    Map<String, GridPoint> gridPoints() {
        return Collections.unmodifiableMap(gridPoints);
    }

    void read(Node methods) {
        List<Node.Entry> entries = methods instanceof Node.Mapping labelled
                ? labelled.entries()
                : methods.list().stream().map(MethodReader::labelledByName).toList();
        for (Node.Entry entry : entries) {
            Node.Scalar label = entry.key();
            if (!(entry.value() instanceof Node.Mapping method)) {
                add(label, label.text(), reader.read(entry.value()));
            } else if (method.find(GRID).isPresent()) {
                expand(
                        label,
                        reader.expand(method.without(List.of(GRID))),
                        method.find(GRID).get().mapping(GRID));
            } else {
                add(label, label.text(), reader.read(method.without(List.of(GridPoint.KEY))));
                method.find(GridPoint.KEY).ifPresent(point -> gridPoints.put(label.text(), GridPoint.read(point)));
            }
        }
    }

    private static Node.Entry labelledByName(Node method) {
        if (!(method instanceof Node.Scalar)) {
            throw method.error("a list of methods holds names only. For more, drop the dashes and write"
                    + " 'label: {direction: …}' for each method");
        }
        return new Node.Entry(new Node.Scalar(method.place(), method.text("a method")), method);
    }

    private void add(Node place, String label, Pipeline pipeline) {
        if (pipelines.put(label, pipeline) != null) {
            throw place.error("the method '" + label + "' is listed twice");
        }
    }

    private void expand(Node.Scalar label, Node.Mapping method, Node.Mapping grid) {
        List<Axis> axes = Axis.read(grid);
        double size = axes.stream().mapToDouble(axis -> axis.values().size()).reduce(1, (a, b) -> a * b);
        if (pipelines.size() + size > MOST_METHODS) {
            throw grid.error("this grid has " + Scalars.brief(size) + " points, and a study may have " + MOST_METHODS
                    + " methods");
        }
        Map<Object, String> labelsByPipeline = new HashMap<>();
        for (int number = 0; number < size; number++) {
            List<Node> values = valuesAt(axes, number);
            Map<String, String> spelt = new LinkedHashMap<>();
            IntStream.range(0, axes.size())
                    .forEach(i ->
                            spelt.put(axes.get(i).shortName(axes), axes.get(i).spell(values.get(i))));
            GridPoint point = new GridPoint(label.text(), Collections.unmodifiableMap(spelt));
            Pipeline pipeline = pipelineAt(method, axes, values);
            String twin = labelsByPipeline.put(pipeline.toYaml(), point.label());
            if (twin != null) {
                throw grid.error("the grid gives the same method twice: as " + twin + ", and as " + point.label());
            }
            add(grid, point.label(), pipeline);
            gridPoints.put(point.label(), point);
        }
    }

    /** The last axis runs fastest. */
    private static List<Node> valuesAt(List<Axis> axes, int number) {
        Deque<Node> values = new ArrayDeque<>();
        for (int i = axes.size() - 1, rest = number; i >= 0; i--) {
            List<Node> choices = axes.get(i).values();
            values.addFirst(choices.get(rest % choices.size()));
            rest /= choices.size();
        }
        return List.copyOf(values);
    }

    /** Whole stages come first, as they decide which parameters there are. */
    private Pipeline pipelineAt(Node.Mapping method, List<Axis> axes, List<Node> values) {
        Node.Mapping varied = method;
        for (int i = 0; i < axes.size(); i++) {
            varied = axes.get(i).isWholeStage() ? varied.with(axes.get(i).name(), values.get(i)) : varied;
        }
        for (int i = 0; i < axes.size(); i++) {
            varied = axes.get(i).isWholeStage() ? varied : setter.set(varied, axes.get(i), values.get(i));
        }
        return reader.read(varied);
    }
}
