package dev.conjugo.internal.input.table;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The cells of an ordinary line. A cell is cut out only when it is asked for, as most of a large file never is. */
final class LineCells extends AbstractList<String> implements RandomAccess {
    final String line;

    /** Where each cell begins and ends, in turn. */
    private int[] bounds;

    private int size;

    private LineCells(String line, int expectedSize) {
        this.line = line;
        bounds = new int[2 * Math.max(1, expectedSize)];
    }

    /**
     * Null if the line has quotation marks other than a pair right around a whole cell.
     *
     * @param expectedSize saves copying if it is right
     */
    static @Nullable LineCells of(String line, Separator separator, int expectedSize) {
        LineCells cells = new LineCells(line, expectedSize);
        boolean byBlanks = separator == Separator.BLANKS;
        // Between blanks, indexOf can find a cell's end only if all of them are spaces.
        if (byBlanks && (line.indexOf('\f') >= 0 || line.indexOf('\u000b') >= 0)) {
            return null;
        }
        return cells.cut(byBlanks ? line.replace('\t', ' ') : line, separator.character, byBlanks) ? cells : null;
    }

    private boolean cut(String text, char separator, boolean byBlanks) {
        int quote = text.indexOf('"');
        for (int from = 0; from <= text.length(); ) {
            int to;
            if (from == quote) {
                to = text.indexOf('"', from + 1) + 1;
                if (to == 0 || (to < text.length() && text.charAt(to) != separator)) {
                    return false;
                }
                append(from + 1, to - 1, !byBlanks);
                quote = text.indexOf('"', to);
            } else {
                to = text.indexOf(separator, from);
                to = to < 0 ? text.length() : to;
                if (quote >= 0 && quote < to) {
                    return false;
                }
                if (to > from || !byBlanks) {
                    append(from, to, !byBlanks);
                }
            }
            from = to + 1;
        }
        return true;
    }

    private void append(int start, int end, boolean trims) {
        int from = start;
        int to = end;
        while (trims && from < to && Cells.isBlank(line.charAt(from))) {
            from++;
        }
        while (trims && from < to && Cells.isBlank(line.charAt(to - 1))) {
            to--;
        }
        if (2 * size == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        bounds[2 * size] = from;
        bounds[2 * size++ + 1] = to;
    }

    int start(int column) {
        return bounds[2 * Objects.checkIndex(column, size)];
    }

    int end(int column) {
        return bounds[2 * Objects.checkIndex(column, size) + 1];
    }

    @Override
    public String get(int column) {
        return line.substring(start(column), end(column));
    }

    @Override
    public int size() {
        return size;
    }
}
