package dev.conjugo.internal.expression.compile;

import dev.conjugo.internal.expression.semantics.IndexUsage;
import dev.conjugo.internal.input.table.DataTable;

/**
 * The numbers of a table that one formula reads. A column that it names is an array of its own. The columns that an
 * index runs over are stored row after row, since that is the order in which an inner sum reads them.
 */
public final class TableCells {
    public static final TableCells NONE = new TableCells(new double[0][], new double[0], 0, 0);

    final double[][] columns;
    final double[] matrix;
    final int firstColumn;
    final int width;

    private TableCells(double[][] columns, double[] matrix, int firstColumn, int width) {
        this.columns = columns;
        this.matrix = matrix;
        this.firstColumn = firstColumn;
        this.width = width;
    }

    /** Reads whatever the table has not read yet. */
    public static TableCells of(DataTable table, IndexUsage.Columns used) {
        double[] matrix = table.matrix(used.indexed());
        return new TableCells(
                table.columns(used.fixed()), matrix, used.indexed().nextSetBit(0), matrix.length / table.rows());
    }
}
