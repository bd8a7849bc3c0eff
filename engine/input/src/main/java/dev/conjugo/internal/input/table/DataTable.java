package dev.conjugo.internal.input.table;

import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Place;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Measurements in rows and columns, of which only the columns that are asked for are read as numbers. Each is read once,
 * and its array is shared, so it must not be changed. Rows and columns count from 0. Thread-safe.
 */
public abstract class DataTable {
    /** The most entries that a Java array can have. */
    static final int MOST_CELLS = Integer.MAX_VALUE - 8;

    /** Takes the numbers that are read. */
    @FunctionalInterface
    interface CellConsumer {
        void accept(int row, int column, double value);
    }

    private final Map<Integer, double[]> columns = new HashMap<>();
    private final Map<BitSet, double[]> matrices = new HashMap<>();

    DataTable() {}

    /** One for each column, as written. It is empty for a column that has none. */
    public abstract List<String> headings();

    /** At least 1. */
    public abstract int rows();

    abstract Place place();

    /** Reads these columns of every row, and refuses a cell that holds no finite number. */
    abstract void read(int[] wanted, CellConsumer consumer);

    /** The wanted columns at their positions, and empty arrays at the others. */
    public final synchronized double[][] columns(BitSet wanted) {
        double[][] found = new double[headings().size()][0];
        int[] missing =
                wanted.stream().filter(column -> !columns.containsKey(column)).toArray();
        if (missing.length > 0) {
            for (int column : missing) {
                found[column] = allocate(rows());
            }
            read(missing, (row, column, value) -> found[column][row] = value);
            for (int column : missing) {
                columns.put(column, found[column]);
            }
        }
        wanted.stream().forEach(column -> found[column] = columns.getOrDefault(column, found[column]));
        return found;
    }

    /** Row after row, the cells from the first wanted column to the last. Those of other columns between them are 0. */
    public final synchronized double[] matrix(BitSet wanted) {
        return wanted.isEmpty() ? new double[0] : matrices.computeIfAbsent((BitSet) wanted.clone(), this::readMatrix);
    }

    private double[] readMatrix(BitSet wanted) {
        int first = wanted.nextSetBit(0);
        int width = wanted.length() - first;
        long count = (long) rows() * width;
        if (count > MOST_CELLS) {
            throw place().error("the columns that an index runs over have more than the limit of 2·10⁹ cells");
        }
        double[] cells = allocate((int) count);
        read(wanted.stream().toArray(), (row, column, value) -> cells[row * width + column - first] = value);
        return cells;
    }

    /** For a column that was read unasked. */
    final synchronized void keep(int column, double[] numbers) {
        columns.put(column, numbers);
    }

    private double[] allocate(int length) {
        try {
            return new double[length];
        } catch (OutOfMemoryError full) {
            throw tooLargeForHeap();
        }
    }

    final InputException tooLargeForHeap() {
        return place().error("the columns in use, at 8 bytes a cell, do not fit in the heap of "
                + (Runtime.getRuntime().maxMemory() >> 20) + " MB. Set -Xmx in JAVA_OPTS");
    }
}
