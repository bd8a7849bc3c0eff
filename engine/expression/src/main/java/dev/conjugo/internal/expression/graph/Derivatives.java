package dev.conjugo.internal.expression.graph;

import dev.conjugo.internal.expression.graph.Term.Op;
import java.util.function.Supplier;

/**
 * The reverse-mode chain rule for one operation. A term's adjoint is the derivative of f in that term. Each term
 * contributes to the adjoints of its operands.
 */
public final class Derivatives {
    private static final double ERF_SLOPE_AT_ZERO = 2 / Math.sqrt(Math.PI);

    private final Graph graph;

    public Derivatives(Graph graph) {
        this.graph = graph;
    }

    /** Whether the term passes its adjoint to one operand, and zero to another that may be NaN. */
    public static boolean selectsOperand(Term term) {
        return term.detail() == Builtin.SELECT
                || term.detail() == Builtin.MIN
                || term.detail() == Builtin.MAX
                || term.detail() == Builtin.WITH_ORDER;
    }

    /** The adjoint times the term's derivative in the operand at this position. */
    public Term contribution(Term term, int position, Term adjoint) {
        Term a = term.operand(0);
        boolean first = position == 0;
        return switch (term.op()) {
            case ADD -> adjoint;
            case NEGATE -> scaled(-1, adjoint);
            case SUBTRACT -> first ? adjoint : scaled(-1, adjoint);
            case MULTIPLY -> times(adjoint, term.operand(1 - position));
            case DIVIDE ->
                first ? over(adjoint, term.operand(1)) : scaled(-1, times(over(adjoint, term.operand(1)), term));
            case POWER -> times(scaled((Integer) term.detail(), adjoint), graph.power(a, (Integer) term.detail() - 1));
            case CALL -> contributionOfCall(term, position, adjoint);
            default -> throw new IllegalArgumentException(term.op() + " is no arithmetic");
        };
    }

    /** The sum of two contributions. */
    public Term plus(Term a, Term b) {
        if (constantFactor(b) == -1) {
            return graph.subtract(a, withoutFactor(b));
        }
        return constantFactor(a) == -1 ? graph.subtract(b, withoutFactor(a)) : graph.add(a, b);
    }

    private Term contributionOfCall(Term term, int position, Term adjoint) {
        Term a = term.operand(0);
        Term b = term.operand(term.operands().size() - 1);
        Term one = graph.constant(1);
        boolean first = position == 0;
        return switch ((Builtin) term.detail()) {
            case ABS -> times(adjoint, graph.call(Builtin.SIGNUM, a));
            case SQRT -> over(scaled(0.5, adjoint), term);
            case EXP -> times(adjoint, term);
            case EXPM1 -> times(adjoint, graph.call(Builtin.EXP, a));
            case LOG -> over(adjoint, a);
            case LOG10 -> over(scaled(1 / Math.log(10), adjoint), a);
            case LOG2 -> over(scaled(1 / Math.log(2), adjoint), a);
            case LOG1P -> over(adjoint, graph.add(one, a));
            case SIN -> times(adjoint, graph.call(Builtin.COS, a));
            case COS -> times(scaled(-1, adjoint), graph.call(Builtin.SIN, a));
            case TAN -> times(adjoint, graph.add(one, graph.power(term, 2)));
            case ASIN -> over(adjoint, graph.call(Builtin.SQRT, oneMinusSquare(a)));
            case ACOS -> over(scaled(-1, adjoint), graph.call(Builtin.SQRT, oneMinusSquare(a)));
            case ATAN -> over(adjoint, graph.add(one, graph.power(a, 2)));
            case ATAN2 ->
                over(
                        times(first ? adjoint : scaled(-1, adjoint), first ? b : a),
                        graph.add(graph.power(a, 2), graph.power(b, 2)));
            case SINH -> times(adjoint, graph.call(Builtin.COSH, a));
            case COSH -> times(adjoint, graph.call(Builtin.SINH, a));
            // Not 1 − tanh², which cancels for large arguments.
            case TANH -> over(adjoint, graph.power(graph.call(Builtin.COSH, a), 2));
            case ASINH -> over(adjoint, graph.call(Builtin.COSH, term));
            case ACOSH -> over(adjoint, graph.call(Builtin.SINH, term));
            case ATANH -> over(adjoint, oneMinusSquare(a));
            // At the origin it has slope 0, as abs has.
            case HYPOT -> times(adjoint, zeroIfFactorIsZero(term, graph.divide(first ? a : b, term)));
            // Not σ(1 − σ), which cancels for large arguments.
            case SIGMOID -> times(adjoint, graph.divide(b, graph.power(graph.add(one, b), 2)));
            case SOFTPLUS -> times(adjoint, graph.call(Builtin.SIGMOID, a, b));
            case LGAMMA -> times(adjoint, graph.call(Builtin.DIGAMMA, a));
            case ERF -> times(scaled(ERF_SLOPE_AT_ZERO, adjoint), gaussian(a));
            case ERFC -> times(scaled(-ERF_SLOPE_AT_ZERO, adjoint), gaussian(a));
            case POW ->
                times(
                        adjoint,
                        first
                                ? powerSlopeInBase(a, b)
                                : zeroIfFactorIsZero(term, times(term, graph.call(Builtin.LOG, a))));
            case MIN -> passedIf(graph.call(Builtin.ATMOST, a, b), first, adjoint);
            case MAX -> passedIf(graph.call(Builtin.ATMOST, b, a), first, adjoint);
            case SELECT -> passedIf(a, position == 1, adjoint);
            case WITH_ORDER -> passedIf(graph.call(Builtin.LESS, one, b), false, adjoint);
            case CEIL, FLOOR, SIGNUM, DECAY, LESS, ATMOST, EQUAL -> graph.constant(0);
            case DIGAMMA,
                    ORDER_OF_SUM,
                    ORDER_OF_PRODUCT,
                    ORDER_OF_QUOTIENT,
                    ORDER_OF_POWER,
                    ORDER_OF_LOG,
                    ORDER_OF_LOOP,
                    WEIGHT_OF_ORDER -> throw new IllegalArgumentException(term.detail() + " is never differentiated");
        };
    }

