package dev.conjugo.internal.plugins.reports.analysis;

import dev.conjugo.api.Report;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Which methods the outputs compare. A grid is represented by the point that it picks.
 *
 * @param shown in profiles and tables, in the study's order
 * @param contenders those of them that get a verdict
 * @param tuned the picks, whose verdicts rest on the held-out half
 */
record Lineup(List<String> shown, List<String> contenders, String baseline, Set<String> tuned) {
    static Lineup of(List<Report.Method> methods, List<Tuning> tunings, Findings.Rules rules) {
        List<String> labels = methods.stream().map(Report.Method::label).toList();
        Set<String> picks =
                tunings.stream().map(tuning -> tuning.pick().label()).collect(Collectors.toCollection(HashSet::new));
        String baseline = labels.contains(rules.baseline())
                ? rules.baseline()
                : tunings.stream()
                        .filter(tuning -> tuning.grid().equals(rules.baseline()))
                        .findFirst()
                        .orElseThrow()
                        .pick()
                        .label();

        Set<String> shown = new HashSet<>(picks);
        methods.stream().filter(method -> method.grid().isEmpty()).forEach(method -> shown.add(method.label()));
        List<String> contenders = labels.stream()
                .filter(label -> shown.contains(label) && !label.equals(baseline))
                .toList();
        shown.add(baseline);
        rules.claims().forEach(claim -> shown.add(claim.method()));
        tunings.forEach(tuning ->
                tuning.byTuningScore().stream().limit(rules.gridPoints()).forEach(point -> shown.add(point.label())));
        return new Lineup(labels.stream().filter(shown::contains).toList(), contenders, baseline, picks);
    }

    boolean isHeldOut(String contender) {
        return tuned.contains(contender) || tuned.contains(baseline);
    }
}
