package dev.conjugo.internal.expression.compile;

import dev.conjugo.internal.expression.graph.Arithmetic;

/**
 * The base of compiled code that may read a table. Rows and columns count from 0. A cell outside the table reads as some
 * number, since a term that a condition skips is computed all the same.
 */
abstract class TableReader {
    private double[][] columns = TableCells.NONE.columns;
    private double[] matrix = TableCells.NONE.matrix;
    private int firstColumn;
    private int width;

    /** Called once, before any evaluation. */
    final void bind(TableCells cells) {
        columns = cells.columns;
        matrix = cells.matrix;
        firstColumn = cells.firstColumn;
        width = cells.width;
    }

    final double columnCell(int row, int column) {
        return Arithmetic.readIfInRange(columns[column], row);
    }

    final double matrixCell(int row, int column) {
        return Arithmetic.readIfInRange(matrix, row * width - firstColumn + column);
    }
}
