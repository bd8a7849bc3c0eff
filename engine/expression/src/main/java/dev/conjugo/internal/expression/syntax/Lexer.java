package dev.conjugo.internal.expression.syntax;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a formula into tokens, and gives the typeset forms of a paper their plain spelling. */
final class Lexer {
    private static final Pattern TOKEN =
            Pattern.compile("(?<number>(?:\\d++(?:\\.(?!\\.)\\d*+)?|\\.\\d++)(?:[eEdD][+−-]?\\d++)?)"
                    + "|(?<word>[\\p{Lu}\\p{Ll}\\p{Lo}_][\\p{Lu}\\p{Ll}\\p{Lo}_\\d]*+)"
                    + "|(?<power>⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]++)"
                    + "|(?<subscript>[₀-₉]++)"
                    + "|(?<symbol>\\*\\*|\\.\\.|[<>=!]=|\\|\\||[-+*/^()\\[\\],;<>=−–×∗·⋅÷≤≥≠‖√])");
    private static final Map<String, String> PLAIN = Map.ofEntries(
            Map.entry("−", "-"),
            Map.entry("–", "-"),
            Map.entry("×", "*"),
            Map.entry("∗", "*"),
            Map.entry("⋅", "·"),
            Map.entry("÷", "/"),
            Map.entry("**", "^"),
            Map.entry("≤", "<="),
            Map.entry("≥", ">="),
            Map.entry("≠", "!="),
            Map.entry("||", "‖"),
            Map.entry("π", "pi"),
            Map.entry("α", "alpha"));

    private Lexer() {}

    static List<Token> tokens(String text, String key) {
        List<Token> tokens = new ArrayList<>();
        Matcher matcher = TOKEN.matcher(text);
        int offset = 0;
        while (offset < text.length()) {
            int character = text.codePointAt(offset);
            Position at = new Position(text, key, offset);
            if (Character.isWhitespace(character) || Character.isSpaceChar(character)) {
                offset++;
            } else if (character == '`') {
                Token name = quoted(text, at);
                tokens.add(name);
                offset += name.text().length() + 2;
            } else if (matcher.region(offset, text.length()).lookingAt()) {
                tokens.add(token(matcher, at));
                offset = matcher.end();
            } else {
                throw at.error(unexpectedCharacter(character));
            }
        }
        tokens.add(new Token(Token.Type.END, "", new Position(text, key, text.length())));
        return tokens;
    }

    private static Token quoted(String text, Position at) {
        int end = text.indexOf('`', at.offset() + 1);
        if (end < 0) {
            throw at.error("this backquote is never closed. Write a name such as `time (s)` between two");
        }
        if (end == at.offset() + 1) {
            throw at.error("there is no name between these backquotes");
        }
        return new Token(Token.Type.QUOTED, text.substring(at.offset() + 1, end), at);
    }

    private static Token token(Matcher matcher, Position at) {
        String text = matcher.group();
        if (matcher.group("number") != null) {
            return new Token(Token.Type.NUMBER, text.replaceAll("[dD]", "e").replace('−', '-'), at);
        }
        if (matcher.group("word") != null || matcher.group("symbol") != null) {
            return new Token(
                    matcher.group("word") != null ? Token.Type.WORD : Token.Type.SYMBOL,
                    PLAIN.getOrDefault(text, text),
                    at);
        }
        String digits = Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-');
        return new Token(matcher.group("power") != null ? Token.Type.POWER : Token.Type.SUBSCRIPT, digits, at);
    }

    private static String unexpectedCharacter(int character) {
        String shown = Character.isISOControl(character) || Character.getType(character) == Character.FORMAT
                ? String.format(Locale.ROOT, "U+%04X", character)
                : "'" + Character.toString(character) + "'";
        String hint = switch (character) {
            case '|' -> ". Write abs(a), or norm(u)";
            case '\'', 'ᵀ' -> ". Write dot(u, v)";
            case '%' -> ". Write mod(a, b)";
            case '&', '!' -> ". Write 'and', 'or' and 'not'";
            case '{', '}' -> ". Use round brackets";
            default -> "";
        };
        return shown + " has no meaning in a formula" + hint;
    }
}
