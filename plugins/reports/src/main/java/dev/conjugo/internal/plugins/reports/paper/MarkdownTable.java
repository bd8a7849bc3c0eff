package dev.conjugo.internal.plugins.reports.paper;

import static dev.conjugo.internal.plugins.reports.text.Escape.markdown;
import static java.util.stream.Collectors.joining;

import dev.conjugo.internal.plugins.reports.analysis.Measure;
import dev.conjugo.internal.plugins.reports.text.Escape;
import dev.conjugo.internal.plugins.reports.text.Output;
import java.util.List;
import java.util.stream.Stream;

/** The table in Markdown, with one column for each method. */
final class MarkdownTable {
    static final String PREAMBLE = "<!-- " + Output.MARK + " -->\n\n";

    private MarkdownTable() {}

    static String of(PaperTable table) {
        String headings = table.measures().stream().map(Measure::heading).collect(joining("/", " (", ")"));
        StringBuilder out = new StringBuilder(PREAMBLE)
                .append(line(
                        table.keys().stream(), table.methods().stream().map(method -> markdown(method) + headings)))
                .append("|---".repeat(table.keys().size())
                        + "|--:".repeat(table.methods().size()) + "|\n");
        Stream.concat(table.body().stream(), table.footer().stream())
                .forEach(row -> out.append(
                        line(row.keys().stream(), row.cells().stream().map(MarkdownTable::cell))));
        return out + "\n" + markdown(table.caption()) + "\n";
    }

    private static String cell(List<PaperTable.Cell> cells) {
        return cells.stream()
                .map(cell -> cell.best() ? "**" + cell.text() + "**" : cell.text())
                .collect(joining("/"));
    }

    static String line(Stream<String> keys, Stream<String> cells) {
        return Stream.concat(keys.map(Escape::markdown), cells).collect(joining(" | ", "| ", " |\n"));
    }
}
