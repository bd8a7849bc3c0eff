package dev.conjugo.internal.input.table;

import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Tells what kind of thing a cell holds. */
public final class Cells {
    /** As in #DIV/0!, #NAME? and #N/A, in any language. */
    private static final String ERROR = "#(?:[\\p{Lu}\\d/¡¿_]++[!?]|\\p{Lu}++/\\p{Lu}++|NV|SAKNAS|BRAK|YOK)";

    private static final Pattern LEADING_ERROR = Pattern.compile(ERROR + "(?=$|[\\s,;])");
    private static final Pattern COMMENT = Pattern.compile("(?!" + ERROR + "(?:$|[\\s,;]))#.*");
    private static final Pattern MISSING =
            Pattern.compile(ERROR + "|Err:\\d+|(?i:|<?na>?|n\\.a\\.?|n/a|[+-]?nan|nat|null|none|missing|[.?–—-]|--)");
    private static final Pattern INFINITE = Pattern.compile("(?i)[+−-]?(inf|infinity|∞)");
    private static final Pattern BEGINS_AS_NUMBER =
            Pattern.compile("(?!1/)[<>≤≥~≈\\p{Sc}]? ?[(+＋−\\p{Pd}]?[.,．]?\\p{Nd}");

    private Cells() {}

    /** Whether it is empty, a mark such as NA, or a spreadsheet's error such as #DIV/0!. */
    public static boolean isMissing(String cell) {
        return MISSING.matcher(cell).matches();
    }

    /** Whether it is a spreadsheet's error, other than #N/A, which people also write for a value that is not known. */
    public static boolean isError(String cell) {
        return cell.startsWith("Err:") || (beginsWithError(cell) && !cell.equals("#N/A"));
    }

    public static boolean isInfinite(String cell) {
        return INFINITE.matcher(cell).matches();
    }

    /** Whether it is a number with either decimal mark. */
    public static boolean isNumber(String cell) {
        return NumberStyle.isNumber(cell);
    }

    /** Whether it is a word, such as a heading or a label, and does not stand in a number's place. */
    public static boolean isText(String cell) {
        return !isNumber(cell) && !isMissing(cell) && !isInfinite(cell);
    }

    /** 1 for TRUE and 0 for FALSE, in any letter case, as outcomes are often saved. */
    static OptionalDouble truthValue(String cell) {
        return cell.equalsIgnoreCase("true")
                ? OptionalDouble.of(1)
                : cell.equalsIgnoreCase("false") ? OptionalDouble.of(0) : OptionalDouble.empty();
    }

    /** Whether it is a measurement: a number or a truth value. */
    static boolean isValue(String cell) {
        return isNumber(cell) || truthValue(cell).isPresent();
    }

    /** Whether it is text, and no truth value. */
    static boolean isWord(String cell) {
        return isText(cell) && truthValue(cell).isEmpty();
    }

    /** Whether it is text that begins as a number does, such as 1.5x or &lt;0.01. A unit such as 1/s is not. */
    static boolean isMistypedNumber(String cell) {
        return BEGINS_AS_NUMBER.matcher(cell).lookingAt() && isText(cell);
    }

    /** The text before a # that begins a comment. */
    public static String beforeComment(String text) {
        return text.indexOf('#') < 0 ? text : COMMENT.matcher(text).replaceFirst("");
    }

    static boolean beginsWithError(String line) {
        return LEADING_ERROR.matcher(line).lookingAt();
    }

    /** Without blanks around it, no-break spaces and the NULs of fixed-width exports included. */
    static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isBlank(cell.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    static boolean isBlank(char c) {
        return c <= ' ' || (c > 0x7f && Character.isSpaceChar(c));
    }

    /** Shortened and in quotes, for a message. */
    public static String quote(String cell) {
        String shown = cell.length() > 40 ? cell.substring(0, 40) + "…" : cell;
        return cell.isEmpty() ? "an empty cell" : "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
    }
}
