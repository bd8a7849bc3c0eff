package dev.conjugo.internal.input.table;

import dev.conjugo.internal.input.Place;
import java.util.List;

/**
 * One line of a table that is neither blank nor a comment.
 *
 * @param cells without quotes and surrounding blanks
 * @param followsBlank whether the line just above it is blank, which in a single column may be an empty cell
 * @param isFirstCellQuoted as R writes a row's name, even one that is a number
 */
public record TableRow(Place place, List<String> cells, boolean followsBlank, boolean isFirstCellQuoted) {
    /** Empty beyond the row's end. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The number of cells up to the last one that is not empty. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }
}
