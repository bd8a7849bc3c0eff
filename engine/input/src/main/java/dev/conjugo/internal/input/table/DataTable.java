package dev.conjugo.internal.input.table;

import dev.conjugo.internal.input.InputException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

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

    /** Reads these columns of every row, and refuses a cell that holds no finite number. */
    abstract void read(int[] wanted, CellConsumer consumer);

    /** The wanted columns at their positions, and empty arrays at the others. */
    public final synchronized double[][] columns(BitSet wanted) {
        double[][] found = new double[headings().size()][0];
        int[] missing =
                wanted.stream().filter(column -> !columns.containsKey(column)).toArray();
        if (missing.length > 0) {
            for (int column : missing) {
                found[column] = allocate(() -> new double[rows()], (long) rows() * missing.length);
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
            throw new InputException("the columns that are read by position have more than the limit of 2·10⁹ cells");
        }
        double[] cells = allocate(() -> new double[(int) count], count);
        read(wanted.stream().toArray(), (row, column, value) -> cells[row * width + column - first] = value);
        return cells;
    }

    private static double[] allocate(Supplier<double[]> array, long numbersInAll) {
        try {
            return array.get();
        } catch (OutOfMemoryError full) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "the columns in use need %d MB, which is more than is left of the heap's %d MB. Set -Xmx in JAVA_OPTS",
                    (numbersInAll * Double.BYTES) >> 20,
                    Runtime.getRuntime().maxMemory() >> 20));
        }
    }
}
