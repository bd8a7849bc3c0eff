package dev.conjugo.internal.study.results;

import dev.conjugo.api.RunRecord;
import dev.conjugo.api.Status;
import dev.conjugo.internal.core.pipeline.StopRules;
import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.table.Cells;
import dev.conjugo.internal.input.table.Headings;
import dev.conjugo.internal.input.table.NumberStyle;
import dev.conjugo.internal.input.table.TableFile;
import dev.conjugo.internal.input.table.TableRow;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads {@code results.csv} as Conjugo wrote it, or as a spreadsheet saved it again. */
final class RowReader {
    /** No run has taken three hundred years, and reports add and multiply these. */
    private static final double LONGEST_SECONDS = 1e10;

    private final NumberStyle numbers;
    private final Headings headings;
    private final Set<String> methods;

    private RowReader(NumberStyle numbers, Headings headings, Set<String> methods) {
        this.numbers = numbers;
        this.headings = headings;
        this.methods = methods;
        Columns.names().forEach(headings::require);
    }

    /** A label is spelt as in {@code methods}, however the file composes its accents. */
    static List<RunRecord> read(Path path, Set<String> methods) {
        TableFile file = TableFile.withColumn(path, "run_id");
        List<TableRow> rows = file.readRows();
        List<TableRow> body = rows.subList(1, rows.size());
        RowReader reader = new RowReader(file.numbers(), new Headings(rows.get(0), body), methods);
        Map<List<Object>, Place> seen = new HashMap<>();
        List<RunRecord> runs = new ArrayList<>();
        for (TableRow row : body) {
            RunRecord run = reader.row(row);
            Place first = seen.put(List.of(run.method(), Row.caseOf(run)), row.place());
            if (first != null) {
                throw row.place().error("this row repeats the run of line " + first.line() + ". Remove one of them");
            }
            runs.add(run);
        }
        return runs;
    }

    private RunRecord row(TableRow row) {
        if (row.cells().size() < headings.names().size()) {
            throw headings.wrongWidth(row);
        }
        headings.requireWithin(row);
        String status = text(row, "status");
        Row run = new Row(
                text(row, "run_id"),
                method(text(row, "method")),
                text(row, "problem"),
                text(row, "parameters"),
                (int) numbers.whole(cell(row, "n"), row.place(), "n", 1, Integer.MAX_VALUE),
                text(row, "start"),
                Stream.of(Status.values())
                        .filter(each -> each.key().equals(Names.fold(status)))
                        .findFirst()
                        .orElseThrow(() -> row.place().error("'" + status + "' is no status")),
                count(row, "iterations"),
                count(row, "f_evals"),
                count(row, "g_evals"),
                count(row, "restarts"),
                real(row, "f"),
                real(row, "gnorm"),
                seconds(row),
                text(row, "message"));
        if (run.status() == Status.CONVERGED && !(Double.isFinite(run.f()) && Double.isFinite(run.gradientNorm()))) {
            throw row.place().error("a run that converged must have a finite f and gnorm");
        }
        return run;
    }

    private String method(String label) {
        return methods.contains(label)
                ? label
                : methods.stream()
                        .filter(known -> composed(known).equals(composed(label)))
                        .findFirst()
                        .orElse(label);
    }

    private static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    private String cell(TableRow row, String column) {
        return row.cell(headings.require(column));
    }

    private String text(TableRow row, String column) {
        String cell = cell(row, column);
        // R writes a column that is empty throughout as NA.
        return column.equals("parameters") && cell.equals("NA") ? "" : Csv.unguarded(cell);
    }

    private long count(TableRow row, String column) {
        return numbers.whole(cell(row, column), row.place(), column, 0, StopRules.LARGEST_COUNT);
    }

    private double seconds(TableRow row) {
        double seconds = numbers.real(cell(row, "seconds"), row.place(), "seconds");
        if (seconds < 0 || seconds > LONGEST_SECONDS) {
            throw row.place().error("seconds must be from 0 to 1e10, not " + Cells.quote(cell(row, "seconds")));
        }
        return seconds;
    }

    /** pandas writes NaN as an empty cell, and R as NA. */
    private double real(TableRow row, String column) {
        String cell = cell(row, column);
        if (Cells.isInfinite(cell)) {
            return cell.matches("[−-].*") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return Cells.isMissing(cell) && !Cells.isError(cell) ? Double.NaN : numbers.real(cell, row.place(), column);
    }
}
