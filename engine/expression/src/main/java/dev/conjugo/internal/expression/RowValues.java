package dev.conjugo.internal.expression;

import dev.conjugo.internal.expression.graph.Arithmetic;
import dev.conjugo.internal.expression.graph.Graph;
import dev.conjugo.internal.expression.graph.Term;
import java.util.List;

/** The values of a term that reads no unknown, and of its parts, for one value of its sum's variable at a time. */
final class RowValues {
    private final Term whole;
    private final List<Term> parts;
    private final int n;
    private final double[][] columns;
    private final double[] byId;

    RowValues(Term whole, int n, double[][] columns) {
        this.whole = whole;
        this.n = n;
        this.columns = columns;
        parts = Graph.reachableFrom(List.of(whole));
        byId = new double[whole.id() + 1];
    }

    /** The value of the whole term. A cell beyond the table, which a guard must skip, reads as 0. */
    double compute(int i) {
        for (Term part : parts) {
            byId[part.id()] = switch (part.op()) {
                case SIZE -> n;
                case INDEX -> i;
                case COLUMN_CELL ->
                    Arithmetic.readIfInRange(columns[(Integer) part.detail()], (int) operand(part, 0) - 1);
                default -> part.apply(operand(part, 0), operand(part, 1), operand(part, 2));
            };
        }
        return of(whole);
    }

    double of(Term part) {
        return byId[part.id()];
    }

    private double operand(Term part, int position) {
        return position < part.operands().size() ? of(part.operand(position)) : 0;
    }
}
