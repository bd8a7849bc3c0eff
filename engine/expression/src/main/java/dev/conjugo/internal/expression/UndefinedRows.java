package dev.conjugo.internal.expression;

import dev.conjugo.internal.expression.graph.Arithmetic;
import dev.conjugo.internal.expression.graph.Builtin;
import dev.conjugo.internal.expression.graph.Graph;
import dev.conjugo.internal.expression.graph.Term;
import dev.conjugo.internal.expression.graph.Term.Op;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a row of data that leaves f infinite or NaN whatever the unknowns are, as t = 0 does in sum((y - a*log(t))^2). It
 * follows only operations that are sure to pass such a value on, so it blames neither a branch of if nor exp(log(t)).
 */
final class UndefinedRows {
    /** These are infinite or NaN wherever an argument is. */
    private static final Set<Builtin> UNBOUNDED = EnumSet.of(
            Builtin.ABS,
            Builtin.SQRT,
            Builtin.HYPOT,
            Builtin.LOG,
            Builtin.LOG2,
            Builtin.LOG10,
            Builtin.LOG1P,
            Builtin.SINH,
            Builtin.COSH,
            Builtin.SIN,
            Builtin.COS,
            Builtin.TAN);

    /** The values of a term that leave f not finite. */
    private enum Fault {
        NAN,
        NOT_FINITE,
        /** Of a divisor. */
        ZERO_OR_NAN;

        boolean includes(double value) {
            return Double.isNaN(value)
                    || (this == NOT_FINITE && Double.isInfinite(value))
                    || (this == ZERO_OR_NAN && value == 0);
        }
    }

    /** @param sum the innermost one around the term */
    private record Suspect(Term term, Fault fault, @Nullable Term sum) {}

    private final int n;
    private final Set<Term> ofDataAlone = new HashSet<>();
    private final Set<Suspect> seen = new HashSet<>();
    private final List<Suspect> suspects = new ArrayList<>();

    UndefinedRows(Term f, int n) {
        this.n = n;
        for (Term term : Graph.reachableFrom(List.of(f))) {
            boolean isPlain = !term.isElement() && !term.isLoop() && term.op() != Op.MATRIX_CELL;
            if (isPlain && ofDataAlone.containsAll(term.operands())) {
                ofDataAlone.add(term);
            }
        }
        collect(f, Fault.NOT_FINITE, null);
    }

    private void collect(Term term, Fault fault, @Nullable Term sum) {
        Suspect suspect = new Suspect(term, fault, sum);
        if (!seen.add(suspect)) {
            return;
        }
        if (ofDataAlone.contains(term)) {
            // A cell itself is always finite.
            if (sum != null && dependsOnlyOn(term, sum.level()) && (!term.isCell() || fault == Fault.ZERO_OR_NAN)) {
                suspects.add(suspect);
            }
            return;
        }
        Fault passedOn = fault == Fault.NOT_FINITE ? fault : Fault.NAN;
        switch (term.op()) {
            case NEGATE, ADD, SUBTRACT, MULTIPLY, POWER ->
                term.operands().forEach(each -> collect(each, passedOn, sum));
            case DIVIDE -> {
                collect(term.operand(0), passedOn, sum);
                collect(term.operand(1), fault == Fault.NOT_FINITE ? Fault.ZERO_OR_NAN : Fault.NAN, sum);
            }
            case SUM, PRODUCT -> {
                if (term.operand(0).innermostLevel() < 0
                        && term.operand(1).innermostLevel() < 0
                        && first(term) <= last(term)) {
                    collect(term.operand(2), passedOn, term);
                }
            }
            case CALL -> {
                Builtin function = (Builtin) term.detail();
                if (UNBOUNDED.contains(function) && passedOn == Fault.NOT_FINITE) {
                    term.operands().forEach(each -> collect(each, passedOn, sum));
                } else if (function.arity() == 1 || function == Builtin.SIGMOID || function == Builtin.SOFTPLUS) {
                    collect(term.operand(0), Fault.NAN, sum);
                }
            }
            default -> {}
        }
    }

    private static boolean dependsOnlyOn(Term term, int level) {
        return term.innermostLevel() == level && IntStream.range(0, level).noneMatch(term::dependsOn);
    }

    private int first(Term sum) {
        return Arithmetic.first(sum.operand(0).evaluate(n, new double[0]));
    }

    private int last(Term sum) {
        return Arithmetic.last(sum.operand(1).evaluate(n, new double[0]));
    }

    /** Whether the formula has a part that a row could leave undefined. */
    boolean arePossible() {
        return !suspects.isEmpty();
    }

    /**
     * Says which row is at fault and why, if one is.
     *
     * @param columns the cells by column, of which those that f names must have been read
     */
    Optional<String> describeOne(List<String> headings, double[][] columns) {
        for (Suspect suspect : suspects) {
            Term sum = Objects.requireNonNull(suspect.sum());
            RowValues values = new RowValues(suspect.term(), n, columns);
            for (int i = first(sum), last = last(sum); i <= last; i++) {
                if (suspect.fault().includes(values.compute(i))) {
                    return describe(suspect.term(), values, headings);
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<String> describe(Term term, RowValues values, List<String> headings) {
        Term origin = origin(term, values);
        String cells = Graph.reachableFrom(List.of(origin)).stream()
                .filter(Term::isCell)
                .map(cell -> name((Integer) cell.detail(), headings) + " = " + values.of(cell) + " in row "
                        + (int) values.of(cell.operand(0)))
                .collect(Collectors.joining(" and "));
        return cells.isEmpty()
                ? Optional.empty()
                : Optional.of("has " + cells + ", so " + effect(origin, values.of(origin)));
    }

    /** The operation that first left the finite numbers, or the term itself if it is a divisor of 0. */
    private static Term origin(Term term, RowValues values) {
        List<Term> operands = term.detail() == Builtin.SELECT
                ? List.of(term.operand(values.of(term.operand(0)) != 0 ? 1 : 2))
                : term.operands();
        return Double.isFinite(values.of(term))
                ? term
                : operands.stream()
                        .filter(operand -> !Double.isFinite(values.of(operand)))
                        .findFirst()
                        .map(operand -> origin(operand, values))
                        .orElse(term);
    }

    private static String effect(Term origin, double value) {
        if (value == 0) {
            return "a divisor is 0";
        }
        String operation = origin.detail() instanceof Builtin function && function != Builtin.POW
                ? function.method() + "(…)"
                : origin.op() == Op.DIVIDE ? "a quotient" : "a part of the formula";
        return operation + " is " + value;
    }

    private static String name(int column, List<String> headings) {
        return headings.get(column).isEmpty() ? "column " + (column + 1) : headings.get(column);
    }
}
