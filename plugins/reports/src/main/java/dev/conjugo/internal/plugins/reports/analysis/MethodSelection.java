package dev.conjugo.internal.plugins.reports.analysis;

import dev.conjugo.api.Report;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Which methods the outputs compare. A grid is represented by its best point on the tuning half.
 *
 * @param shown the methods in profiles and tables, in the study's order
 * @param compared those of them that get a verdict
 * @param tuned the grids' best points, whose verdicts rest on the held-out half
 */
record MethodSelection(List<String> shown, List<String> compared, String baseline, Set<String> tuned) {
    static MethodSelection of(List<Report.Method> methods, List<Tuning> tunings, Findings.Rules rules) {
        List<String> labels = methods.stream().map(Report.Method::label).toList();
        Set<String> selected = tunings.stream()
                .map(tuning -> tuning.selected().label())
                .collect(Collectors.toCollection(HashSet::new));
        String baseline = labels.contains(rules.baseline())
                ? rules.baseline()
                : tunings.stream()
                        .filter(tuning -> tuning.grid().equals(rules.baseline()))
                        .findFirst()
                        .orElseThrow()
                        .selected()
                        .label();

        Set<String> shown = new HashSet<>(selected);
        methods.stream().filter(method -> method.grid().isEmpty()).forEach(method -> shown.add(method.label()));
        List<String> compared = labels.stream()
                .filter(label -> shown.contains(label) && !label.equals(baseline))
                .toList();
        shown.add(baseline);
        rules.claims().forEach(claim -> shown.add(claim.method()));
        tunings.forEach(tuning ->
                tuning.byTuningScore().stream().limit(rules.gridPoints()).forEach(point -> shown.add(point.label())));
        return new MethodSelection(labels.stream().filter(shown::contains).toList(), compared, baseline, selected);
    }

    boolean isHeldOut(String label) {
        return tuned.contains(label) || tuned.contains(baseline);
    }
}
