package dev.conjugo.internal.plugins.sif.data;

import java.util.Arrays;

/** A sparse matrix whose entries are in the order written until it is {@linkplain #sort sorted}. A repeated entry stays repeated. */
public final class SparseMatrix {
    private final SizeLimits limits;
    private int[] rows = new int[16];
    private int[] columns = new int[16];
    private double[] values = new double[16];
    private int size;
    private int[] starts = {};

    SparseMatrix(SizeLimits limits) {
        this.limits = limits;
    }

    void add(int row, int column, double value) {
        limits.countEntry();
        if (size == rows.length) {
            rows = Arrays.copyOf(rows, 2 * size);
            columns = Arrays.copyOf(columns, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        rows[size] = row;
        columns[size] = column;
        values[size++] = value;
    }

    /** By rows, keeping the order within each. */
    void sort(int rowCount) {
        starts = new int[rowCount + 1];
        for (int entry = 0; entry < size; entry++) {
            starts[rows[entry] + 1]++;
        }
        for (int row = 0; row < rowCount; row++) {
            starts[row + 1] += starts[row];
        }
        int[] next = starts.clone();
        int[] sortedRows = new int[size + 1];
        int[] sortedColumns = new int[size + 1];
        double[] sortedValues = new double[size + 1];
        for (int entry = 0; entry < size; entry++) {
            int to = next[rows[entry]]++;
            sortedRows[to] = rows[entry];
            sortedColumns[to] = columns[entry];
            sortedValues[to] = values[entry];
        }
        rows = sortedRows;
        columns = sortedColumns;
        values = sortedValues;
    }

    public int size() {
        return size;
    }

    /** A row's first entry. The next row's is its end. */
    public int start(int row) {
        return starts[row];
    }

    public int row(int entry) {
        return rows[entry];
    }

    public int column(int entry) {
        return columns[entry];
    }

    public double value(int entry) {
        return values[entry];
    }
}
