package dev.conjugo.internal.input.table;

import java.util.ArrayList;
import java.util.List;

/** Numbers whose count is not known in advance. It grows by small arrays, since doubling one could take thrice their size. */
final class GrowingColumn {
    private static final int CHUNK_LENGTH = 1024;

    private final List<double[]> chunks = new ArrayList<>();
    private double[] last = {};
    private int size;

    void add(double value) {
        if (size % CHUNK_LENGTH == 0) {
            last = new double[CHUNK_LENGTH];
            chunks.add(last);
        }
        last[size++ % CHUNK_LENGTH] = value;
    }

    double[] toArray() {
        double[] all = new double[size];
        for (int chunk = 0; chunk < chunks.size(); chunk++) {
            int from = chunk * CHUNK_LENGTH;
            System.arraycopy(chunks.get(chunk), 0, all, from, Math.min(CHUNK_LENGTH, size - from));
        }
        return all;
    }
}
