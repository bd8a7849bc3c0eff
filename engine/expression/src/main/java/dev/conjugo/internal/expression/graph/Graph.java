package dev.conjugo.internal.expression.graph;

import dev.conjugo.internal.expression.graph.Term.Op;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Makes terms, sharing equal ones and folding constants. No rewrite here changes a value by more than its rounding. */
public final class Graph {
    private static final int MAX_MULTIPLIED_POWER = 16;
    private static final Object NO_DETAIL = "";

    private record Key(Op op, Object detail, List<Term> operands) {}

    private final Map<Key, Term> terms = new HashMap<>();

    public Term constant(double value) {
        return make(Op.CONSTANT, value);
    }

    public Term size() {
        return make(Op.SIZE, NO_DETAIL);
    }

    public Term index(int level) {
        return make(Op.INDEX, level);
    }

    public Term input(Object description) {
        return make(Op.INPUT, description);
    }

    public Term element(Term index, boolean speculative) {
        return make(speculative ? Op.SPECULATIVE_ELEMENT : Op.ELEMENT, NO_DETAIL, index);
    }

    /** The row counts from 1, and the column from 0. */
    public Term columnCell(Term row, int column) {
        return make(Op.COLUMN_CELL, column, row);
    }

    /** Both count from 1. */
    public Term matrixCell(Term row, Term column) {
        return make(Op.MATRIX_CELL, NO_DETAIL, row, column);
    }

    public Term negate(Term a) {
        return a.op() == Op.NEGATE ? a.operand(0) : make(Op.NEGATE, NO_DETAIL, a);
    }

    public Term add(Term a, Term b) {
        return is(a, 0) ? b : is(b, 0) ? a : commutative(Op.ADD, a, b);
    }

    public Term subtract(Term a, Term b) {
        return is(b, 0) ? a : make(Op.SUBTRACT, NO_DETAIL, a, b);
    }

    /** A constant factor ends up as the first operand. */
    public Term multiply(Term a, Term b) {
        return is(a, 1) ? b : is(b, 1) ? a : commutative(Op.MULTIPLY, a, b);
    }

    public Term divide(Term a, Term b) {
        return is(b, 1) ? a : make(Op.DIVIDE, NO_DETAIL, a, b);
    }

    public Term power(Term base, Term exponent) {
        if (!exponent.isConstant() || !exponent.isWhole() || Math.abs(exponent.constant()) > MAX_MULTIPLIED_POWER) {
            return call(Builtin.POW, base, exponent);
        }
        return power(base, (int) exponent.constant());
    }

    public Term power(Term base, int exponent) {
        if (exponent < 0) {
            return divide(constant(1), power(base, -exponent));
        }
        return exponent == 0 ? constant(1) : exponent == 1 ? base : make(Op.POWER, exponent, base);
    }

    /** A power as products, by repeated squaring. */
    public Term multipliedOut(Term base, int exponent) {
        if (exponent == 1) {
            return base;
        }
        Term half = multipliedOut(base, exponent / 2);
        return exponent % 2 == 0 ? multiply(half, half) : multiply(multiply(half, half), base);
    }

    public Term call(Builtin function, Term... arguments) {
        if (function == Builtin.SELECT && arguments[0].isConstant()) {
            return arguments[is(arguments[0], 0) ? 2 : 1];
        }
        return make(Op.CALL, function, arguments);
    }

    public Term select(Term condition, Term whenTrue, Term whenFalse) {
        return call(Builtin.SELECT, condition, whenTrue, whenFalse);
    }

    /** A sum, a product, or a table of partial sums. */
    public Term loop(Op op, int level, Term from, Term to, Term body) {
        return make(op, level, from, to, body);
    }

    public Term lookup(Term table, Term bound) {
        return make(Op.LOOKUP, NO_DETAIL, table, bound);
    }

    /** An index expression with another in place of the variable of one level. */
    public Term substitute(Term term, int level, Term replacement) {
        if (!term.dependsOn(level)) {
            return term;
        }
        Term[] operands = term.operands().stream()
                .map(operand -> substitute(operand, level, replacement))
                .toArray(Term[]::new);
        return term.op() == Op.INDEX ? replacement : make(term.op(), term.detail(), operands);
    }

    /** The same arithmetic on other operands, simplified afresh. */
    public Term withOperands(Term term, Term... operands) {
        return switch (term.op()) {
            case NEGATE -> negate(operands[0]);
            case ADD -> add(operands[0], operands[1]);
            case SUBTRACT -> subtract(operands[0], operands[1]);
            case MULTIPLY -> multiply(operands[0], operands[1]);
            case DIVIDE -> divide(operands[0], operands[1]);
            case CALL ->
                term.detail() == Builtin.POW
                        ? power(operands[0], operands[1])
                        : call((Builtin) term.detail(), operands);
            default -> make(term.op(), term.detail(), operands);
        };
    }

    /** These terms and all that they are made of, operands first. */
    public static List<Term> reachableFrom(Collection<Term> roots) {
        Set<Term> seen = new HashSet<>(roots);
        Deque<Term> open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            open.pop().operands().stream().filter(seen::add).forEach(open::push);
        }
        return seen.stream().sorted(Comparator.comparingInt(Term::id)).toList();
    }

    private Term commutative(Op op, Term a, Term b) {
        boolean inOrder = a.isConstant() || (!b.isConstant() && a.id() <= b.id());
        return inOrder ? make(op, NO_DETAIL, a, b) : make(op, NO_DETAIL, b, a);
    }

    private Term make(Op op, Object detail, Term... operands) {
        Term term = terms.computeIfAbsent(
                new Key(op, detail, List.of(operands)), key -> new Term(terms.size(), op, detail, key.operands()));
        boolean foldable = operands.length > 0
                && term.isIndexExpression()
                && Stream.of(operands).allMatch(Term::isConstant);
        return foldable ? constant(term.evaluate(0, new double[0])) : term;
    }

    private static boolean is(Term term, double value) {
        return term.isConstant() && term.constant() == value;
    }
}
