package dev.conjugo.internal.plugins.reports.published;

import static java.util.Objects.requireNonNull;

import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.input.table.Cells;
import dev.conjugo.internal.plugins.reports.analysis.Case;
import dev.conjugo.internal.plugins.reports.analysis.Outcomes;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Each published count with ours. A cell is infinite for a failure, and NaN if it is unknown.
 *
 * @param columns under our labels
 * @param warnings sentences that name the paper's rows which are left out, or have nothing of ours beside them
 */
public record SideBySide(List<PublishedCounts.Column> columns, List<Row> rows, List<String> warnings) {
    /** One row of the paper's table. */
    public record Row(PublishedCounts.Row published, List<Double> ours) {
        boolean isComplete() {
            return Stream.concat(published.cells().stream(), ours.stream()).allMatch(Double::isFinite);
        }
    }

    /** The labels are ours for each of the table's methods. */
    public static SideBySide of(PublishedCounts published, Map<String, String> labels, Outcomes outcomes) {
        List<PublishedCounts.Column> columns = published.columns().stream()
                .map(column ->
                        new PublishedCounts.Column(requireNonNull(labels.get(column.method())), column.measure()))
                .toList();
        List<Row> rows = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>(published.warnings());
        Set<String> problems =
                outcomes.cases().stream().map(Case::problem).collect(Collectors.toCollection(TreeSet::new));
        List<String> otherSizes = new ArrayList<>();
        for (PublishedCounts.Row row : published.rows()) {
            Set<String> named = problemsNamed(row.problem(), problems);
            Outcomes cases =
                    outcomes.where(each -> named.contains(each.problem()) && (row.n() == 0 || row.n() == each.n()));
            if (named.isEmpty()) {
                warnings.add("The study has no problem " + Cells.quote(row.problem()) + ", so totals leave it out."
                        + Names.advice(row.problem(), problems));
            } else if (cases.cases().isEmpty()) {
                otherSizes.add(row.problem() + " with n = " + row.n());
            }
            rows.add(new Row(
                    row, columns.stream().map(column -> ours(cases, column)).toList()));
        }
        if (!otherSizes.isEmpty()) {
            warnings.add("The study does not run " + otherSizes.get(0)
                    + (otherSizes.size() > 1 ? ", nor " + (otherSizes.size() - 1) + " more of the paper's sizes" : "")
                    + ", so totals leave that out.");
        }
        return new SideBySide(columns, rows, List.copyOf(warnings));
    }

    /** In any letter case, or else as papers print it, if only one problem fits. */
    private static Set<String> problemsNamed(String theirs, Set<String> ours) {
        Set<String> exact = ours.stream()
                .filter(name -> Normalizer.normalize(name, Normalizer.Form.NFC).equalsIgnoreCase(theirs))
                .collect(Collectors.toSet());
        Set<String> printed = ours.stream()
                .filter(name -> Names.withoutStyle(name).equals(Names.withoutStyle(theirs)))
                .collect(Collectors.toSet());
        return exact.isEmpty() && printed.size() == 1 ? printed : exact;
    }

    private static double ours(Outcomes cases, PublishedCounts.Column column) {
        int method = cases.methods().indexOf(column.method());
        if (cases.cases().isEmpty()
                || cases.cases().stream().anyMatch(each -> each.run(method).isEmpty())) {
            return Double.NaN;
        }
        return cases.solved(method) < cases.cases().size()
                ? PublishedCounts.FAILED
                : cases.total(method, column.measure());
    }

    /** The rows that totals cover: those with a number in every cell, theirs and ours. */
    public List<Row> complete() {
        return rows.stream().filter(Row::isComplete).toList();
    }

    public Row totals() {
        Function<Function<Row, List<Double>>, List<Double>> sums = side -> IntStream.range(0, columns.size())
                .mapToObj(column -> complete().stream()
                        .mapToDouble(row -> side.apply(row).get(column))
                        .sum())
                .toList();
        return new Row(
                new PublishedCounts.Row(
                        "Total", 0, sums.apply(row -> row.published().cells())),
                sums.apply(Row::ours));
    }

    public String format(int column, double cell) {
        return Double.isNaN(cell)
                ? "–"
                : Double.isInfinite(cell) ? "F" : columns.get(column).measure().format(cell);
    }
}
