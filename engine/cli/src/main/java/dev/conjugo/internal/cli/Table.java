package dev.conjugo.internal.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Columns of text, aligned for a terminal. */
final class Table {
    private static final int WRAPPED_WIDTH = 100;
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private final List<List<String>> rows = new ArrayList<>();
    private final String alignment;

    /** @param alignment one letter a column: l or r */
    Table(String alignment) {
        this.alignment = alignment;
    }

    /** Users' text without the characters that would steer the terminal. */
    static String printable(Object text) {
        return CONTROL.matcher(text.toString()).replaceAll(" ");
    }

    void add(Object... cells) {
        rows.add(Stream.of(cells).map(Table::printable).toList());
    }

    /** Adds a text, unless it is empty, as the last column after these, wrapped at spaces. */
    void addWrapped(String text, String... leading) {
        List<Object> cells = new ArrayList<>(List.of(leading));
        for (String rest = text; !rest.isEmpty(); cells.replaceAll(cell -> "")) {
            int cut = rest.length() <= WRAPPED_WIDTH ? -1 : rest.lastIndexOf(' ', WRAPPED_WIDTH);
            add(Stream.concat(cells.stream(), Stream.of(cut <= 0 ? rest : rest.substring(0, cut)))
                    .toArray());
            rest = cut <= 0 ? "" : rest.substring(cut + 1);
        }
    }

    void print(PrintWriter out, String indent) {
        int[] widths = new int[alignment.length()];
        for (List<String> row : rows) {
            Arrays.setAll(
                    widths, column -> Math.max(widths[column], row.get(column).length()));
        }
        for (List<String> row : rows) {
            StringJoiner line = new StringJoiner("  ", indent, "");
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                line.add(alignment.charAt(column) == 'r' ? padding + row.get(column) : row.get(column) + padding);
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
