package dev.conjugo.internal.plugins.reports.paper;

import static dev.conjugo.internal.plugins.reports.text.Escape.latex;
import static java.util.stream.Collectors.joining;

import dev.conjugo.internal.plugins.reports.text.Output;
import java.util.List;
import java.util.StringJoiner;

/** The table as longtables, each with no more methods than a page is wide. */
final class LatexTable {
    static final String PREAMBLE = "% " + Output.MARK + "\n% Needs \\usepackage{booktabs, longtable}.\n";
    static final String END = "\\bottomrule\n\\end{longtable}}\n";

    private static final int MOST_NUMBER_COLUMNS = 9;

    private LatexTable() {}

    static String of(PaperTable table) {
        StringBuilder out = new StringBuilder(PREAMBLE);
        int methods = table.methods().size();
        int parts = (int) Math.ceil((double) methods
                / Math.max(1, MOST_NUMBER_COLUMNS / table.measures().size()));
        for (int part = 0; part < parts; part++) {
            String which =
                    parts == 1 ? "" : "Part " + (part + 1) + " of " + parts + ", with the best taken over all parts. ";
            append(
                    out,
                    table,
                    ceilingOf(part * methods, parts),
                    ceilingOf((part + 1) * methods, parts),
                    which + table.caption());
        }
        return out.toString();
    }

    private static int ceilingOf(int dividend, int divisor) {
        return (dividend + divisor - 1) / divisor;
    }

    private static void append(StringBuilder out, PaperTable table, int from, int to, String caption) {
        int span = table.measures().size();
        int keys = table.keys().size();
        StringBuilder head = new StringBuilder("\\toprule\n" + " &".repeat(keys - 1));
        StringBuilder rules = new StringBuilder();
        for (int method = from; method < to; method++) {
            int first = keys + (method - from) * span + 1;
            head.append(" & ").append(multicolumn(span, latex(table.methods().get(method))));
            rules.append("\\cmidrule(lr){" + first + "-" + (first + span - 1) + "}");
        }
        String headings = table.measures().stream()
                .map(measure -> " & " + measure.heading())
                .collect(joining());
        head.append(" \\\\\n" + rules + "\n" + String.join(" & ", table.keys()).replace("& n", "& $n$")
                + headings.repeat(to - from) + " \\\\\n\\midrule\n");
        out.append(begin("lr" + "l".repeat(keys - 2) + "r".repeat(span * (to - from)), caption, head.toString()));
        table.body().forEach(row -> out.append(row(row, from, to, span)));
        out.append("\\midrule\n");
        table.footer().forEach(row -> out.append(row(row, from, to, span)));
        out.append(END);
    }

    /** Up to the first row, with the head repeated on each page. */
    static String begin(String columns, String caption, String head) {
        return "{\\footnotesize\\setlength{\\tabcolsep}{3.5pt}\\setlength{\\LTcapwidth}{\\linewidth}\n\\begin{longtable}{"
                + columns + "}\n\\caption{" + latex(caption) + "}\\\\\n" + head + "\\endfirsthead\n" + head
                + "\\endhead\n";
    }

    private static String row(PaperTable.Row row, int from, int to, int span) {
        StringJoiner line = new StringJoiner(" & ", "", " \\\\\n");
        row.keys().forEach(key -> line.add(latex(key)));
        for (List<PaperTable.Cell> cells : row.cells().subList(from, to)) {
            for (PaperTable.Cell cell : cells) {
                String text = cell.best() ? "\\textbf{" + latex(cell.text()) + "}" : latex(cell.text());
                line.add(cells.size() < span ? multicolumn(span, text) : text);
            }
        }
        return line.toString();
    }

    private static String multicolumn(int span, String text) {
        return "\\multicolumn{" + span + "}{c}{" + text + "}";
    }
}
