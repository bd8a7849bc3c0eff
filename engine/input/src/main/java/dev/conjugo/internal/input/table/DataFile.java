package dev.conjugo.internal.input.table;

import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Place;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A file of measurements. One pass counts its rows and reads the columns that are expected by name. Other columns take a
 * further pass when they are asked for, so memory holds the numbers in use and nothing else. Thread-safe.
 */
public final class DataFile {
    /** A file as it is now. Equal versions may share what was read. */
    public record Version(Path path, long bytes, long modified, long checksum) {
        /** Takes the content into account, as an edit need change neither the size nor the time. */
        public static Version of(Path path) {
            Place file = Place.argument(path.toString());
            if (Files.isDirectory(path)) {
                throw file.error("is a folder, and a file is needed");
            }
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                throw file.error("can be read only once, as a pipe can. Save it as a file");
            }
            CRC32C checksum = new CRC32C();
            try (InputStream in = new CheckedInputStream(Files.newInputStream(path), checksum)) {
                long bytes = in.transferTo(OutputStream.nullOutputStream());
                return new Version(path, bytes, Files.getLastModifiedTime(path).toMillis(), checksum.getValue());
            } catch (IOException failure) {
                throw file.error("cannot be read: " + InputException.explain(failure));
            }
        }
    }

    private final TableFile file;
    private final DataLayoutFinder finder;
    private final Map<DataLayout, DataTable> tables = new HashMap<>();

    public DataFile(Path path) {
        file = TableFile.ofData(path);
        try (Stream<TableRow> rows = file.rowsAndComments()) {
            List<TableRow> sample = rows.limit(TableFile.SAMPLE_LINES)
                    .map(TableRow::withoutTrailingComment)
                    .toList();
            finder = new DataLayoutFinder(file, sample);
        }
    }

    /**
     * The measurements, as the headings divide them from what stands above.
     *
     * @param isExpected whether a heading is one that the caller will look for, which tells the headings from titles and units
     */
    public synchronized DataTable table(Predicate<String> isExpected) {
        return tables.computeIfAbsent(finder.find(isExpected), layout -> new Table(layout, isExpected));
    }

    private final class Table extends DataTable {
        private final DataLayout layout;
        private final int rows;

        Table(DataLayout layout, Predicate<String> isExpected) {
            this.layout = layout;
            try {
                rows = countAndRead(layout.numericColumns().stream()
                        .filter(column -> isExpected.test(layout.headings().get(column)))
                        .mapToInt(column -> column)
                        .toArray());
            } catch (OutOfMemoryError full) {
                throw tooLargeForHeap();
            }
        }

        private int countAndRead(int[] expected) {
            PlainNumbers plain = new PlainNumbers(file.numbers());
            @Nullable GrowingColumn[] read = new GrowingColumn[expected.length];
            Arrays.setAll(read, any -> new GrowingColumn());
            TotalsRow.Sums sums = new TotalsRow.Sums(layout.width());
            DataRows.End end = DataRows.forEach(file, layout, (row, index) -> {
                for (int i = 0; i < expected.length; i++) {
                    GrowingColumn column = read[i];
                    try {
                        if (column != null) {
                            double value = number(row, expected[i], plain);
                            column.add(value);
                            sums.add(expected[i], value);
                        }
                    } catch (InputException badCell) {
                        // It is a fault only if the column is asked for. Reading it then finds the cell again.
                        read[i] = null;
                    }
                }
            });
            checkForTotals(sums, end);
            for (int i = 0; i < expected.length; i++) {
                GrowingColumn column = read[i];
                read[i] = null; // So that only one column at a time is in memory twice.
                if (column != null) {
                    keep(expected[i], column.toArray());
                }
            }
            return end.rows();
        }

        @Override
        public List<String> headings() {
            return layout.headings();
        }

        @Override
        public int rows() {
            return rows;
        }

        @Override
        Place place() {
            return file.place();
        }

        @Override
        void read(int[] wanted, CellConsumer consumer) {
            if (wanted[0] == 0 && layout.hasUnnamedIndex()) {
                file.place().warn("its first column is in use, but has no heading and may only number the rows");
            }
            PlainNumbers plain = new PlainNumbers(file.numbers());
            TotalsRow.Sums sums = new TotalsRow.Sums(layout.width());
            DataRows.End end = DataRows.forEach(file, layout, (row, index) -> {
                if (index < rows) {
                    for (int column : wanted) {
                        double value = number(row, column, plain);
                        consumer.accept(index, column, value);
                        sums.add(column, value);
                    }
                }
            });
            if (end.rows() != rows) {
                throw file.place().error("changed while it was being read. Run it again");
            }
            checkForTotals(sums, end);
        }

        private void checkForTotals(TotalsRow.Sums sums, DataRows.End end) {
            int[] candidates = sums.candidates();
            if (candidates.length > 0) {
                TotalsRow last = new TotalsRow(file, layout, end);
                Arrays.stream(candidates).forEach(last::check);
            }
        }

        private double number(TableRow row, int column, PlainNumbers plain) {
            double value = plain.parse(row, column);
            if (Double.isFinite(value)) {
                return value;
            }
            String cell = (row.cell(column).contains("#") ? row.withoutTrailingComment() : row).cell(column);
            if (!layout.numericColumns().contains(column) && Cells.isWord(cell) && !Cells.isMistypedNumber(cell)) {
                throw row.place()
                        .error(NumberStyle.notANumber(cell, layout.describe(column))
                                + ". Recode a column of text as numbers, such as 1 and 2");
            }
            return Cells.truthValue(cell)
                    .orElseGet(() -> file.numbers().real(cell, row.place(), layout.describe(column)));
        }
    }
}
