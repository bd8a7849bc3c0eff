package dev.conjugo.internal.expression.compile;

/** A compiled loop that does the same branch-free arithmetic for each row of a table. Stateless. */
public interface RowLoop {
    /**
     * Returns the sum of the rows' totals.
     *
     * @param positions for each row, where in {@code values} and {@code adjoints} its operands are
     * @param numbers each row's constants
     * @param partials each row's scratch space
     */
    double run(int rows, int[] positions, double[] numbers, double[] values, double[] adjoints, double[] partials);
}
