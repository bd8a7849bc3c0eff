package dev.conjugo.internal.study.plan;

import dev.conjugo.internal.core.pipeline.ConfiguredPart;
import dev.conjugo.internal.core.pipeline.Pipeline;
import dev.conjugo.internal.core.pipeline.StopRuleYaml;
import dev.conjugo.internal.core.plugin.InstalledPart;
import dev.conjugo.internal.core.plugin.Origin;
import dev.conjugo.internal.core.solve.StopRule;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Every method on every case, with nothing left to a default.
 *
 * @param methods by label, in the order written
 * @param gridPoints by label, for the methods that came from a grid
 * @param trace whether each run keeps a trace
 * @param notes sentences on how the study was read, for its user
 */
public record Study(
        Map<String, Pipeline> methods,
        Map<String, GridPoint> gridPoints,
        List<ProblemEntry> problems,
        StopRule stop,
        boolean trace,
        Timing timing,
        List<ConfiguredPart> reports,
        InputFiles files,
        List<String> notes) {
    /** The version of the study file and of the result folder. */
    public static final int FORMAT = 2;

    /** Case by case, and within a case method by method. */
    public List<Run> runs() {
        return cases().stream()
                .flatMap(each -> methods.entrySet().stream()
                        .map(method -> new Run(method.getKey(), method.getValue(), each, stop, files)))
                .toList();
    }

    public List<Case> cases() {
        return problems.stream().flatMap(entry -> entry.cases().stream()).toList();
    }

    /** The same runs, for a place where nothing is reported. */
    public Study withoutReports() {
        return new Study(methods, gridPoints, problems, stop, trace, timing, List.of(), files, notes);
    }

    public Study withStop(StopRule other) {
        return new Study(methods, gridPoints, problems, other, trace, timing, reports, files, notes);
    }

    /** The plugins whose code it runs, by id. */
    public Map<String, Origin> plugins() {
        Map<String, Origin> plugins = new TreeMap<>();
        Stream.of(
                        methods.values().stream().flatMap(pipeline -> pipeline.configuredParts().stream()),
                        problems.stream().map(ProblemEntry::configured),
                        StopRuleYaml.configuredParts(stop),
                        reports.stream())
                .flatMap(configuredParts -> configuredParts.flatMap(ConfiguredPart::withOthers))
                .map(InstalledPart::origin)
                .forEach(origin -> plugins.put(origin.id(), origin));
        return plugins;
    }
}
