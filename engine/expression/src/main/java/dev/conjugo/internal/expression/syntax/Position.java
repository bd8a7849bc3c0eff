package dev.conjugo.internal.expression.syntax;

/**
 * A place in a formula's text.
 *
 * @param key the entry of {@code where} that the text belongs to, or empty
 */
public record Position(String text, String key, int offset) {
    private static final int CONTEXT = 50;

    public FormulaException error(String cause) {
        int from = Math.max(0, offset - CONTEXT);
        int to = Math.min(text.length(), offset + CONTEXT);
        String before = (from > 0 ? "…" : "") + text.substring(from, offset);
        String excerpt = before + text.substring(offset, to) + (to < text.length() ? "…" : "");
        return new FormulaException(
                key,
                "at column " + (text.codePointCount(0, offset) + 1) + ": " + cause
                        + "\n    " + excerpt.replaceAll("\\p{Cc}", " ")
                        + "\n    " + " ".repeat(before.codePointCount(0, before.length())) + "^");
    }
}
