package dev.conjugo.internal.input.table;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;

/**
 * Reads the numbers that make up nearly all of a large file, to the same bits as {@link NumberStyle} but far faster. For one
 * thread.
 */
final class PlainNumbers {
    private static final int GROUP_LENGTH = 3;

    private final NumberStyle style;
    /** A number as Java writes it. */
    private final byte[] spelling = new byte[64];
    /** Until a cell is not written as Java writes numbers, each is parsed where it stands. */
    private boolean hasSeenOtherSpelling;

    PlainNumbers(NumberStyle style) {
        this.style = style;
    }

    /** NaN unless the cell has only digits, signs, an exponent and one decimal mark, whose meaning is beyond doubt. */
    double parse(TableRow row, int column) {
        if (row.cells() instanceof LineCells cells && column < cells.size()) {
            return parse(cells.line, cells.start(column), cells.end(column));
        }
        return parse(row.cell(column), 0, row.cell(column).length());
    }

    private double parse(String text, int from, int to) {
        if (from == to || mayMarkThousands(text, from, to)) {
            return Double.NaN;
        }
        try {
            return hasSeenOtherSpelling || mayBeValidOnlyInJava(text, from, to)
                    ? parseRespelt(text, from, to)
                    : JavaDoubleParser.parseDouble(text, from, to - from);
        } catch (NumberFormatException otherSpelling) {
            hasSeenOtherSpelling = true;
            return Double.NaN;
        }
    }

    private boolean mayMarkThousands(String text, int from, int to) {
        char c = to - from > GROUP_LENGTH ? text.charAt(to - 1 - GROUP_LENGTH) : ' ';
        return (c == '.' || c == ',') && !style.isDecimalMark(c);
    }

    /** As 1f and 0x1p3 are. */
    private static boolean mayBeValidOnlyInJava(String text, int from, int to) {
        return text.charAt(to - 1) > '9'
                || (to - from > 2 && (isHexMark(text.charAt(from + 1)) || isHexMark(text.charAt(from + 2))));
    }

    private static boolean isHexMark(char c) {
        return c == 'x' || c == 'X';
    }

    private double parseRespelt(String text, int from, int to) {
        if (to - from > spelling.length) {
            return Double.NaN;
        }
        boolean hasMark = false;
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            if (c < '0' || c > '9') {
                if ((c == '.' || c == ',') && !hasMark) {
                    hasMark = true;
                    c = '.';
                } else if (c == 'd' || c == 'D') {
                    c = 'e';
                } else if (c != '-' && c != '+' && c != 'e' && c != 'E') {
                    return Double.NaN;
                }
            }
            spelling[i - from] = (byte) c;
        }
        return JavaDoubleParser.parseDouble(spelling, 0, to - from);
    }
}
