package dev.conjugo.internal.expression.syntax;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A parsed formula.
 *
 * @param definitions its named sub-expressions, from the {@code where} map and from its own {@code where} clause
 * @param parameters the names in a preamble such as {@code f(x, y) =}, or empty
 */
public record Formula(Syntax body, Map<String, Syntax> definitions, List<Syntax.Name> parameters) {
    /** Of the formula and its definitions together. */
    public static final int MAX_LENGTH = 10_000;

    public static Formula parse(String text, Map<String, String> where) {
        Map<String, Syntax> definitions = new LinkedHashMap<>();
        int remaining = MAX_LENGTH - checkLength(text, "", MAX_LENGTH);
        for (Map.Entry<String, String> entry : where.entrySet()) {
            remaining -= checkLength(entry.getValue(), entry.getKey(), remaining);
            definitions.put(Parser.name(entry.getKey()), read(entry.getValue(), entry.getKey(), 0, Parser::whole));
        }
        Preamble preamble = Preamble.of(text, where.keySet());
        Syntax body = read(text, "", preamble.end(), parser -> parser.wholeWithDefinitions(definitions));
        return new Formula(body, Collections.unmodifiableMap(definitions), preamble.parameters());
    }

    private static Syntax read(String text, String key, int from, Function<Parser, Syntax> rule) {
        try {
            return rule.apply(new Parser(text, key, from));
        } catch (FormulaException mistake) {
            throw ForeignSyntax.find(text, key, from).orElse(mistake);
        }
    }

    private static int checkLength(String text, String key, int remaining) {
        if (text.length() > remaining) {
            throw new Position(text, key, remaining)
                    .error("a formula and its definitions may have " + MAX_LENGTH + " characters");
        }
        return text.length();
    }
}
