package dev.conjugo.internal.expression.syntax;

import java.util.Locale;

/** A word, number or symbol, in its plain spelling. */
record Token(Type type, String text, Position at) {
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

    @Override
    public String toString() {
        return type == Type.END ? "the end" : "'" + text + "'";
    }
}
