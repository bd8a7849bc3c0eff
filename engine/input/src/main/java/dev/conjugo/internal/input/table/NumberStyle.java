package dev.conjugo.internal.input.table;

import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Numbers;
import dev.conjugo.internal.input.Place;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How one table writes its numbers. 1,5 and 1,234.5 each have one meaning, but 1,234 and 1.234 have two. Those are settled by
 * the table's other numbers, or else by its separator.
 */
public final class NumberStyle {
    private static final Pattern TWO_MEANINGS = Pattern.compile("[+−-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED_WITH_POINT = grouped(",", "\\.");
    private static final Pattern GROUPED_WITH_COMMA = grouped(".", ",");
    private static final Pattern PERCENT_OR_CURRENCY = Pattern.compile("[%\\p{Sc}]");
    private static final char UNKNOWN = '?';

    private final Separator separator;

    /** The decimal mark of the numbers that have one meaning, if they agree. */
    private final char decimalMark;

    NumberStyle(Separator separator, Stream<String> sample) {
        this.separator = separator;
        Set<Character> marks = sample.filter(cell -> !TWO_MEANINGS.matcher(cell).matches())
                .map(NumberStyle::onlyDecimalMark)
                .filter(mark -> mark != UNKNOWN)
                .collect(Collectors.toSet());
        decimalMark = marks.size() == 1 ? marks.iterator().next() : UNKNOWN;
    }

    private static Pattern grouped(String groupMark, String decimalMark) {
        return Pattern.compile(
                "[+−-]?[1-9]\\d{0,2}(?:[" + groupMark + "'’ \u00a0\u202f\u2009]\\d{3})++(?:" + decimalMark + "\\d*+)?");
    }

    private static char onlyDecimalMark(String cell) {
        if (isPlainDecimal(cell)) {
            return cell.indexOf('.') < 0 ? UNKNOWN : '.';
        }
        boolean withPoint = !Double.isNaN(parse(cell, '.'));
        boolean withComma = !Double.isNaN(parse(cell, ','));
        return withPoint == withComma ? UNKNOWN : withPoint ? '.' : ',';
    }

    static boolean isNumber(String cell) {
        return isPlainDecimal(cell) || !Double.isNaN(parse(cell, '.')) || !Double.isNaN(parse(cell, ','));
    }

    /** As in -12.5. It spares most cells of a sample the patterns, which are slow until the JIT has compiled them. */
    private static boolean isPlainDecimal(String cell) {
        int point = cell.indexOf('.');
        int digits = 0;
        for (int i = cell.startsWith("-") ? 1 : 0; i < cell.length(); i++) {
            if (cell.charAt(i) >= '0' && cell.charAt(i) <= '9') {
                digits++;
            } else if (i != point) {
                return false;
            }
        }
        return digits > 0;
    }

    /** NaN unless the cell is a number under this decimal mark. */
    private static double parse(String cell, char mark) {
        char other = mark == '.' ? ',' : '.';
        double plain = cell.indexOf(other) < 0 ? Numbers.parse(cell.replace(mark, '.')) : Double.NaN;
        if (Double.isNaN(plain)
                && (mark == '.' ? GROUPED_WITH_POINT : GROUPED_WITH_COMMA)
                        .matcher(cell)
                        .matches()) {
            return Numbers.parse(cell.replaceAll("[^\\d+−" + mark + "-]", "").replace(mark, '.'));
        }
        return plain;
    }

    /** A finite number. {@code what} is the subject of the error's sentence. */
    public double real(String cell, Place place, String what) {
        double value = TWO_MEANINGS.matcher(cell).matches() ? parse(cell, settle(cell, place)) : parse(cell, '.');
        value = Double.isNaN(value) ? parse(cell, ',') : value;
        if (Double.isNaN(value)) {
            throw place.error(notANumber(cell, what));
        }
        if (Double.isInfinite(value)) {
            throw place.error(what + " is too large: " + Cells.quote(cell));
        }
        return value;
    }

    /** As {@link #real}, but it neither refuses nor warns, for a cell that may be in no use. */
    double realOrNaN(String cell) {
        char mark = decimalMark != UNKNOWN ? decimalMark : cell.contains(",") ? ',' : '.';
        double value = parse(cell, mark);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    static String notANumber(String cell, String what) {
        boolean isFormatted = Cells.isMistypedNumber(cell)
                && PERCENT_OR_CURRENCY.matcher(cell).find();
        return what + " must be a number, not " + Cells.quote(cell)
                + (isFormatted ? ". Save the cells as plain numbers, without % or a currency sign" : "");
    }

    /** A whole number within bounds. In a count, 1,234 means 1234. */
    public long whole(String cell, Place place, String what, long least, long most) {
        double value;
        if (TWO_MEANINGS.matcher(cell).matches()) {
            boolean hasComma = cell.contains(",");
            boolean isGrouped = hasComma
                    ? decimalMark != ','
                    : decimalMark == ',' || (decimalMark == UNKNOWN && separator == Separator.SEMICOLON);
            if (!isGrouped) {
                throw twoMeanings(cell, place);
            }
            value = parse(cell, hasComma ? '.' : ',');
        } else {
            value = real(cell, place, what);
        }
        if (value != Math.rint(value) || value < (double) least || value > (double) most) {
            throw place.error(
                    what + " must be a whole number from " + least + " to " + most + ", not " + Cells.quote(cell));
        }
        return (long) value;
    }

    /** Whether this mark is read as the decimal one in 1.234 or 1,234, with neither an error nor a warning. */
    boolean isDecimalMark(char mark) {
        return mark == (decimalMark == UNKNOWN ? usualMark() : decimalMark);
    }

    private char usualMark() {
        return separator == Separator.SEMICOLON ? ',' : '.';
    }

    /** The decimal mark for a cell with two meanings. */
    private char settle(String cell, Place place) {
        if (decimalMark != UNKNOWN) {
            return decimalMark;
        }
        char own = cell.contains(",") ? ',' : '.';
        if (own != usualMark()) {
            if (separator != Separator.SEMICOLON && separator != Separator.TAB) {
                throw twoMeanings(cell, place);
            }
            place.atLine(0)
                    .warn("the '" + own
                            + "' in its numbers is read as a decimal mark, and not as a mark between thousands."
                            + " If it marks thousands, save the numbers without it");
        }
        return own;
    }

    private static InputException twoMeanings(String cell, Place place) {
        return place.error(Cells.quote(cell) + " may mean " + cell.replace(',', '.') + " or "
                + cell.replaceAll("[.,]", "") + ". Write decimals with a point, and thousands without a mark");
    }
}
