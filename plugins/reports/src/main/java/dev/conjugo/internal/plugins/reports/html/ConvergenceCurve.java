package dev.conjugo.internal.plugins.reports.html;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import org.slf4j.LoggerFactory;

/** The gradient norm against the cost so far, at about a hundred evenly spaced rows of a trace and at its last. */
record ConvergenceCurve(List<Point> points) {
    private static final int POINTS = 100;

    record Point(long cost, double gradientNorm) {}

    /** A damaged trace gives the rows before the damage, and a warning. */
    static ConvergenceCurve read(Path trace) throws IOException {
        List<Point> all = new ArrayList<>();
        try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(trace)) {
            for (NamedCsvRecord row : rows) {
                all.add(new Point(
                        Long.parseLong(row.getField("f_evals")) + 2 * Long.parseLong(row.getField("g_evals")),
                        Double.parseDouble(row.getField("gnorm"))));
            }
        } catch (NumberFormatException | NoSuchElementException | CsvParseException damaged) {
            LoggerFactory.getLogger(ConvergenceCurve.class).warn("{} is damaged, so its curve is cut short", trace);
        }
        int stride = (all.size() + 1) / POINTS + 1;
        return new ConvergenceCurve(IntStream.range(0, all.size())
                .filter(row -> row % stride == 0 || row == all.size() - 1)
                .mapToObj(all::get)
                .toList());
    }
}
