package dev.conjugo.internal.expression.syntax;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A parsed formula with its named sub-expressions, from the {@code where} map and from its own {@code where} clause. */
public record Formula(Syntax body, Map<String, Syntax> definitions) {
    /** Of the formula and its definitions together. */
    public static final int MAX_LENGTH = 10_000;

    public static Formula parse(String text, Map<String, String> where) {
        Map<String, Syntax> definitions = new LinkedHashMap<>();
        int remaining = MAX_LENGTH - checkLength(text, "", MAX_LENGTH);
        for (Map.Entry<String, String> entry : where.entrySet()) {
            remaining -= checkLength(entry.getValue(), entry.getKey(), remaining);
            definitions.put(Parser.name(entry.getKey()), new Parser(entry.getValue(), entry.getKey()).whole());
        }
        Syntax body = new Parser(text, "").wholeWithDefinitions(definitions);
        return new Formula(body, Collections.unmodifiableMap(definitions));
    }

    private static int checkLength(String text, String key, int remaining) {
        if (text.length() > remaining) {
            throw new Position(text, key, remaining)
                    .error("a formula and its definitions may have " + MAX_LENGTH + " characters");
        }
        return text.length();
    }
}
