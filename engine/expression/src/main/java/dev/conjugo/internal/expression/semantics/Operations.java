package dev.conjugo.internal.expression.semantics;

import static java.util.Objects.requireNonNull;

import dev.conjugo.internal.expression.graph.Builtin;
import dev.conjugo.internal.expression.graph.Graph;
import dev.conjugo.internal.expression.graph.Logistic;
import dev.conjugo.internal.expression.graph.Term;
import dev.conjugo.internal.expression.syntax.FunctionNames;
import dev.conjugo.internal.expression.syntax.Syntax;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The operators and functions of the language, on values whose types it checks. */
final class Operations {
    private static final Map<String, Builtin> BUILTINS = builtinsByName();
    private static final Map<String, Builtin> RECIPROCALS = Map.of(
            "cot",
            Builtin.TAN,
            "sec",
            Builtin.COS,
            "csc",
            Builtin.SIN,
            "coth",
            Builtin.TANH,
            "sech",
            Builtin.COSH,
            "csch",
            Builtin.SINH);

    private final Graph graph;
    private final VectorAlgebra vectors;
    private final Logistic logistic;

    /** One use of a function, with its arguments' values. */
    private record Use(Syntax.Call call, List<Value> values) {
        Use requireArity(int count) {
            if (values.size() != count) {
                throw call.at()
                        .error(call.function() + " takes " + count + (count == 1 ? " argument" : " arguments")
                                + ", not " + values.size());
            }
            return this;
        }

        Term number(int position) {
            return values.get(position).number(call.arguments().get(position).at());
        }

        Term condition(int position) {
            return values.get(position).condition(call.arguments().get(position).at());
        }

        Value.Vector vector(int position) {
            return values.get(position).vector(call.arguments().get(position).at());
        }

        boolean isVector(int position) {
            return values.get(position) instanceof Value.Vector;
        }
    }

    Operations(Graph graph) {
        this.graph = graph;
        vectors = new VectorAlgebra(graph);
        logistic = new Logistic(graph);
    }

    private static Map<String, Builtin> builtinsByName() {
        Map<String, Builtin> functions = new TreeMap<>(Map.of("ln", Builtin.LOG, "sign", Builtin.SIGNUM));
        Stream.of(Builtin.values())
                .filter(function -> FunctionNames.ALL.contains(function.method()))
                .forEach(function -> functions.put(function.method(), function));
        return functions;
    }

    Value apply(Syntax.Call call, List<Value> values) {
        Use use = new Use(call, values);
        return switch (call.function()) {
            case "+" -> additive(use, false);
            case "-" -> values.size() == 1 ? negated(use) : additive(use, true);
            case "*", "·" -> product(use);
            case "/" -> quotient(use);
            case "if" -> conditional(use.requireArity(3));
            case "<", "<=", ">", ">=", "==", "!=", "and", "or", "not" -> new Value.Condition(logicalOperation(use));
            default -> new Value.Scalar(function(use));
        };
    }

    Term not(Term condition) {
        return graph.subtract(graph.constant(1), condition);
    }

    private Value negated(Use use) {
        return use.isVector(0)
                ? vectors.map(use.vector(0), graph::negate)
                : new Value.Scalar(graph.negate(use.number(0)));
    }

    private Value additive(Use use, boolean subtracts) {
        if (use.isVector(0) != use.isVector(1)) {
            use.number(use.isVector(0) ? 1 : 0);
            throw use.call()
                    .at()
                    .error("a number and a vector cannot be " + (subtracts ? "subtracted" : "added") + ". The "
                            + (use.isVector(0) ? "right" : "left") + " side is the number");
        }
        if (use.isVector(0)) {
            return vectors.add(use.vector(0), subtracts ? vectors.map(use.vector(1), graph::negate) : use.vector(1));
        }
        return new Value.Scalar(
                subtracts ? logistic.subtract(use.number(0), use.number(1)) : graph.add(use.number(0), use.number(1)));
    }

