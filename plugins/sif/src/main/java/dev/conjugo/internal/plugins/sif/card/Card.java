package dev.conjugo.internal.plugins.sif.card;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * One line of a SIF file, which the format calls a card. An indicator card begins a section in column 1. A data card has a code and up to five more fields, in fixed columns.
 *
 * @param line from 1
 */
public record Card(int line, String text) {
    /** Where each field begins and ends, from 0. Field 7, an expression, overlaps fields 4 to 6. */
    private static final int[] FROM = {0, 1, 4, 14, 24, 39, 49, 24};

    private static final int[] TO = {0, 3, 14, 24, 36, 49, 61, 65};

    /** A number as Fortran reads it. A signed exponent may lack its letter, as in 1.0-3. */
    private static final Pattern NUMBER =
            Pattern.compile("([+-]?(?:\\d+\\.?\\d*|\\.\\d+))(?:[EeDd]([+-]?\\d+)|([+-]\\d+))?");

    /** A card from its fields, from the first on. */
    static Card of(int line, List<String> fields, boolean hasExpression) {
        StringBuilder text = new StringBuilder();
        for (int field = 1; field <= Math.min(fields.size(), hasExpression ? 4 : 6); field++) {
            String content = fields.get(field - 1);
            int width = TO[hasExpression && field == 4 ? 7 : field] - FROM[field];
            if (content.length() > width) {
                throw SifException.at(
                        line, "'" + content + "' is longer than the " + width + " characters of field " + field);
            }
            text.append(" ".repeat(FROM[field] - text.length())).append(content);
        }
        return new Card(line, text.toString());
    }

    public boolean isIndicator() {
        return text.charAt(0) != ' ';
    }

    /** An indicator card's words, without the name that may follow them. */
    public String keyword() {
        String words = text.toUpperCase(Locale.ROOT).replaceAll(" +", " ");
        Matcher twoWords = Pattern.compile("(START|ELEMENT|GROUP|OBJECT|FREE|FIXED) [A-Z]+")
                .matcher(words);
        return twoWords.lookingAt() ? twoWords.group() : words.replaceFirst("[ $].*", "");
    }

    public String code() {
        return field(1).toUpperCase(Locale.ROOT);
    }

    /** A field's text. Empty if it is blank, or part of a comment that begins with $. */
    public String field(int number) {
        for (int earlier = 3; earlier <= Math.min(number, 6); earlier++) {
            if (raw(earlier).startsWith("$")) {
                return "";
            }
        }
        return raw(number);
    }

    private String raw(int number) {
        return text.substring(Math.min(FROM[number], text.length()), Math.min(TO[number], text.length()))
                .strip();
    }

    /** A field that must not be blank. */
    public String name(int number, String what) {
        String name = field(number);
        if (name.isEmpty()) {
            throw error(columns(number) + " must hold " + what);
        }
        return name;
    }

    /** The number in field 4 or 6. */
    public double number(int number, double ifBlank) {
        String written = field(number).replaceFirst("\\$.*", "");
        return written.isEmpty()
                ? ifBlank
                : parse(written)
                        .orElseThrow(() -> error(columns(number) + " must hold a number, not '" + written + "'"));
    }

    /** Empty unless it is a finite number. Blanks do not count. */
    public static OptionalDouble parse(String written) {
        Matcher parts = NUMBER.matcher(written.replace(" ", ""));
        if (!parts.matches()) {
            return OptionalDouble.empty();
        }
        String exponent = Objects.requireNonNullElse(parts.group(2), Objects.requireNonNullElse(parts.group(3), "0"));
        return DoubleStream.of(Double.parseDouble(parts.group(1) + "e" + exponent))
                .filter(Double::isFinite)
                .findFirst();
    }

    /** The Fortran expression in field 7. */
    public String expression() {
        return field(7).replaceFirst("\\$.*", "");
    }

    /**
     * A warning if a number or an expression runs over its field's edge, unless only a number's last digits are lost.
     */
    public Optional<String> overflow(int number) {
        if (field(number).isEmpty()) {
            return Optional.empty();
        }
        int from = FROM[number];
        int to = Math.min(TO[number], text.length());
        if (text.charAt(from) != ' ' && text.charAt(from - 1) == '-' && text.charAt(from - 2) == ' ') {
            return Optional.of("the minus sign before " + columns(number) + " is not part of the number");
        }
        String beyond = text.charAt(to - 1) == ' ' && number != 7
                ? ""
                : text.substring(to)
                        .replaceFirst(number == 7 ? "\\$.*" : "[ $].*", "")
                        .strip();
        boolean harmless = beyond.isEmpty()
                || (number != 7 && beyond.matches("\\d+") && field(number).matches("[+-]?\\d*\\.\\d*"));
        return harmless
                ? Optional.empty()
                : Optional.of("'" + beyond + "' lies beyond " + columns(number) + ", and is ignored");
    }

    public SifException error(String cause) {
        return SifException.at(line, cause);
    }

    private static String columns(int field) {
        return "field " + field + " (columns " + (FROM[field] + 1) + " to " + TO[field] + ")";
    }
}
