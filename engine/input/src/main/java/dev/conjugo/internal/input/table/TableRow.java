package dev.conjugo.internal.input.table;

import dev.conjugo.internal.input.Place;
import java.util.ArrayList;
import java.util.List;

/**
 * One line of a table that is not blank.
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

    /** Whether it is a line that begins with #, which only {@link TableFile#rowsAndComments} gives. */
    boolean isComment() {
        return !isFirstCellQuoted && cell(0).startsWith("#") && !Cells.beginsWithError(cell(0));
    }

    /** As in #12, with no blank after the mark. */
    boolean beginsWithHashLabel() {
        String first = cell(0);
        return first.length() > 1 && first.charAt(0) == '#' && !Cells.isBlank(first.charAt(1));
    }

    /** Without a remark such as "# checked" at the end of the line. */
    TableRow withoutTrailingComment() {
        for (int column = 0; column < cells.size() && !isComment(); column++) {
            String cell = cells.get(column);
            int mark = cell.indexOf('#');
            boolean followsNumber = mark > 0
                    && Cells.isBlank(cell.charAt(mark - 1))
                    && Cells.isNumber(cell.substring(0, mark).strip());
            if (followsNumber
                    || (mark == 0 && column > 0 && cell.matches("#( .*)?") && Cells.isValue(cell(column - 1)))) {
                List<String> kept = new ArrayList<>(cells.subList(0, column));
                if (followsNumber) {
                    kept.add(cell.substring(0, mark).strip());
                }
                return new TableRow(place, kept, followsBlank, isFirstCellQuoted);
            }
        }
        return this;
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
