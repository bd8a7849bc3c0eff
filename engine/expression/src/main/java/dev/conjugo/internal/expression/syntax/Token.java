package dev.conjugo.internal.expression.syntax;

import java.util.Locale;
import java.util.Set;

/** A word, number or symbol, in its plain spelling. */
record Token(Type type, String text, Position at) {
    private static final Set<String> KEYWORDS = Set.of("and", "or", "not", "where");

    enum Type {
        NUMBER,
        WORD,
        /** A name in backquotes, without them. It is never a keyword or a function. */
        QUOTED,
        SYMBOL,
        /** A whole number in superscript, such as ². */
        POWER,
        /** A whole number in subscript, such as ₁. */
        SUBSCRIPT,
        END
    }

    /** Whether it is this symbol, or this word in any letter case. */
    boolean is(String spelling) {
        return (type == Type.SYMBOL || type == Type.WORD)
                && text.toLowerCase(Locale.ROOT).equals(spelling);
    }

    boolean isName() {
        return type == Type.QUOTED || (type == Type.WORD && KEYWORDS.stream().noneMatch(this::is));
    }

    boolean followsBlank() {
        return at.offset() > 0 && Lexer.isBlank(at.text().charAt(at.offset() - 1));
    }

    boolean startsLine() {
        int offset = at.offset() - 1;
        while (offset >= 0
                && at.text().charAt(offset) != '\n'
                && Lexer.isBlank(at.text().charAt(offset))) {
            offset--;
        }
        return offset >= 0 && at.text().charAt(offset) == '\n';
    }

    @Override
    public String toString() {
        return type == Type.END ? "the end" : "'" + text + "'";
    }
}
