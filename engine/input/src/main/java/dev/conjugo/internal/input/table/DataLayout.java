package dev.conjugo.internal.input.table;

import java.util.List;

/**
 * Where a file's measurements stand.
 *
 * @param headings one for each column, and empty where it has none
 * @param numericColumns those that hold more numbers than words in the file's first lines. There is at least one
 * @param firstLine the line of the first row
 */
record DataLayout(List<String> headings, List<Integer> numericColumns, int firstLine) {
    int width() {
        return headings.size();
    }

    /** As R and pandas write one. */
    boolean hasUnnamedIndex() {
        return headings.get(0).isEmpty() && headings.stream().anyMatch(heading -> !heading.isEmpty());
    }

    /** The subject of a sentence about a column's cell. */
    String describe(int column) {
        String heading = headings.get(column);
        return "the cell in column " + (column + 1) + (heading.isEmpty() ? "" : ", " + Cells.quote(heading) + ",");
    }
}
