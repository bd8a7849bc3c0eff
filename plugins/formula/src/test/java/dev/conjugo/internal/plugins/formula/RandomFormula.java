package dev.conjugo.internal.plugins.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** A random objective, as text and as plain nested lambdas that share no code with the plugin. */
final class RandomFormula {
    /** An expression, computed from the sums' variables by name. */
    private record Expression(String text, ToDoubleFunction<Map<String, Integer>> value) {
        double at(Map<String, Integer> variables) {
            return value.applyAsDouble(variables);
        }
    }

    final double[] x;
    final String text;

    private final SplittableRandom random;
    private final Expression whole;

    RandomFormula(long seed) {
        random = new SplittableRandom(seed);
        x = random.doubles(random.nextInt(1, 7), -1, 1).toArray();
        whole = binary(
                "(%s + %s)",
                sum(5, List.of()),
                binary("%s*%s", expression(4, List.of()), entry(List.of()), (a, b) -> a * b),
                Double::sum);
        text = whole.text() + " + 0*x[n]";
    }

    double value() {
        return whole.at(Map.of());
    }

    private Expression expression(int depth, List<String> variables) {
        if (depth == 0) {
            return random.nextInt(4) > 0
                    ? entry(variables)
                    : random.nextBoolean() ? index(variables) : constant(random.nextInt(-8, 9) / 4.0);
        }
        Supplier<Expression> next = () -> expression(random.nextInt(depth), variables);
        return switch (random.nextInt(18)) {
            case 0 -> binary("(%s + %s)", next.get(), next.get(), Double::sum);
            case 1 -> binary("(%s - %s)", next.get(), next.get(), (a, b) -> a - b);
            case 2, 3 -> binary("(%s*%s)", next.get(), next.get(), (a, b) -> a * b);
            case 4 -> binary("(%s/(2 + cos(%s)))", next.get(), next.get(), (a, b) -> a / (2 + Math.cos(b)));
            case 5 ->
                binary(
                        "((2 + sin(%s))^tanh(%s))",
                        next.get(), next.get(), (a, b) -> Math.pow(2 + Math.sin(a), Math.tanh(b)));
            case 6 -> unary("(-%s)", next.get(), a -> -a);
            case 7 -> unary("(%s)^2", next.get(), a -> a * a);
            case 8 -> unary("(atan(%s)^5)", next.get(), a -> Math.pow(Math.atan(a), 5));
            case 9 -> unary("(log(1 + (%1$s)^2)*%1$s)", next.get(), a -> Math.log(1 + a * a) * a);
            case 10 -> unary("(sqrt(1 + exp(sin(%s)))^-3)", next.get(), a -> Math.pow(1 + Math.exp(Math.sin(a)), -1.5));
            // Branches that join smoothly, so that differences stay valid. One is NaN where it is not taken.
            case 11 -> unary("if(%1$s > 0, sqrt(%1$s)^7, 0)", next.get(), a -> a > 0 ? Math.pow(a, 3.5) : 0);
            case 12 ->
                binary(
                        "(max(0, %s)^3 + abs(min(%s, 1) - 1)^3)",
                        entry(variables),
                        next.get(),
                        (a, b) -> Math.pow(Math.max(0, a), 3) + Math.pow(1 - Math.min(b, 1), 3));
            case 13 -> guardedNeighbour(variables, next.get());
            default -> variables.size() < 3 ? sum(depth, variables) : next.get();
        };
    }

    /** Constant, running, windowed, triangular or empty, as its bounds fall. */
    private Expression sum(int depth, List<String> outer) {
        String variable = "ijk".substring(outer.size(), outer.size() + 1);
        Expression from =
                random.nextBoolean() ? constant(random.nextInt(1, 3)) : shifted(index(outer), random.nextInt(2));
        Expression to = random.nextInt(3) == 0
                ? new Expression("n", variables -> x.length)
                : shifted(index(outer), -random.nextInt(2));
        Expression last = random.nextInt(6) == 0 ? unary("%s/2", to, a -> a / 2) : to;
        List<String> visible = new ArrayList<>(
                random.nextBoolean() ? outer : outer.stream().map(name -> "").toList());
        visible.add(variable);
        Expression body = expression(depth - 1, visible);
        return new Expression(
                "sum(%s=%s..%s, %s)".formatted(variable, from.text(), last.text(), body.text()), variables -> {
                    Map<String, Integer> inner = new HashMap<>(variables);
                    double total = 0;
                    for (int value = (int) from.at(variables); value <= last.at(variables); value++) {
                        inner.put(variable, value);
                        total += body.at(inner);
                    }
                    return total;
                });
    }

    private Expression guardedNeighbour(List<String> variables, Expression otherwise) {
        Expression index = index(variables);
        return new Expression(
                "if(%1$s > 1, x[%1$s - 1], %2$s)".formatted(index.text(), otherwise.text()),
                values -> index.at(values) > 1 ? x[(int) index.at(values) - 2] : otherwise.at(values));
    }

    private Expression entry(List<String> variables) {
        Expression index = index(variables);
        Expression position = random.nextInt(4) == 0 ? unary("n + 1 - %s", index, a -> x.length + 1 - a) : index;
        return unary("x[%s]", position, a -> x[(int) a - 1]);
    }

    /** Something within 1..n. A variable that the body must not use is blank. */
    private Expression index(List<String> variables) {
        String name = variables.isEmpty() || random.nextInt(6) == 0
                ? ""
                : variables.get(Math.max(random.nextInt(variables.size()), random.nextInt(variables.size())));
        if (name.isEmpty()) {
            return random.nextBoolean()
                    ? new Expression("n", values -> x.length)
                    : constant(random.nextInt(x.length) + 1);
        }
        return new Expression(name, values -> values.get(name));
    }

    private static Expression shifted(Expression expression, int by) {
        return unary("(%s + " + by + ")", expression, a -> a + by);
    }

    private static Expression constant(double value) {
        return new Expression("(" + value + ")", variables -> value);
    }

    private static Expression unary(String form, Expression a, DoubleUnaryOperator operation) {
        return new Expression(form.formatted(a.text()), variables -> operation.applyAsDouble(a.at(variables)));
    }

    private static Expression binary(String form, Expression a, Expression b, DoubleBinaryOperator operation) {
        return new Expression(
                form.formatted(a.text(), b.text()),
                variables -> operation.applyAsDouble(a.at(variables), b.at(variables)));
    }
}
