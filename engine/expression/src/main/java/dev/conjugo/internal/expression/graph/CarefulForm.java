package dev.conjugo.internal.expression.graph;

import static java.util.Objects.requireNonNull;

import dev.conjugo.internal.expression.graph.Term.Op;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Rewrites an objective for points where the chain rule meets 0·∞. That product may be 0, as for sqrt(t*x) at t = 0, or
 * anything else, as for sqrt(x)^2 at 0. So each term also computes its {@linkplain Orders order}, and passes no
 * derivative on where that proves its slope to be 0. If a 0·∞ is left that may matter, the value becomes NaN.
 */
public final class CarefulForm {
    private final Graph graph;
    private final double scale;
    private final Term constant;
    // By the terms of the original.
    private final Map<Term, Term> values = new HashMap<>();
    private final Map<Term, Term> orders = new HashMap<>();
    private final Map<Term, Term> checked = new HashMap<>();

    private CarefulForm(Graph graph, double scale) {
        this.graph = graph;
        this.scale = scale;
        constant = graph.constant(Orders.CONSTANT);
    }

    /** False for a polynomial and its like, which has no infinite slope and whose value survives no overflow. */
    public static boolean mayBeNeeded(Term f) {
        return Graph.reachableFrom(List.of(f)).stream()
                .filter(Term::isActive)
                .anyMatch(term -> term.detail() instanceof Builtin function
                        ? !Derivatives.selectsOperand(term)
                                && !List.of(Builtin.ABS, Builtin.SIN, Builtin.COS)
                                        .contains(function)
                        : term.op() == Op.DIVIDE && term.operand(1).isActive());
    }

    /** The careful form of scale·f. */
    public static Term of(Graph graph, Term f, double scale) {
        CarefulForm form = new CarefulForm(graph, scale);
        Graph.reachableFrom(List.of(f)).forEach(form::rewrite);
        return form.checked(f);
    }

    /** Checks and scales each summand of f on its own, so that a sum keeps its one loop and its blocks. */
    private Term checked(Term term) {
        Term result = checked.get(term);
        if (result == null) {
            result = term.isActive() && isLinear(term)
                    ? withCheckedOperands(term)
                    : graph.select(
                            graph.call(Builtin.ATMOST, graph.constant(1), order(term)),
                            graph.multiply(graph.constant(scale), value(term)),
                            graph.constant(Double.NaN));
            checked.put(term, result);
        }
        return result;
    }

    private static boolean isLinear(Term term) {
        return switch (term.op()) {
            case ADD, SUBTRACT, NEGATE, SUM -> true;
            case MULTIPLY -> term.operand(0).isConstant() && term.operand(0).constant() != 0;
            case DIVIDE -> term.operand(1).isConstant();
            default -> false;
        };
    }

    private Term withCheckedOperands(Term term) {
        Term[] operands = rewrittenOperands(term);
        boolean adds = term.op() == Op.ADD || term.op() == Op.SUBTRACT;
        for (int position = 0; position < operands.length; position++) {
            if (adds || term.operand(position).isActive()) {
                operands[position] = checked(term.operand(position));
            }
        }
        return graph.withOperands(term, operands);
    }

    private void rewrite(Term term) {
        Term value = graph.withOperands(term, rewrittenOperands(term));
        Term order = term.isActive() ? orderOf(term, value) : constant;
        orders.put(term, order);
        // These pass their adjoint on as it is, or are no number.
        boolean needsNoCut = order.isConstant()
                || term.isPartialSums()
                || List.of(Op.ADD, Op.SUBTRACT, Op.NEGATE).contains(term.op());
        values.put(term, needsNoCut ? value : graph.call(Builtin.WITH_ORDER, value, order));
    }

    /** For a table of partial sums, the table of their weights. */
    private Term orderOf(Term term, Term result) {
        return switch (term.op()) {
            case ELEMENT, SPECULATIVE_ELEMENT -> graph.constant(1);
            case NEGATE -> order(term.operand(0));
            case ADD -> binary(Builtin.ORDER_OF_SUM, term, result);
            case SUBTRACT ->
                graph.select(
                        areSame(term.operand(0), term.operand(1)),
                        constant,
                        binary(Builtin.ORDER_OF_SUM, term, result));
            case MULTIPLY -> binary(Builtin.ORDER_OF_PRODUCT, term, result);
            case DIVIDE -> binary(Builtin.ORDER_OF_QUOTIENT, term, result);
            case POWER -> power(result, value(term.operand(0)), (Integer) term.detail(), order(term.operand(0)));
            case CALL -> orderOfCall(term, result);
            case PREFIX_SUMS, SUFFIX_SUMS -> weights(term.op(), term);
            case LOOKUP ->
                graph.call(Builtin.ORDER_OF_LOOP, result, graph.lookup(order(term.operand(0)), term.operand(1)));
            case SUM, PRODUCT -> graph.call(Builtin.ORDER_OF_LOOP, result, weights(Op.SUM, term));
            default -> throw new IllegalArgumentException(term.op() + " has no derivative");
        };
    }

