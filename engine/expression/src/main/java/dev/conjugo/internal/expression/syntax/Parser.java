package dev.conjugo.internal.expression.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Recursive descent, from the loosest operator to the tightest. */
final class Parser {
    private static final int MAX_DEPTH = 100;
    private static final Set<String> KEYWORDS = Set.of("and", "or", "not", "where");
    private static final List<String> COMPARISONS = List.of("<", "<=", ">", ">=", "==", "=", "!=");

    private final List<Token> tokens;
    private int next;
    private int depth;

    Parser(String text, String key) {
        tokens = Lexer.tokens(text, key);
    }

    /** The name that a key of {@code where} defines. */
    static String name(String key) {
        Parser parser = new Parser(key, key);
        String name = parser.word("a name");
        parser.require(parser.peek().type() == Token.Type.END, "a name of letters, digits and _");
        return name;
    }

    Syntax whole() {
        Syntax body = expression();
        end();
        return body;
    }

    /** Reads {@code body where a = …; b = …}, and adds those definitions. */
    Syntax wholeWithDefinitions(Map<String, Syntax> definitions) {
        Syntax body = expression();
        boolean more = accept("where");
        while (more) {
            Position at = peek().at();
            String name = word("a name to define");
            require(accept("="), "'='");
            if (definitions.put(name, expression()) != null) {
                throw at.error("'" + name + "' is defined twice");
            }
            more = accept(";") || accept(",");
        }
        end();
        return body;
    }

    private Syntax expression() {
        return nested(() -> chain(List.of("or"), () -> chain(List.of("and"), this::negation)));
    }

    private Syntax negation() {
        Token token = peek();
        return accept("not") ? call(token, "not", nested(this::negation)) : comparison();
    }

    /** {@code a < b < c} means both comparisons. */
    private Syntax comparison() {
        Syntax left = arithmetic();
        Syntax all = null;
        while (COMPARISONS.stream().anyMatch(peek()::is)) {
            Token operator = take();
            Syntax right = arithmetic();
            Syntax one = call(operator, operator.is("=") ? "==" : operator.text(), left, right);
            all = all == null ? one : call(operator, "and", all, one);
            left = right;
        }
        return all == null ? left : all;
    }

    private Syntax arithmetic() {
        return chain(List.of("+", "-"), () -> chain(List.of("*", "·", "/"), this::signed));
    }

    private Syntax chain(List<String> operators, Supplier<Syntax> operand) {
        Syntax left = operand.get();
        while (operators.stream().anyMatch(peek()::is)) {
            Token operator = take();
            left = call(operator, operator.text().toLowerCase(Locale.ROOT), left, operand.get());
        }
        return left;
    }

    private Syntax signed() {
        Token token = peek();
        if (accept("-") || accept("√")) {
            return call(token, token.is("-") ? "-" : "sqrt", nested(this::signed));
        }
        return accept("+") ? nested(this::signed) : power();
    }

    private Syntax power() {
        Syntax base = primary();
        Token token = peek();
        if (token.type() == Token.Type.POWER) {
            return call(token, "^", base, literal(take()));
        }
        return accept("^") ? call(token, "^", base, nested(this::signed)) : base;
    }

    private Syntax primary() {
        Token token = peek();
        if (token.type() == Token.Type.NUMBER) {
            return literal(take());
        }
        if (accept("(")) {
            return closedBy(")");
        }
        if (accept("‖")) {
            return call(token, "norm", closedBy("‖"));
        }
        String name = word("a number, a name or '('");
        if (peek().type() == Token.Type.SUBSCRIPT) {
            return new Syntax.Element(token.at(), name, List.of(literal(take())));
        }
        if (accept("[")) {
            Syntax first = expression();
            List<Syntax> indices = accept(",") ? List.of(first, expression()) : List.of(first);
            close("]");
            return new Syntax.Element(token.at(), name, indices);
        }
        if (token.type() == Token.Type.QUOTED || !accept("(")) {
            return new Syntax.Name(token.at(), name);
        }
        for (Syntax.Reduction.Kind kind : Syntax.Reduction.Kind.values()) {
            if (token.is(kind.function())) {
                return new Syntax.Reduction(token.at(), kind, range(), closedBy(")"));
            }
        }
        List<Syntax> arguments = new ArrayList<>();
        do {
            arguments.add(expression());
        } while (accept(","));
        close(")");
        return new Syntax.Call(token.at(), name.toLowerCase(Locale.ROOT), arguments);
    }

    /** Reads {@code i=1..n,} if that comes next. */
    private Syntax.@Nullable Range range() {
        if (!isName(peek()) || !tokens.get(next + 1).is("=")) {
            return null;
        }
        String variable = take().text();
        take();
        return new Syntax.Range(variable, closedBy(".."), closedBy(","));
    }

    private Syntax closedBy(String symbol) {
        Syntax inner = expression();
        close(symbol);
        return inner;
    }

    private Syntax nested(Supplier<Syntax> part) {
        if (++depth > MAX_DEPTH) {
            throw peek().at().error("a formula may nest " + MAX_DEPTH + " levels deep");
        }
        Syntax inner = part.get();
        depth--;
        return inner;
    }

    private static Syntax literal(Token token) {
        double value = Double.parseDouble(token.text());
        if (Double.isInfinite(value)) {
            throw token.at().error("this number is too large");
        }
        return new Syntax.Literal(token.at(), value);
    }

    private static Syntax call(Token token, String function, Syntax... arguments) {
        return new Syntax.Call(token.at(), function, List.of(arguments));
    }

    private String word(String expected) {
        require(isName(peek()), expected);
        return take().text();
    }

    /** After an operand: what follows is this symbol, or else an operator has been left out. */
    private void close(String symbol) {
        refuseOperand();
        require(accept(symbol), "'" + symbol + "'");
    }

    private void end() {
        refuseOperand();
        if (peek().is(",")) {
            throw peek().at().error("a comma has no meaning here. Write decimals with a point");
        }
        require(peek().type() == Token.Type.END, "an operator");
    }

    private void refuseOperand() {
        if (startsOperand(peek())) {
            throw peek().at().error("an operator is missing before " + peek() + ". Write * for a product");
        }
    }

    private void require(boolean met, String expected) {
        if (!met) {
            throw peek().at().error("expected " + expected + " but found " + peek());
        }
    }

    private static boolean startsOperand(Token token) {
        return isName(token) || token.type() == Token.Type.NUMBER || token.is("(") || token.is("√");
    }

    private static boolean isName(Token token) {
        return token.type() == Token.Type.QUOTED
                || (token.type() == Token.Type.WORD && KEYWORDS.stream().noneMatch(token::is));
    }

    private boolean accept(String spelling) {
        boolean found = peek().is(spelling);
        next += found ? 1 : 0;
        return found;
    }

    private Token peek() {
        return tokens.get(next);
    }

    private Token take() {
        return tokens.get(next++);
    }
}
