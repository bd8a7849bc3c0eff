package dev.conjugo.internal.plugins.reports.published;

import static java.util.Objects.requireNonNull;

import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.table.Cells;
import dev.conjugo.internal.input.table.Headings;
import dev.conjugo.internal.input.table.TableFile;
import dev.conjugo.internal.input.table.TableRow;
import dev.conjugo.internal.plugins.reports.analysis.Measure;
import dev.conjugo.internal.plugins.reports.published.PublishedCounts.Column;
import dev.conjugo.internal.plugins.reports.published.PublishedCounts.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Makes sense of the headings, counts and remarks in a paper's table. */
final class PublishedCountsReader {
    private static final int MOST_BYTES = 4 << 20;
    private static final long LARGEST_COUNT = 1_000_000_000_000_000L;
    private static final String PROBLEM = "problem";
    private static final Pattern METHOD_AND_MEASURE = Pattern.compile("(.+)[_ .]([^_ .]+)");
    private static final Pattern TOTAL = Pattern.compile("(?i)(totals?|sum):?");
    private static final Pattern FAILURE = Pattern.compile("(?i)f|fail(s|ed|ure)?\\.?|\\*+|inf");
    private static final Pattern DASH = Pattern.compile("[–—-]+");

    private final TableFile file;
    private final Headings headings;
    private final List<TableRow> body;
    private final int problemColumn;
    private final OptionalInt sizeColumn;
    private final Map<Integer, Column> columns = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    PublishedCountsReader(Path path) throws IOException {
        if (Files.size(path) > MOST_BYTES) {
            throw Place.argument(path.toString()).error("is larger than the limit of 4 MB");
        }
        file = TableFile.withColumn(path, PROBLEM, name -> columnHeaded(name).isPresent());
        List<TableRow> rows = file.readRows();
        body = rows.subList(1, rows.size());
        headings = new Headings(rows.get(0), body);
        // R and MATLAB put the names of rows first, under no heading or under "Row".
        boolean hasRowNames = headings.find(PROBLEM).isEmpty() && headings.isIndex(0) && !holdsNumbers(0);
        problemColumn = hasRowNames ? 0 : headings.require(PROBLEM);
        sizeColumn = headings.find("n");
    }

    PublishedCounts read() {
        IntStream.range(0, headings.names().size()).forEach(this::readHeading);
        if (columns.isEmpty()) {
            throw headings.place().error("there is no column of counts, such as hs_noi");
        }
        Map<List<Object>, Place> seen = new HashMap<>();
        List<Row> rows = new ArrayList<>();
        for (TableRow written : body) {
            if (isTotal(written) || isRemark(written, rows.isEmpty())) {
                continue;
            }
            if (Cells.isMissing(written.cell(problemColumn))) {
                warn(written, "names no problem, and is left out. Give each row its problem's name");
                continue;
            }
            Row row = row(written);
            Place first = seen.putIfAbsent(List.of(Names.fold(row.problem()), row.n()), written.place());
            if (first == null) {
                rows.add(row);
            } else {
                warn(
                        written,
                        "repeats " + Cells.quote(row.problem()) + (row.n() == 0 ? "" : " with n = " + row.n())
                                + " from line " + first.line() + ", and is left out");
            }
        }
        if (rows.isEmpty()) {
            throw headings.place().error("no row of counts under a problem's name follows this header");
        }
        return new PublishedCounts(List.copyOf(columns.values()), List.copyOf(rows), List.copyOf(warnings));
    }

    private static Optional<Column> columnHeaded(String name) {
        Matcher parts = METHOD_AND_MEASURE.matcher(name);
        return parts.matches()
                ? Measure.named(parts.group(2)).map(measure -> new Column(parts.group(1), measure))
                : Optional.empty();
    }

    private void readHeading(int position) {
        String name = headings.names().get(position);
        Column column = columnHeaded(name).orElse(null);
        if (column != null) {
            if (columns.containsValue(column)) {
                throw headings.place().error("the column '" + name + "' comes twice");
            }
            columns.put(position, column);
        } else if (position != problemColumn
                && !name.equals("n")
                && !headings.isIndex(position)
                && holdsNumbers(position)) {
            throw headings.place().error("the column '" + name + "' should read like hs_noi, hs_nof or hs_time");
        }
    }

    /** Tells a misspelt column of counts from one of remarks. */
    private boolean holdsNumbers(int position) {
        return body.stream().anyMatch(row -> Cells.isNumber(row.cell(position)));
    }

    private boolean isTotal(TableRow row) {
        String name = row.cell(problemColumn).isEmpty() ? row.cell(0) : row.cell(problemColumn);
        return TOTAL.matcher(name).matches();
    }

    /** Units just under the headings, or a line of words between or below the rows. */
    private boolean isRemark(TableRow row, boolean isUnderHeadings) {
        List<String> counts = columns.keySet().stream().map(row::cell).toList();
        boolean hasSize = sizeColumn.isPresent() && Cells.isNumber(row.cell(sizeColumn.getAsInt()));
        if (hasSize
                || counts.stream()
                        .anyMatch(cell ->
                                Cells.isNumber(cell) || FAILURE.matcher(cell).matches())) {
            return false;
        }
        boolean isUnits = isUnderHeadings && counts.stream().anyMatch(Cells::isText);
        boolean isWordsAlone = counts.stream().allMatch(String::isEmpty)
                && (sizeColumn.isPresent() || row.cell(problemColumn).isEmpty());
        String name = row.cell(problemColumn);
        if ((isUnits || isWordsAlone) && Cells.isText(name) && !name.matches("[(\\[].*")) {
            warn(row, "has no counts for " + Cells.quote(name) + ", and is left out");
        }
        return isUnits || isWordsAlone;
    }

    private Row row(TableRow written) {
        headings.requireWithin(written);
        int n = sizeColumn.isEmpty()
                ? 0
                : (int) file.numbers()
                        .whole(written.cell(sizeColumn.getAsInt()), written.place(), "n", 0, Integer.MAX_VALUE);
        return new Row(
                Normalizer.normalize(written.cell(problemColumn), Normalizer.Form.NFC),
                n,
                columns.keySet().stream()
                        .map(position -> count(written, position))
                        .toList());
    }

    private double count(TableRow row, int position) {
        String cell = row.cell(position);
        String name = headings.names().get(position);
        if (FAILURE.matcher(cell).matches()) {
            return PublishedCounts.FAILED;
        }
        if (DASH.matcher(cell).matches()) {
            warnings.add("A dash is read as a count that is not known. Write F for a failure.");
        }
        // A spreadsheet's error is no statement that the count is unknown.
        if (DASH.matcher(cell).matches() || (Cells.isMissing(cell) && !Cells.isError(cell))) {
            return Double.NaN;
        }
        if (!Cells.isNumber(cell) || cell.matches("[−-].*")) {
            throw row.place()
                    .error(Cells.quote(cell) + " under " + name
                            + " is not a count. Write digits, F for a failure, or nothing");
        }
        return requireNonNull(columns.get(position)).measure() == Measure.TIME
                ? file.numbers().real(cell, row.place(), name)
                : (double) file.numbers().whole(cell, row.place(), name, 0, LARGEST_COUNT);
    }

    private void warn(TableRow row, String predicate) {
        warnings.add("Line " + row.place().line() + " " + predicate + ".");
    }
}
