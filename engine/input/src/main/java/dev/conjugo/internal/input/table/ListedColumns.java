package dev.conjugo.internal.input.table;

import dev.conjugo.internal.input.Numbers;
import dev.conjugo.internal.input.Place;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Columns that stand in a study, or that a program gives. */
public final class ListedColumns extends DataTable {
    private final List<String> headings;
    private final List<List<?>> cells;
    private final BiFunction<String, String, RuntimeException> refusal;

    /**
     * @param columns at least one, from its heading to the list of its cells
     * @param refusal makes an error from a column's heading and the rest of a sentence about it
     */
    public ListedColumns(Map<?, ?> columns, BiFunction<String, String, RuntimeException> refusal) {
        this.refusal = refusal;
        headings = columns.keySet().stream().map(String::valueOf).toList();
        cells = columns.values().stream()
                .<List<?>>map(column -> ((List<?>) column).stream().toList())
                .toList();
        for (int column = 0; column < cells.size(); column++) {
            int length = cells.get(column).size();
            if (length == 0) {
                throw refusal.apply(headings.get(column), "is empty");
            }
            if (length != rows()) {
                throw refusal.apply(
                        headings.get(column),
                        "has " + length + (length == 1 ? " cell" : " cells") + ", but " + headings.get(0) + " has "
                                + rows());
            }
        }
    }

    /** Equal for tables with the same columns in the same order. */
    public List<?> content() {
        return List.of(headings, cells);
    }

    @Override
    public List<String> headings() {
        return headings;
    }

    @Override
    public int rows() {
        return cells.get(0).size();
    }

    @Override
    Place place() {
        return Place.argument("the study");
    }

    @Override
    void read(int[] wanted, CellConsumer consumer) {
        for (int column : wanted) {
            for (int row = 0; row < rows(); row++) {
                Object cell = cells.get(column).get(row);
                String text = String.valueOf(cell).strip();
                double value = cell instanceof Number number
                        ? number.doubleValue()
                        : Cells.truthValue(text).orElseGet(() -> Numbers.parse(text));
                if (!Double.isFinite(value)) {
                    throw refusal.apply(
                            headings.get(column),
                            "must hold a number in row " + (row + 1) + ", not " + Cells.quote(text));
                }
                consumer.accept(row, column, value);
            }
        }
    }
}
