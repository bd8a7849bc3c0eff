package dev.conjugo.internal.study.results;

import dev.conjugo.api.Status;
import dev.conjugo.internal.core.pipeline.StopRuleYaml;
import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.table.Cells;
import dev.conjugo.internal.input.table.NumberStyle;
import dev.conjugo.internal.study.plan.Csv;
import java.util.stream.Stream;

/** What a {@link Column} holds, and how that is read. */
enum CellType {
    /** A String. */
    TEXT,
    /** A String that may be empty. */
    OPTIONAL_TEXT,
    /** A {@link Status}. */
    STATUS,
    /** An Integer from 1. */
    SIZE,
    /** A Long from 0. */
    COUNT,
    /** A Double, which need not be finite. */
    REAL,
    /** A finite Double from 0. */
    SECONDS;

    /** No run has taken three hundred years, and reports add and multiply these. */
    private static final double LONGEST_SECONDS = 1e10;

    /** The value whose {@code toString} this is. */
    Object parseExact(String text) {
        return switch (this) {
            case TEXT, OPTIONAL_TEXT -> text;
            case STATUS -> Status.valueOf(text);
            case SIZE -> Integer.valueOf(text);
            case COUNT -> Long.valueOf(text);
            case REAL, SECONDS -> Double.valueOf(text);
        };
    }

    /** From {@code results.csv}, which a spreadsheet, R or pandas may have saved again. R writes an empty cell as NA. */
    Object read(String cell, NumberStyle numbers, Place place, String heading) {
        return switch (this) {
            case TEXT -> Csv.unguarded(cell);
            case OPTIONAL_TEXT -> cell.equals("NA") ? "" : Csv.unguarded(cell);
            case STATUS ->
                Stream.of(Status.values())
                        .filter(status -> status.key().equals(Names.fold(cell)))
                        .findFirst()
                        .orElseThrow(() -> place.error("'" + cell + "' is not a status"));
            case SIZE -> (int) numbers.whole(cell, place, heading, 1, Integer.MAX_VALUE);
            case COUNT -> numbers.whole(cell, place, heading, 0, StopRuleYaml.LARGEST_COUNT);
            case REAL -> readReal(cell, numbers, place, heading);
            case SECONDS -> {
                double seconds = numbers.real(cell, place, heading);
                if (seconds < 0 || seconds > LONGEST_SECONDS) {
                    throw place.error(heading + " must be from 0 to 1e10, not " + Cells.quote(cell));
                }
                yield seconds;
            }
        };
    }

    private static double readReal(String cell, NumberStyle numbers, Place place, String heading) {
        if (Cells.isInfinite(cell)) {
            return cell.matches("[−-].*") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return Cells.isMissing(cell) && !Cells.isError(cell) ? Double.NaN : numbers.real(cell, place, heading);
    }
}