    /** Zero where the factor is zero, even if the value is NaN there. */
    public Term zeroIfFactorIsZero(Term factor, Term value) {
        return graph.select(factor, value, graph.constant(0));
    }

    private Term powerSlopeInBase(Term base, Term exponent) {
        return zeroIfFactorIsZero(
                exponent, times(exponent, graph.power(base, graph.subtract(exponent, graph.constant(1)))));
    }

    private Term passedIf(Term condition, boolean wanted, Term adjoint) {
        Term zero = graph.constant(0);
        return graph.select(condition, wanted ? adjoint : zero, wanted ? zero : adjoint);
    }

    private Term gaussian(Term a) {
        return graph.call(Builtin.EXP, graph.negate(graph.power(a, 2)));
    }

    private Term oneMinusSquare(Term a) {
        return graph.multiply(graph.subtract(graph.constant(1), a), graph.add(graph.constant(1), a));
    }

    // Contributions keep their constant factors multiplied together in front: 200·u and not 100·(2·u).

    private Term times(Term a, Term b) {
        return scaled(
                constantFactor(a) * constantFactor(b),
                graph.multiply(withoutFactor(a), withoutFactor(b)),
                () -> graph.multiply(a, b));
    }

    private Term over(Term a, Term b) {
        return b.isConstant()
                ? scaled(constantFactor(a) / b.constant(), withoutFactor(a), () -> graph.divide(a, b))
                : graph.divide(a, b);
    }

    private Term scaled(double factor, Term a) {
        return times(graph.constant(factor), a);
    }

    /** Falls back on the plain form if gathering the constants has overflowed or underflowed. */
    private Term scaled(double factor, Term rest, Supplier<Term> plain) {
        if (!(Math.abs(factor) > 1e-100 && Math.abs(factor) < 1e100)) {
            return plain.get();
        }
        return factor == -1 ? graph.negate(rest) : graph.multiply(graph.constant(factor), rest);
    }

    private static double constantFactor(Term term) {
        if (term.isConstant()) {
            return term.constant();
        }
        return term.op() == Op.NEGATE
                ? -1
                : hasConstantFactor(term) ? term.operand(0).constant() : 1;
    }

    private Term withoutFactor(Term term) {
        if (term.isConstant()) {
            return graph.constant(1);
        }
        return term.op() == Op.NEGATE ? term.operand(0) : hasConstantFactor(term) ? term.operand(1) : term;
    }

    private static boolean hasConstantFactor(Term term) {
        return term.op() == Op.MULTIPLY && term.operand(0).isConstant();
    }
}
