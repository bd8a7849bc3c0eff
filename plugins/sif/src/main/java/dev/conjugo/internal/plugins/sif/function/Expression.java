package dev.conjugo.internal.plugins.sif.function;

import dev.conjugo.internal.expression.graph.Builtin;
import dev.conjugo.internal.expression.graph.Graph;
import dev.conjugo.internal.expression.graph.Term;
import dev.conjugo.internal.plugins.sif.card.Card;
import dev.conjugo.internal.plugins.sif.card.SifException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses one Fortran expression straight into terms. Blanks and letter case mean nothing. */
final class Expression {
    private static final int DEEPEST = 100;

    /** In 1.EQ.2 the point belongs to the operator. */
    private static final Pattern NUMBER = Pattern.compile("(\\d+(\\.(?![A-Z]{2,5}\\.)\\d*)?|\\.\\d+)([ED][+-]?\\d+)?");

    private static final Pattern NAME = Pattern.compile("[A-Z][A-Z0-9_]*");

    private final String text;
    private final Card card;
    private final Graph graph;
    private final Intrinsics intrinsics;
    private final Map<String, Typed> names;
    private int at;
    private int depth;
    private String taken = "";

    private Expression(String text, Card card, Graph graph, Map<String, Typed> names) {
        this.text = text.replace(" ", "").toUpperCase(Locale.ROOT);
        this.card = card;
        this.graph = graph;
        this.names = names;
        intrinsics = new Intrinsics(graph);
    }

    /** Converted as an assignment to a variable of this kind would. */
    static Term parse(String text, Typed.Kind wanted, Card card, Graph graph, Map<String, Typed> names) {
        Expression expression = new Expression(text, card, graph, names);
        Typed value = expression.equivalence();
        if (expression.at < expression.text.length()) {
            throw expression.error("an operator is missing");
        }
        if (wanted == Typed.Kind.LOGICAL) {
            return expression.truth(value);
        }
        Term number = expression.number(value);
        return wanted == Typed.Kind.INTEGER && value.kind() != wanted
                ? expression.intrinsics.truncated(number)
                : number;
    }

    private Typed equivalence() {
        Typed left = disjunction();
        while (takes(".EQV.", ".NEQV.")) {
            String operator = taken;
            Term same = graph.call(Builtin.EQUAL, truth(left), truth(disjunction()));
            left = Typed.logical(operator.equals(".EQV.") ? same : not(same));
        }
        return left;
    }

    private Typed disjunction() {
        Typed left = conjunction();
        while (takes(".OR.")) {
            left = Typed.logical(graph.call(Builtin.MAX, truth(left), truth(conjunction())));
        }
        return left;
    }

    private Typed conjunction() {
        Typed left = negation();
        while (takes(".AND.")) {
            left = Typed.logical(graph.multiply(truth(left), truth(negation())));
        }
        return left;
    }

    private Typed negation() {
        return takes(".NOT.") ? Typed.logical(not(truth(nested(this::negation)))) : comparison();
    }

    private Typed comparison() {
        Typed left = sum();
        String operator = take(".LT.", ".LE.", ".GT.", ".GE.", ".EQ.", ".NE.", "<=", "<", ">=", ">", "==", "/=");
        if (operator.isEmpty()) {
            return left;
        }
        Term a = number(left);
        Term b = number(sum());
        return Typed.logical(
                switch (operator) {
                    case ".LT.", "<" -> graph.call(Builtin.LESS, a, b);
                    case ".LE.", "<=" -> graph.call(Builtin.ATMOST, a, b);
                    case ".GT.", ">" -> graph.call(Builtin.LESS, b, a);
                    case ".GE.", ">=" -> graph.call(Builtin.ATMOST, b, a);
                    case ".EQ.", "==" -> graph.call(Builtin.EQUAL, a, b);
                    default -> not(graph.call(Builtin.EQUAL, a, b));
                });
    }

    private Typed sum() {
        Typed left = product();
        while (takes("+", "-")) {
            String operator = taken;
            Typed right = product();
            left = Typed.like(
                    List.of(left, right),
                    operator.equals("+")
                            ? graph.add(number(left), number(right))
                            : graph.subtract(number(left), number(right)));
        }
        return left;
    }

