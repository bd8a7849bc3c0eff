package dev.conjugo.internal.study.results;

import dev.conjugo.internal.study.plan.Csv;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Writes {@code results.csv}: every {@link Column}, and then each measure that any of its rows has. */
final class ResultsFile implements Closeable {
    static final String NAME = "results.csv";

    /** What the file begins with in every release. */
    static final String HEADER_START =
            Csv.line(Column.headings(Column.REQUIRED)).strip();

    private final Path file;
    private final Set<String> headings = new LinkedHashSet<>();
    private Writer out = Writer.nullWriter();

    ResultsFile(Path folder) {
        file = folder.resolve(NAME);
    }

    static String line(Row row, Collection<String> headings) {
        Map<String, Object> cells = row.cells();
        return Csv.line(headings.stream()
                .map(heading -> cells.getOrDefault(heading, ""))
                .toList());
    }

    void replace(Collection<Row> rows) throws IOException {
        out.close();
        headings.clear();
        headings.addAll(Column.headings(List.of(Column.values())));
        rows.forEach(row -> headings.addAll(row.measures().keySet()));
        AtomicFiles.write(
                file, Stream.concat(Stream.of(Csv.line(headings)), rows.stream().map(row -> line(row, headings))));
        out = Files.newBufferedWriter(file, StandardOpenOption.APPEND);
    }

    /**
     * Flushes at once, so that the row outlives the process.
     *
     * @param all the rows with this one, for when it brings a new measure and the file must be written again
     */
    void append(Row row, Collection<Row> all) throws IOException {
        if (headings.containsAll(row.measures().keySet())) {
            out.write(line(row, headings));
            out.flush();
        } else {
            replace(all);
        }
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
