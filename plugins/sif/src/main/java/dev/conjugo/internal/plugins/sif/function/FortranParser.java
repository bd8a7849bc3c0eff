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
final class FortranParser {
    private static final int MAX_DEPTH = 100;

    /** In 1.EQ.2 the point belongs to the operator. */
    private static final Pattern NUMBER = Pattern.compile("(\\d+(\\.(?![A-Z]{2,5}\\.)\\d*)?|\\.\\d+)([ED][+-]?\\d+)?");

    private static final Pattern NAME = Pattern.compile("[A-Z][A-Z0-9_]*");

    private final String text;
    private final Card card;
    private final Graph graph;
    private final Intrinsics intrinsics;
    private final Map<String, FortranValue> names;
    private int at;
    private int depth;
    private String taken = "";

    private FortranParser(String text, Card card, Graph graph, Map<String, FortranValue> names) {
        this.text = text.replace(" ", "").toUpperCase(Locale.ROOT);
        this.card = card;
        this.graph = graph;
        this.names = names;
        intrinsics = new Intrinsics(graph);
    }

    /** Converted as an assignment to a variable of this kind would. */
    static Term parse(String text, FortranValue.Kind wanted, Card card, Graph graph, Map<String, FortranValue> names) {
        FortranParser expression = new FortranParser(text, card, graph, names);
        FortranValue value = expression.equivalence();
        if (expression.at < expression.text.length()) {
            throw expression.error("an operator is missing");
        }
        if (wanted == FortranValue.Kind.LOGICAL) {
            return expression.truth(value);
        }
        Term number = expression.number(value);
        return wanted == FortranValue.Kind.INTEGER && value.kind() != wanted
                ? expression.intrinsics.truncated(number)
                : number;
    }

    private FortranValue equivalence() {
        FortranValue left = disjunction();
        while (takes(".EQV.", ".NEQV.")) {
            String operator = taken;
            Term same = graph.call(Builtin.EQUAL, truth(left), truth(disjunction()));
            left = FortranValue.logical(operator.equals(".EQV.") ? same : not(same));
        }
        return left;
    }

    private FortranValue disjunction() {
        FortranValue left = conjunction();
        while (takes(".OR.")) {
            left = FortranValue.logical(graph.call(Builtin.MAX, truth(left), truth(conjunction())));
        }
        return left;
    }

    private FortranValue conjunction() {
        FortranValue left = negation();
        while (takes(".AND.")) {
            left = FortranValue.logical(graph.multiply(truth(left), truth(negation())));
        }
        return left;
    }

    private FortranValue negation() {
        return takes(".NOT.") ? FortranValue.logical(not(truth(nested(this::negation)))) : comparison();
    }

    private FortranValue comparison() {
        FortranValue left = sum();
        String operator = take(".LT.", ".LE.", ".GT.", ".GE.", ".EQ.", ".NE.", "<=", "<", ">=", ">", "==", "/=");
        if (operator.isEmpty()) {
            return left;
        }
        Term a = number(left);
        Term b = number(sum());
        return FortranValue.logical(
                switch (operator) {
                    case ".LT.", "<" -> graph.call(Builtin.LESS, a, b);
                    case ".LE.", "<=" -> graph.call(Builtin.ATMOST, a, b);
                    case ".GT.", ">" -> graph.call(Builtin.LESS, b, a);
                    case ".GE.", ">=" -> graph.call(Builtin.ATMOST, b, a);
                    case ".EQ.", "==" -> graph.call(Builtin.EQUAL, a, b);
                    default -> not(graph.call(Builtin.EQUAL, a, b));
                });
    }

    private FortranValue sum() {
        FortranValue left = product();
        while (takes("+", "-")) {
            String operator = taken;
            FortranValue right = product();
            left = FortranValue.withKindOf(
                    List.of(left, right),
                    operator.equals("+")
                            ? graph.add(number(left), number(right))
                            : graph.subtract(number(left), number(right)));
        }
        return left;
    }

    private FortranValue product() {
        FortranValue left = factor();
        while (!text.startsWith("/=", at) && takes("*", "/")) {
            String operator = taken;
            FortranValue right = factor();
            left = operator.equals("*")
                    ? FortranValue.withKindOf(List.of(left, right), graph.multiply(number(left), number(right)))
                    : truncateIfInteger(left, right, graph.divide(number(left), number(right)));
        }
        return left;
    }

    /** A sign binds less tightly than **, which groups from the right. Compilers allow one after an operator too. */
    private FortranValue factor() {
        String sign = take("+", "-");
        if (!sign.isEmpty()) {
            FortranValue value = nested(this::factor);
            return new FortranValue(value.kind(), sign.equals("+") ? number(value) : graph.negate(number(value)));
        }
        FortranValue base = primary();
        if (!takes("**")) {
            return base;
        }
        FortranValue exponent = nested(this::factor);
        return truncateIfInteger(base, exponent, graph.power(number(base), number(exponent)));
    }

    private FortranValue truncateIfInteger(FortranValue left, FortranValue right, Term exact) {
        FortranValue result = FortranValue.withKindOf(List.of(left, right), exact);
        return result.kind() == FortranValue.Kind.INTEGER
                ? new FortranValue(result.kind(), intrinsics.truncated(exact))
                : result;
    }

    private FortranValue primary() {
        if (takes("(")) {
            FortranValue inner = nested(this::equivalence);
            close();
            return inner;
        }
        String constant = take(".TRUE.", ".FALSE.");
        if (!constant.isEmpty()) {
            return FortranValue.logical(graph.constant(constant.equals(".TRUE.") ? 1 : 0));
        }
        String digits = take(NUMBER);
        if (!digits.isEmpty()) {
            Term value = graph.constant(
                    Card.parse(digits).orElseThrow(() -> error("the number " + digits + " is too large")));
            return new FortranValue(digits.matches("\\d+") ? FortranValue.Kind.INTEGER : FortranValue.Kind.REAL, value);
        }
        String name = take(NAME);
        if (name.isEmpty()) {
            throw error("a value is missing");
        }
        FortranValue value = takes("(") ? call(name) : names.get(name);
        if (value == null) {
            throw error("'" + name + "' is not a variable or parameter of this type, and is not under TEMPORARIES");
        }
        return value;
    }

    private FortranValue call(String name) {
        List<FortranValue> arguments = new ArrayList<>();
        do {
            FortranValue argument = nested(this::equivalence);
            arguments.add(new FortranValue(argument.kind(), number(argument)));
        } while (takes(","));
        close();
        return intrinsics
                .call(name, arguments)
                .orElseThrow(() -> error("Fortran has no intrinsic function " + name + " of " + arguments.size()
                        + (arguments.size() == 1 ? " argument" : " arguments")));
    }

    private FortranValue nested(Supplier<FortranValue> part) {
        if (++depth > MAX_DEPTH) {
            throw error("it nests deeper than the limit of " + MAX_DEPTH);
        }
        FortranValue value = part.get();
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

    private Term truth(FortranValue value) {
        if (value.kind() != FortranValue.Kind.LOGICAL) {
            throw error("a number stands where a logical value is needed");
        }
        return value.term();
    }

    private Term number(FortranValue value) {
        if (value.kind() == FortranValue.Kind.LOGICAL) {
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