    private Typed product() {
        Typed left = factor();
        while (!text.startsWith("/=", at) && takes("*", "/")) {
            String operator = taken;
            Typed right = factor();
            left = operator.equals("*")
                    ? Typed.like(List.of(left, right), graph.multiply(number(left), number(right)))
                    : cutIfWhole(left, right, graph.divide(number(left), number(right)));
        }
        return left;
    }

    /** A sign binds less tightly than **, which groups from the right. Compilers allow one after an operator too. */
    private Typed factor() {
        String sign = take("+", "-");
        if (!sign.isEmpty()) {
            Typed value = nested(this::factor);
            return new Typed(value.kind(), sign.equals("+") ? number(value) : graph.negate(number(value)));
        }
        Typed base = primary();
        if (!takes("**")) {
            return base;
        }
        Typed exponent = nested(this::factor);
        return cutIfWhole(base, exponent, graph.power(number(base), number(exponent)));
    }

    private Typed cutIfWhole(Typed left, Typed right, Term exact) {
        Typed result = Typed.like(List.of(left, right), exact);
        return result.kind() == Typed.Kind.INTEGER ? new Typed(result.kind(), intrinsics.truncated(exact)) : result;
    }

    private Typed primary() {
        if (takes("(")) {
            Typed inner = nested(this::equivalence);
            close();
            return inner;
        }
        String constant = take(".TRUE.", ".FALSE.");
        if (!constant.isEmpty()) {
            return Typed.logical(graph.constant(constant.equals(".TRUE.") ? 1 : 0));
        }
        String digits = take(NUMBER);
        if (!digits.isEmpty()) {
            Term value = graph.constant(
                    Card.parse(digits).orElseThrow(() -> error("the number " + digits + " is too large")));
            return new Typed(digits.matches("\\d+") ? Typed.Kind.INTEGER : Typed.Kind.REAL, value);
        }
        String name = take(NAME);
        if (name.isEmpty()) {
            throw error("a value is missing");
        }
        Typed value = takes("(") ? call(name) : names.get(name);
        if (value == null) {
            throw error("'" + name + "' is no variable or parameter of this type, and is not under TEMPORARIES");
        }
        return value;
    }

    private Typed call(String name) {
        List<Typed> arguments = new ArrayList<>();
        do {
            Typed argument = nested(this::equivalence);
            arguments.add(new Typed(argument.kind(), number(argument)));
        } while (takes(","));
        close();
        return intrinsics
                .call(name, arguments)
                .orElseThrow(() -> error("Fortran has no intrinsic function " + name + " of " + arguments.size()
                        + (arguments.size() == 1 ? " argument" : " arguments")));
    }

    private Typed nested(Supplier<Typed> part) {
        if (++depth > DEEPEST) {
            throw error("it nests deeper than the limit of " + DEEPEST);
        }
        Typed value = part.get();
        depth--;
        return value;
    }

    private void close() {
        if (!takes(")")) {
            throw error("a ')' is missing");
        }
    }

    private Term not(Term truth) {
        return graph.subtract(graph.constant(1), truth);
    }

    private Term truth(Typed value) {
        if (value.kind() != Typed.Kind.LOGICAL) {
            throw error("a number stands where a logical value is needed");
        }
        return value.term();
    }

    private Term number(Typed value) {
        if (value.kind() == Typed.Kind.LOGICAL) {
            throw error("a logical value stands where a number is needed");
        }
        return value.term();
    }

    private boolean takes(String... tokens) {
        taken = take(tokens);
        return !taken.isEmpty();
    }

    /** The first of these that comes next, or empty. */
    private String take(String... tokens) {
        for (String token : tokens) {
            if (text.startsWith(token, at)) {
                at += token.length();
                return token;
            }
        }
        return "";
    }

    private String take(Pattern pattern) {
        Matcher next = pattern.matcher(text).region(at, text.length());
        return next.lookingAt() ? take(next.group()) : "";
    }

    private SifException error(String cause) {
        String read = text.substring(Math.max(0, at - 30), at);
        return card.error("in the expression, " + (at == 0 ? "at its start in column 25" : "after '" + read + "'")
                + ": " + cause);
    }
}
