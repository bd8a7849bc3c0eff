package dev.conjugo.internal.expression.graph;

import java.util.List;

/**
 * A node of the expression graph: one scalar operation. A {@link Graph} makes each distinct term once, so terms are
 * compared by identity.
 */
public final class Term {
    /** What a term does, with its detail and operands. */
    public enum Op {
        /** The detail is its value. */
        CONSTANT,
        /** n. */
        SIZE,
        /** The variable of the sum whose level, from 0 for the outermost, is the detail. */
        INDEX,
        /** x[operand], where the index is known to be valid. */
        ELEMENT,
        /** x[operand], where the index may be out of range because a condition or an empty sum skips this term. */
        SPECULATIVE_ELEMENT,
        /** A cell of the data. The operand is its row, from 1, and the detail is its column, from 0. */
        COLUMN_CELL,
        /** A cell of the data. The operands are its row and its column, both from 1. */
        MATRIX_CELL,
        /** Something from outside the graph, which the detail describes. */
        INPUT,
        NEGATE,
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        /** The operand to the whole power in the detail, which is at least 2. */
        POWER,
        /** The detail is a {@link Builtin}. */
        CALL,
        /** From, to and body. The detail is its level. */
        SUM,
        /** Like a sum, but it multiplies. */
        PRODUCT,
        /** Like a sum, but it stores every partial sum from the lower bound up. Only a lookup can read it. */
        PREFIX_SUMS,
        /** Likewise from the upper bound down. */
        SUFFIX_SUMS,
        /** The partial sum of the first operand whose moving bound is the second. */
        LOOKUP
    }

    /** An {@linkplain #isIndexExpression index expression} has fewer operations than this, counted without sharing. */
    private static final int MAX_INDEX_OPERATIONS = 1000;

    private final int id;
    private final Op op;
    private final Object detail;
    private final List<Term> operands;
    private final int levels;
    private final boolean active;
    private final boolean usesSize;
    private final int operationCount;

    Term(int id, Op op, Object detail, List<Term> operands) {
        this.id = id;
        this.op = op;
        this.detail = detail;
        this.operands = operands;
        int inherited = operands.stream().mapToInt(operand -> operand.levels).reduce(0, (a, b) -> a | b);
        levels = op == Op.INDEX ? 1 << level() : isLoop() ? inherited & ~(1 << level()) : inherited;
        boolean piecewiseConstant = detail instanceof Builtin function && function.isPiecewiseConstant();
        active = isElement() || (!piecewiseConstant && operands.stream().anyMatch(Term::isActive));
        usesSize = op == Op.SIZE || operands.stream().anyMatch(Term::usesSize);
        boolean needsCompiling = isElement() || isCell() || isLoop() || op == Op.INPUT;
        operationCount = needsCompiling
                ? MAX_INDEX_OPERATIONS
                : Math.min(
                        MAX_INDEX_OPERATIONS,
                        1
                                + operands.stream()
                                        .mapToInt(operand -> operand.operationCount)
                                        .sum());
    }

    /** Greater than that of each operand. */
    public int id() {
        return id;
    }

    public Op op() {
        return op;
    }

    public Object detail() {
        return detail;
    }

    public List<Term> operands() {
        return operands;
    }

    public Term operand(int position) {
        return operands.get(position);
    }

    public int level() {
        return (Integer) detail;
    }

    public double constant() {
        return (Double) detail;
    }

    public boolean isConstant() {
        return op == Op.CONSTANT;
    }

    public boolean isElement() {
        return op == Op.ELEMENT || op == Op.SPECULATIVE_ELEMENT;
    }

    public boolean isCell() {
        return op == Op.COLUMN_CELL || op == Op.MATRIX_CELL;
    }

    public boolean isPartialSums() {
        return op == Op.PREFIX_SUMS || op == Op.SUFFIX_SUMS;
    }

    public boolean isLoop() {
        return op == Op.SUM || op == Op.PRODUCT || isPartialSums();
    }

    /** Whether it has a derivative in x other than zero. */
    public boolean isActive() {
        return active;
    }

    public boolean usesSize() {
        return usesSize;
    }

    /** The level of the innermost sum whose variable it depends on, or −1. */
    public int innermostLevel() {
        return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(levels);
    }

    public boolean dependsOn(int level) {
        return (levels & (1 << level)) != 0;
    }

    /**
     * Whether it is a short expression in n and the sums' variables alone, as an index, a bound or a start must be.
     * {@link #evaluate} can compute such a term without compiling it.
     */
    public boolean isIndexExpression() {
        return operationCount < MAX_INDEX_OPERATIONS;
    }

    /** The value of an index expression, given the variable of each level. */
    public double evaluate(int n, double[] variables) {
        double a = operands.isEmpty() ? 0 : operand(0).evaluate(n, variables);
        double b = operands.size() < 2 ? 0 : operand(1).evaluate(n, variables);
        double c = operands.size() < 3 ? 0 : operand(2).evaluate(n, variables);
        return op == Op.SIZE ? n : op == Op.INDEX ? variables[level()] : apply(a, b, c);
    }

    /** The value of a constant or of plain arithmetic, given those of its operands. Any beyond their number are ignored. */
    public double apply(double a, double b, double c) {
        return switch (op) {
            case CONSTANT -> constant();
            case NEGATE -> -a;
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POWER -> power(a, (Integer) detail);
            case CALL -> ((Builtin) detail).apply(a, b, c);
            default -> throw new IllegalStateException(op + " is not simple");
        };
    }

    /** By the same products as {@link Graph#multipliedOut}. */
    private static double power(double base, int exponent) {
        if (exponent == 1) {
            return base;
        }
        double half = power(base, exponent / 2);
        return exponent % 2 == 0 ? half * half : half * half * base;
    }

    /** Whether an index expression is sure to be a whole number. */
    public boolean isWhole() {
        return switch (op) {
            case CONSTANT -> constant() == (int) constant();
            case SIZE, INDEX -> true;
            case NEGATE, ADD, SUBTRACT, MULTIPLY, POWER -> operands.stream().allMatch(Term::isWhole);
            default -> detail == Builtin.FLOOR || detail == Builtin.CEIL;
        };
    }

    /** Whether an index expression is a·i + b in the variable of this level. */
    public boolean isLinearIn(int level) {
        return !dependsOn(level)
                || switch (op) {
                    case INDEX -> true;
                    case NEGATE, ADD, SUBTRACT -> operands.stream().allMatch(operand -> operand.isLinearIn(level));
                    case MULTIPLY ->
                        (!operand(0).dependsOn(level) && operand(1).isLinearIn(level))
                                || (!operand(1).dependsOn(level) && operand(0).isLinearIn(level));
                    case DIVIDE -> operand(0).isLinearIn(level) && !operand(1).dependsOn(level);
                    default -> false;
                };
    }
}