    private Value product(Use use) {
        if (use.isVector(0) && use.isVector(1)) {
            if (use.call().function().equals("*")) {
                throw use.call().at().error("two vectors cannot be multiplied. Write dot(u, v)");
            }
            return new Value.Scalar(vectors.dot(use.vector(0), use.vector(1)));
        }
        if (use.isVector(0) || use.isVector(1)) {
            Term factor = use.number(use.isVector(0) ? 1 : 0);
            return vectors.map(use.vector(use.isVector(0) ? 0 : 1), coefficient -> graph.multiply(factor, coefficient));
        }
        return new Value.Scalar(graph.multiply(use.number(0), use.number(1)));
    }

    private Value quotient(Use use) {
        if (use.isVector(1)) {
            throw use.call().at().error("nothing can be divided by a vector. Write dot(u, v), or (u·v) in brackets");
        }
        Term divisor = use.number(1);
        return use.isVector(0)
                ? vectors.map(use.vector(0), coefficient -> graph.divide(coefficient, divisor))
                : new Value.Scalar(graph.divide(use.number(0), divisor));
    }

    private Value conditional(Use use) {
        Term condition = use.condition(0);
        if (use.isVector(1)) {
            return vectors.merge(use.vector(1), use.vector(2), (a, b) -> graph.select(condition, a, b));
        }
        return use.values().get(1) instanceof Value.Condition
                ? new Value.Condition(graph.select(condition, use.condition(1), use.condition(2)))
                : new Value.Scalar(graph.select(condition, use.number(1), use.number(2)));
    }

    private Term logicalOperation(Use use) {
        return switch (use.call().function()) {
            case "<" -> graph.call(Builtin.LESS, use.number(0), use.number(1));
            case ">" -> graph.call(Builtin.LESS, use.number(1), use.number(0));
            case "<=" -> graph.call(Builtin.ATMOST, use.number(0), use.number(1));
            case ">=" -> graph.call(Builtin.ATMOST, use.number(1), use.number(0));
            case "==" -> graph.call(Builtin.EQUAL, use.number(0), use.number(1));
            case "!=" -> not(graph.call(Builtin.EQUAL, use.number(0), use.number(1)));
            case "and" -> graph.multiply(use.condition(0), use.condition(1));
            case "or" -> graph.call(Builtin.MAX, use.condition(0), use.condition(1));
            default -> not(use.condition(0));
        };
    }

    private Term function(Use use) {
        String name = use.call().function();
        return switch (name) {
            case "^", "pow" ->
                use.requireArity(2).number(0).equals(graph.constant(Math.E))
                        ? graph.call(Builtin.EXP, use.number(1))
                        : vectors.power(use.number(0), use.number(1));
            case "sigmoid" -> logistic.sigmoid(use.requireArity(1).number(0));
            case "softplus" -> logistic.softplus(use.requireArity(1).number(0));
            case "log", "ln" -> {
                if (use.values().size() == 2) {
                    throw use.call().at().error(name + " takes 1 argument. Write log(a)/log(b) for base b");
                }
                yield logistic.log(use.requireArity(1).number(0));
            }
            case "dot" -> vectors.dot(use.requireArity(2).vector(0), use.vector(1));
            case "norm" -> vectors.norm(use.requireArity(1).vector(0));
            case "mod" -> {
                Term times = graph.call(
                        Builtin.FLOOR, graph.divide(use.requireArity(2).number(0), use.number(1)));
                yield graph.subtract(use.number(0), graph.multiply(times, use.number(1)));
            }
            case "min", "max", "hypot" -> {
                Builtin function = requireNonNull(BUILTINS.get(name));
                Term result = use.requireArity(Math.max(2, use.values().size())).number(0);
                for (int position = 1; position < use.values().size(); position++) {
                    result = graph.call(function, result, use.number(position));
                }
                yield result;
            }
            default -> {
                Builtin function = requireNonNull(BUILTINS.getOrDefault(name, RECIPROCALS.get(name)));
                use.requireArity(function.arity());
                Term result = graph.call(
                        function,
                        IntStream.range(0, function.arity())
                                .mapToObj(use::number)
                                .toArray(Term[]::new));
                yield BUILTINS.containsKey(name) ? result : graph.divide(graph.constant(1), result);
            }
        };
    }
}
