package dev.conjugo.internal.input.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells whether a last row without a label holds totals, as a spreadsheet's AutoSum leaves them. A measurement can equal the
 * sum of those above it by chance, so it takes further signs.
 */
final class TotalsRow {
    /** A spreadsheet saves numbers as it shows them, so a total may miss their sum by up to this part of itself. */
    private static final double MOST_ROUNDING = 0.01;

    enum Verdict {
        MEASUREMENTS,
        DOUBTFUL,
        TOTALS
    }

    /** Adds up columns as they are read. That spares nearly every file a further pass. */
    static final class Sums {
        private final double[] above;
        private final double[] last;

        Sums(int width) {
            above = new double[width];
            last = new double[width];
        }

        void add(int column, double value) {
            above[column] += last[column];
            last[column] = value;
        }

        /** The columns whose last number is near the sum of the others. */
        int[] candidates() {
            return IntStream.range(0, last.length)
                    .filter(column -> last[column] != 0
                            && Math.abs(above[column] - last[column]) <= MOST_ROUNDING * Math.abs(last[column]))
                    .toArray();
        }
    }

    /** One column's last cell, beside what stands above it. */
    private static final class Column {
        /** NaN if the last cell holds no number. */
        private final double last;

        private double sum;
        private int terms;
        private int decimals;
        private boolean repeatsLast;
        private boolean hasEmptyCell;

        Column(double last) {
            this.last = last;
        }

        void add(String cell, double value) {
            hasEmptyCell |= cell.isEmpty();
            if (!Double.isNaN(value) && value != 0) {
                sum += value;
                terms++;
                decimals = Math.max(
                        decimals, BigDecimal.valueOf(value).stripTrailingZeros().scale());
                repeatsLast |= value == last;
            }
        }

        /** Rounding errors add up as a random walk does. Whole numbers are taken as exact. */
        boolean endsInSum() {
            double rounding = decimals == 0 ? 0 : Math.pow(10, -decimals) * Math.sqrt(terms);
            double size = Math.abs(last);
            return Math.abs(sum - last) <= Math.min(rounding + 1e-9 * size, MOST_ROUNDING * size);
        }
    }

    private final DataLayout layout;
    private final TableRow row;
    private final List<Column> columns;

    /** Reads the file once more. */
    TotalsRow(TableFile file, DataLayout layout, DataRows.End end) {
        this.layout = layout;
        row = end.last();
        columns = IntStream.range(0, layout.width())
                .mapToObj(column -> new Column(file.numbers().realOrNaN(row.cell(column))))
                .toList();
        DataRows.forEach(file, layout, (above, index) -> {
            for (int column = 0; index < end.rows() - 1 && column < columns.size(); column++) {
                String cell = above.cell(column);
                columns.get(column).add(cell, file.numbers().realOrNaN(cell));
            }
        });
    }

    /** Refuses the row, or warns of it, if it seems to hold this column's total. */
    void check(int column) {
        String finding = layout.describe(column) + " is the sum of those above it";
        Verdict verdict = judge(column);
        if (verdict == Verdict.TOTALS) {
            throw row.place()
                    .error(finding + ", so the last row seems to hold totals. Remove it, or fill in its other cells");
        }
        if (verdict == Verdict.DOUBTFUL) {
            row.place().warn(finding + ". The row is read as data, so remove it if it holds totals");
        }
    }

    Verdict judge(int position) {
        Column column = columns.get(position);
        // Among few distinct values, such as 1 and -1, a sum often equals one of them.
        if (!column.endsInSum() || column.repeatsLast) {
            return Verdict.MEASUREMENTS;
        }
        long signs = Stream.of(column.terms > 2, hasGap(), holdsOnlySums())
                .filter(sign -> sign)
                .count();
        return signs == 3 ? Verdict.TOTALS : signs == 2 ? Verdict.DOUBTFUL : Verdict.MEASUREMENTS;
    }

    /** Whether it leaves a cell empty that every other row fills. */
    private boolean hasGap() {
        return IntStream.range(0, columns.size())
                .anyMatch(column -> row.cell(column).isEmpty() && !columns.get(column).hasEmptyCell);
    }

    /** An index is left aside, as R and pandas number a row of totals like any other. */
    private boolean holdsOnlySums() {
        return columns.stream()
                .skip(layout.hasUnnamedIndex() ? 1 : 0)
                .allMatch(column -> Double.isNaN(column.last) || column.endsInSum());
    }
}
