package dev.conjugo.internal.input.table;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;

/** Reads the numbers that make up nearly all of a large file, to the same bits as {@link NumberStyle} but far faster. */
final class PlainNumbers {
    private static final int GROUP_LENGTH = 3;

    private PlainNumbers() {}

    /** NaN unless the cell has only digits, signs, an exponent and one decimal mark, whose meaning is beyond doubt. */
    static double parse(String cell, NumberStyle style) {
        int mark = -1;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c >= '0' && c <= '9') {
                continue;
            }
            if ((c == '.' || c == ',') && mark < 0) {
                mark = i;
            } else if (c != '-' && c != '+' && c != 'e' && c != 'E') {
                return Double.NaN;
            }
        }
        boolean mayMarkThousands = mark >= 0 && mark == cell.length() - 1 - GROUP_LENGTH;
        if (cell.isEmpty() || (mayMarkThousands && !style.isDecimalMark(cell.charAt(mark)))) {
            return Double.NaN;
        }
        try {
            return JavaDoubleParser.parseDouble(mark >= 0 && cell.charAt(mark) == ',' ? cell.replace(',', '.') : cell);
        } catch (NumberFormatException noNumber) {
            return Double.NaN;
        }
    }
}
