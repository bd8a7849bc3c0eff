package dev.conjugo.internal.study.file;

import static dev.conjugo.internal.input.yaml.YamlWriter.flow;

import dev.conjugo.internal.core.pipeline.Pipeline;
import dev.conjugo.internal.core.pipeline.StopRuleYaml;
import dev.conjugo.internal.core.plugin.Version;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.input.yaml.YamlWriter;
import dev.conjugo.internal.study.plan.GridPoint;
import dev.conjugo.internal.study.plan.InputFiles;
import dev.conjugo.internal.study.plan.ProblemEntry;
import dev.conjugo.internal.study.plan.Start;
import dev.conjugo.internal.study.plan.Study;
import dev.conjugo.internal.study.plan.Timing;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Spells a study out in full, as a study file that gives the same numbers whatever the defaults become. */
public final class StudyWriter {
    private static final Map<String, Integer> BLOCK_DEPTHS =
            Map.of(StudyReader.VERSIONS, 1, StudyReader.METHODS, 2, StudyReader.PROBLEMS, 1, StudyReader.REPORT, 1);

    private StudyWriter() {}

    public static WrittenStudy spellOut(Study study) {
        return spellOut(study, path -> path);
    }

    /** With each path among the arguments replaced. */
    public static WrittenStudy spellOut(Study study, Function<Path, ?> moved) {
        Map<String, Object> reportOptions = new LinkedHashMap<>();
        study.reports().forEach(report -> reportOptions.putAll(report.arguments()));
        Map<String, Object> file = new LinkedHashMap<>();
        file.put(StudyReader.FORMAT, Study.FORMAT);
        file.put(StudyReader.VERSIONS, versions(study));
        file.put(StudyReader.METHODS, toYaml(study.methods(), study.gridPoints()));
        file.put(
                StudyReader.PROBLEMS,
                study.problems().stream().map(StudyWriter::toYaml).toList());
        file.put(StudyReader.STOP, StopRuleYaml.toYaml(study.stop()));
        file.put(StudyReader.TRACE, study.trace());
        file.put(Timing.KEY, study.timing().toYaml());
        file.put(StudyReader.REPORT, reportOptions);
        return new WrittenStudy(
                YamlWriter.toNode(InputFiles.replacePaths(file, moved)).mapping("a study"));
    }

    static Node.Mapping methods(Map<String, Pipeline> pipelines, Map<String, GridPoint> gridPoints) {
        return YamlWriter.toNode(toYaml(pipelines, gridPoints)).mapping(StudyReader.METHODS);
    }

    private static Map<String, Object> toYaml(Map<String, Pipeline> pipelines, Map<String, GridPoint> gridPoints) {
        Map<String, Object> methods = new LinkedHashMap<>();
        pipelines.forEach((label, pipeline) -> {
            Map<String, Object> method = new LinkedHashMap<>(pipeline.toYaml());
            GridPoint point = gridPoints.get(label);
            if (point != null) {
                method.put(GridPoint.KEY, point.toYaml());
            }
            methods.put(label, method);
        });
        return methods;
    }

    public static String toYaml(WrittenStudy study) {
        StringBuilder out = new StringBuilder();
        study.root()
                .entries()
                .forEach(entry -> write(
                        out, "", entry, BLOCK_DEPTHS.getOrDefault(entry.key().text(), 0)));
        return out.toString();
    }

    /** What the numbers depend on besides the study. */
    static Map<String, String> versions(Study study) {
        Map<String, String> versions = new LinkedHashMap<>();
        versions.put("conjugo", Version.CURRENT);
        versions.put("java", Version.PLATFORM);
        study.plugins().forEach((id, origin) -> versions.put("plugin." + id, origin.version()));
        return versions;
    }

    private static Map<String, Object> toYaml(ProblemEntry entry) {
        Map<String, Object> map = new LinkedHashMap<>();
        map.put("name", entry.configured().name());
        map.putAll(entry.configured().arguments());
        if (!entry.label().isEmpty()) {
            map.put(ProblemReader.LABEL, entry.label());
        }
        if (!entry.sizes().isEmpty()) {
            map.put(ProblemReader.SIZES, entry.sizes());
        }
        map.put(ProblemReader.STARTS, entry.starts().stream().map(Start::toYaml).toList());
        entry.bounds().sides().forEach(pattern -> map.put(pattern.side().key(), pattern.toYaml()));
        return map;
    }

    /** Spreads a value over lines down to this depth. */
    private static void write(StringBuilder out, String indent, Node.Entry entry, int depth) {
        out.append(indent).append(flow(entry.key().text())).append(':');
        if (depth > 0
                && entry.value() instanceof Node.Sequence list
                && !list.items().isEmpty()) {
            out.append('\n');
            list.items()
                    .forEach(item -> out.append(indent)
                            .append("  - ")
                            .append(YamlWriter.typedFlow(item))
                            .append('\n'));
        } else if (depth > 0
                && entry.value() instanceof Node.Mapping map
                && !map.entries().isEmpty()) {
            out.append('\n');
            map.entries().forEach(inner -> write(out, indent + "  ", inner, depth - 1));
        } else {
            out.append(' ').append(YamlWriter.typedFlow(entry.value())).append('\n');
        }
    }
}