    private Term orderOfCall(Term term, Term result) {
        Term a = value(term.operand(0));
        Term p = order(term.operand(0));
        Term last = term.operand(term.operands().size() - 1);
        Term one = graph.constant(1);
        return switch ((Builtin) term.detail()) {
            case ABS, ATAN, COS, SIN, TAN -> p;
            case SELECT -> graph.select(a, order(term.operand(1)), order(last));
            case MIN -> graph.select(graph.call(Builtin.ATMOST, a, value(last)), p, order(last));
            case MAX -> graph.select(graph.call(Builtin.ATMOST, value(last), a), p, order(last));
            case POW -> binary(Builtin.ORDER_OF_POWER, term, result);
            case SQRT -> power(result, a, 0.5, p);
            // At the ends of their domain these change as a root does.
            case ASIN, ACOS -> power(one, graph.subtract(one, graph.call(Builtin.ABS, a)), 0.5, p);
            case ACOSH -> graph.call(Builtin.ORDER_OF_LOG, result, power(one, graph.subtract(a, one), 0.5, p));
            case ASINH, ATANH, LGAMMA, LOG, LOG10, LOG1P, LOG2 -> graph.call(Builtin.ORDER_OF_LOG, result, p);
            case COSH, EXP, SOFTPLUS -> saturating(result, a, p);
            case EXPM1 -> saturating(graph.add(one, result), a, p);
            case ERF, TANH -> saturating(graph.subtract(one, graph.call(Builtin.ABS, result)), a, p);
            case SIGMOID -> saturating(graph.multiply(result, graph.subtract(one, result)), a, p);
            case ERFC -> saturating(graph.multiply(result, graph.subtract(graph.constant(2), result)), a, p);
            case SINH -> graph.call(Builtin.ORDER_OF_SUM, result, a, one, p, constant);
            case HYPOT -> binary(Builtin.ORDER_OF_SUM, term, result);
            // It is the imaginary part of the logarithm of b + ia.
            case ATAN2 -> {
                Term radius = graph.call(Builtin.HYPOT, a, value(last));
                Term order = binary(Builtin.ORDER_OF_SUM, term, radius);
                yield graph.call(Builtin.ORDER_OF_LOG, graph.divide(one, radius), order);
            }
            default -> throw new IllegalArgumentException(term.detail() + " has no order");
        };
    }

    /** As x[i] and x[j] are on the diagonal of a sum of distances. */
    private Term areSame(Term a, Term b) {
        return a.isElement() && b.isElement()
                ? graph.call(Builtin.EQUAL, a.operand(0), b.operand(0))
                : graph.constant(a.equals(b) ? 1 : 0);
    }

    /**
     * For a function that reaches its limits only by rounding, and is constant from there on, as 2^a is.
     *
     * @param distance 0 or infinite at those limits
     */
    private Term saturating(Term distance, Term a, Term p) {
        return graph.call(Builtin.ORDER_OF_POWER, distance, graph.constant(2), a, constant, p);
    }

    private Term binary(Builtin rule, Term term, Term result) {
        Term a = term.operand(0);
        Term b = term.operand(1);
        return graph.call(rule, result, value(a), value(b), order(a), order(b));
    }

    private Term power(Term result, Term base, double exponent, Term orderOfBase) {
        return graph.call(Builtin.ORDER_OF_POWER, result, base, graph.constant(exponent), orderOfBase, constant);
    }

    private Term weights(Op op, Term loop) {
        Term body = loop.operand(2);
        Term weight = graph.call(Builtin.WEIGHT_OF_ORDER, value(body), order(body));
        return graph.loop(op, loop.level(), loop.operand(0), loop.operand(1), weight);
    }

    private Term[] rewrittenOperands(Term term) {
        return term.operands().stream().map(this::value).toArray(Term[]::new);
    }

    private Term value(Term term) {
        return requireNonNull(values.get(term));
    }

    private Term order(Term term) {
        return requireNonNull(orders.get(term));
    }
}
