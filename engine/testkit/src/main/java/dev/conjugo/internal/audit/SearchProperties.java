package dev.conjugo.internal.audit;

import static java.util.stream.Collectors.joining;

import dev.conjugo.api.LineSearch;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** Measures a line search's cost and the steps that it takes, which its contract leaves open. */
final class SearchProperties {
    private SearchProperties() {}

    static List<Finding> findings(Subject subject) {
        List<Finding> findings = new ArrayList<>();
        findings.add(new SearchContract(subject)
                .claims()
                .map(claims -> Finding.ok("claims", "Every step met " + claims + "."))
                .orElse(Finding.note("claims", "It declares no claims(), so its steps were held to no conditions.")));
        List<SearchRun> moreThuente = runsAlone(subject, SearchCase.moreThuente());
        int starts = MoreThuenteLines.FIRST_TRIALS.size();
        for (int from = 0; from < moreThuente.size(); from += starts) {
            findings.add(costs(moreThuente.subList(from, from + starts)));
        }
        List<SearchRun> smooth = runsAlone(subject, SearchCase.smooth());
        List<SearchRun> failed = smooth.stream().filter(SearchRun::failed).toList();
        if (!failed.isEmpty()) {
            findings.add(Finding.note(
                    "steps",
                    "It found no step on " + Numbers.percent(failed.size(), smooth.size()) + " of " + smooth.size()
                            + " smooth convex lines, such as " + failed.get(0)
                            + ". Perhaps no step meets its conditions there."));
        }
        List<SearchRun> found = Stream.concat(moreThuente.stream(), smooth.stream())
                .filter(run -> !run.failed())
                .toList();
        DoubleSummaryStatistics slopes =
                found.stream().mapToDouble(SearchRun::slopeRatio).summaryStatistics();
        findings.add(Finding.ok(
                "steps",
                "On " + found.size() + " smooth lines, φ′(α)/|φ′(0)| lay between " + Numbers.format(slopes.getMin())
                        + " and " + Numbers.format(slopes.getMax()) + "."));
        // A trial just above φ(0) shows a decrease condition with the wrong sign.
        SearchRun justAbove = new SearchCase(TestLine.parabola(1), 2 + 1e-7).run(subject.create(LineSearch.class));
        Stream.concat(found.stream(), Stream.of(justAbove).filter(run -> !run.failed()))
                .filter(run -> run.line().value(run.alpha()) > run.line().value(0))
                .findFirst()
                .ifPresent(run -> findings.add(Finding.note("steps", "It can go uphill, as on " + run + ".")));
        long reevaluated = found.stream()
                .filter(run ->
                        run.trials().lastIndexOf(run.alpha()) != run.trials().size() - 1
                                || run.trials().isEmpty())
                .count();
        if (reevaluated > 0) {
            findings.add(Finding.note(
                    "steps",
                    "On " + Numbers.percent(reevaluated, found.size())
                            + " of them its step was not its latest trial, which costs one more evaluation."));
        }
        return findings;
    }

    /** Each by a fresh instance, as the lines are not those of one run. */
    private static List<SearchRun> runsAlone(Subject subject, List<SearchCase> cases) {
        return cases.stream()
                .map(each -> each.run(subject.create(LineSearch.class)))
                .toList();
    }

    private static Finding costs(List<SearchRun> runs) {
        String text = runs.get(0).line() + ", from first trials of "
                + runs.stream().map(run -> Numbers.format(run.firstTrial())).collect(joining(", ")) + ": "
                + runs.stream()
                        .map(run -> run.trials().size() + (run.failed() ? " (failed)" : ""))
                        .collect(joining(", "))
                + " trials.";
        return runs.stream().anyMatch(SearchRun::failed) ? Finding.note("cost", text) : Finding.ok("cost", text);
    }
}
