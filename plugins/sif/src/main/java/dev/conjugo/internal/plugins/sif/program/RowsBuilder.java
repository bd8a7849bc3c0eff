package dev.conjugo.internal.plugins.sif.program;

import dev.conjugo.internal.expression.graph.Graph;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The rows of one loop as they are gathered: where each row's operands are, and its constants. */
final class RowsBuilder {
    private final IntStream.Builder positions = IntStream.builder();
    private final DoubleStream.Builder numbers = DoubleStream.builder();
    private int rows;

    void addRow() {
        rows++;
    }

    void addPosition(int position) {
        positions.add(position);
    }

    void addNumber(double number) {
        numbers.add(number);
    }

    Rows finish(Graph graph) {
        return new Rows(
                graph, rows, positions.build().toArray(), numbers.build().toArray());
    }
}
