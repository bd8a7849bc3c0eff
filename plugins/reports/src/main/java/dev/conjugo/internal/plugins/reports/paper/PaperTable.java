package dev.conjugo.internal.plugins.reports.paper;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.conjugo.internal.plugins.reports.analysis.Case;
import dev.conjugo.internal.plugins.reports.analysis.Findings;
import dev.conjugo.internal.plugins.reports.analysis.Measure;
import dev.conjugo.internal.plugins.reports.analysis.Outcomes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The table of counts that papers print, independent of its file format.
 *
 * @param keys the headings of the columns that name a row
 */
public record PaperTable(
        List<String> keys,
        List<String> methods,
        List<Measure> measures,
        List<Row> body,
        List<Row> footer,
        String caption) {
    /** Its cells go by method, then by measure. */
    public record Row(List<String> keys, List<List<Cell>> cells) {}

    /** A cell is the best, and set in bold, if no other method's cell in its row shows less. */
    public record Cell(String text, boolean best) {}

    public static PaperTable of(Findings findings, List<Measure> measures, boolean sumsSizes) {
        Outcomes all = findings.all();
        boolean showsStarts =
                all.cases().stream().anyMatch(each -> !each.start().equals("standard"));
        Map<List<Object>, List<Case>> groups = new LinkedHashMap<>();
        Map<String, Set<String>> variants = new HashMap<>();
        for (Case each : all.cases()) {
            groups.computeIfAbsent(
                            List.of(each.problem(), each.parameters(), sumsSizes ? 0 : each.n(), each.start()),
                            key -> new ArrayList<>())
                    .add(each);
            variants.computeIfAbsent(each.problem(), key -> new HashSet<>()).add(each.parameters());
        }
        List<Row> body = new ArrayList<>();
        for (List<Case> group : groups.values()) {
            Case first = group.get(0);
            boolean ambiguous = requireNonNull(variants.get(first.problem())).size() > 1;
            boolean differs = group.stream().anyMatch(each -> each.hasDifferentMinima(findings.minimumTolerance()));
            String name = first.problem() + (ambiguous ? " (" + first.parameters() + ")" : "") + (differs ? "†" : "");
            body.add(new Row(
                    keys(showsStarts, name, sizes(group), first.start()),
                    cells(
                            new Outcomes(all.methods(), group),
                            measures,
                            measure -> measure.isComparable(findings.fairTimes()))));
        }
        String baseline = all.methods().get(findings.baseline());
        List<Row> footer = List.of(
                new Row(
                        keys(showsStarts, "Solved", "", ""),
                        byMethod(all, method -> List.of(new Cell(all.describeSolved(method), false)))),
                // The least total may belong to a method that loses on the cases that some third method failed.
                new Row(keys(showsStarts, "Total", "", ""), cells(findings.solvedByAll(), measures, measure -> false)),
                new Row(
                        keys(showsStarts, "% of " + baseline, "", ""),
                        byMethod(
                                all,
                                method -> measures.stream()
                                        .map(measure -> new Cell(findings.percentOfBaseline(method, measure), false))
                                        .toList())));
        return new PaperTable(
                keys(showsStarts, "Problem", "n", "Start"),
                all.methods(),
                measures,
                body,
                footer,
                caption(findings, measures, sumsSizes));
    }

    private static List<String> keys(boolean withStart, String problem, String n, String start) {
        return withStart ? List.of(problem, n, start) : List.of(problem, n);
    }

    private static String sizes(List<Case> group) {
        int[] sizes = group.stream().mapToInt(Case::n).sorted().toArray();
        return sizes[0] + (sizes.length > 1 ? "–" + sizes[sizes.length - 1] : "");
    }

    private static List<List<Cell>> byMethod(Outcomes outcomes, IntFunction<List<Cell>> cells) {
        return IntStream.range(0, outcomes.methods().size()).mapToObj(cells).toList();
    }

    /** A method has sums only if it solved every case. Otherwise it has one cell, across all measures. */
    private static List<List<Cell>> cells(Outcomes cases, List<Measure> measures, Predicate<Measure> marksBest) {
        int count = cases.cases().size();
        int[] solvers = IntStream.range(0, cases.methods().size())
                .filter(method -> count > 0 && cases.solved(method) == count)
                .toArray();
        return byMethod(cases, method -> {
            if (Arrays.binarySearch(solvers, method) < 0) {
                int failures = cases.runBy(method).cases().size() - cases.solved(method);
                return List.of(new Cell(failures == 0 ? "–" : count > 1 ? "F (" + failures + ")" : "F", false));
            }
            return measures.stream()
                    .map(measure -> {
                        double least = IntStream.of(solvers)
                                .mapToDouble(solver -> cases.total(solver, measure))
                                .min()
                                .orElseThrow();
                        String text = measure.format(cases.total(method, measure));
                        return new Cell(
                                text,
                                marksBest.test(measure)
                                        && cases.methods().size() > 1
                                        && text.equals(measure.format(least)));
                    })
                    .toList();
        });
    }

    private static String caption(Findings findings, List<Measure> measures, boolean sumsSizes) {
        StringJoiner caption = new StringJoiner(" ");
        caption.add(measures.stream()
                .map(measure -> measure.heading() + ": " + meaning(measure, findings))
                .collect(joining("; ", "", ".")));
        caption.add(
                sumsSizes
                        ? "Each row is summed over its sizes, and F (k) marks a failure at k of them."
                        : "F marks a failure.");
        caption.add("The best on each problem is in bold"
                + (measures.stream().allMatch(measure -> measure.isComparable(findings.fairTimes()))
                        ? "."
                        : ", except among rough times."));
        caption.add(findings.scopeOfTotals());
        if (findings.all().cases().stream().anyMatch(each -> each.hasDifferentMinima(findings.minimumTolerance()))) {
            caption.add("† The methods converged to different values of f.");
        }
        return caption.toString();
    }

    private static String meaning(Measure measure, Findings findings) {
        return switch (measure) {
            case EVALUATIONS -> "function evaluations";
            case GRADIENTS -> "gradient evaluations";
            case COST -> "function evaluations plus twice the gradient evaluations";
            case TIME -> findings.fairTimes() ? "seconds" : "seconds (rough, without warm-up)";
            default -> measure.key();
        };
    }
}
