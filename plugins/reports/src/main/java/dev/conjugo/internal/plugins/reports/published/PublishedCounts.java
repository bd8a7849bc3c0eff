package dev.conjugo.internal.plugins.reports.published;

import dev.conjugo.internal.plugins.reports.analysis.Measure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * A paper's table, with the columns {@code problem}, perhaps {@code n}, and some such as {@code hs_noi}.
 *
 * @param warnings sentences that name the rows which were left out, and why
 */
public record PublishedCounts(List<Column> columns, List<Row> rows, List<String> warnings) {
    /** The cell of a reported failure. An unknown one is NaN. */
    public static final double FAILED = Double.POSITIVE_INFINITY;

    /** A column of counts, with its method as the paper's table calls it. */
    public record Column(String method, Measure measure) {}

    /** A row, with n = 0 if it is a sum over all sizes. */
    public record Row(String problem, int n, List<Double> cells) {}

    /** A mistake throws an {@link IllegalArgumentException} with its line and cause. */
    public static PublishedCounts read(Path file) throws IOException {
        return new PublishedCountsReader(file).read();
    }
}
