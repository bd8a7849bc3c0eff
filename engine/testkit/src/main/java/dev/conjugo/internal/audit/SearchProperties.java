package dev.conjugo.internal.audit;

import static java.util.stream.Collectors.joining;

import dev.conjugo.api.LineSearch;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** How well a line search does, beyond its duties. */
final class SearchProperties {
    private SearchProperties() {}

    static List<Finding> findings(Subject subject) {
        List<Finding> findings = new ArrayList<>();
        findings.add(new SearchContract(subject)
                .claims()
                .map(claims -> Finding.ok("claims", "Every step met " + claims + "."))
                .orElse(Finding.note("claims", "It declares no claims(), so its steps were held to no conditions.")));
        List<Attempt> classic = Attempt.onMoreThuente(subject.create(LineSearch.class));
        int starts = MoreThuenteLines.FIRST_TRIALS.size();
        for (int from = 0; from < classic.size(); from += starts) {
            findings.add(costs(classic.subList(from, from + starts)));
        }
        List<Attempt> found = Stream.concat(
                        classic.stream(), Attempt.onSmoothLines(subject.create(LineSearch.class)).stream())
                .filter(attempt -> !attempt.failed())
                .toList();
        DoubleSummaryStatistics slopes =
                found.stream().mapToDouble(Attempt::remainingSlope).summaryStatistics();
        findings.add(Finding.ok(
                "steps",
                "On " + found.size() + " smooth lines, φ′(α)/|φ′(0)| lay between " + Numbers.show(slopes.getMin())
                        + " and " + Numbers.show(slopes.getMax()) + "."));
        found.stream()
                .filter(attempt ->
                        attempt.line().value(attempt.alpha()) > attempt.line().value(0))
                .findFirst()
                .ifPresent(attempt -> findings.add(Finding.note("steps", "It can go uphill, as on " + attempt + ".")));
        long stale = found.stream()
                .filter(attempt -> attempt.trials().lastIndexOf(attempt.alpha())
                                != attempt.trials().size() - 1
                        || attempt.trials().isEmpty())
                .count();
        if (stale > 0) {
            findings.add(Finding.note(
                    "steps",
                    "On " + Numbers.percent(stale, found.size())
                            + " of them its step was not its latest trial, which costs one more evaluation."));
        }
        return findings;
    }

    private static Finding costs(List<Attempt> attempts) {
        String text = attempts.get(0).line() + ", from "
                + attempts.stream()
                        .map(attempt -> Numbers.show(attempt.firstTrial()))
                        .collect(joining(", ")) + ": "
                + attempts.stream()
                        .map(attempt -> attempt.trials().size() + (attempt.failed() ? " (failed)" : ""))
                        .collect(joining(", "))
                + " trials.";
        return attempts.stream().anyMatch(Attempt::failed) ? Finding.note("cost", text) : Finding.ok("cost", text);
    }
}
