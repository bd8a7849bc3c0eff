package dev.conjugo.internal.expression.compile;

/** The prefix or suffix sums of a running sum, and the adjoint of each. Its arrays are allocated once. */
final class PartialSums {
    private double[] sums = new double[1];
    private double[] adjoints = new double[1];
    private int length;
    private long before;
    private int direction;

    void begin(int first, int last, boolean suffix) {
        length = Math.toIntExact(Math.max(0, (long) last - first + 1));
        before = suffix ? last + 1L : first - 1L;
        direction = suffix ? -1 : 1;
        if (sums.length <= length) {
            sums = new double[length + 1];
            adjoints = new double[length + 1];
        }
    }

    void set(int bound, double sum) {
        sums[count(bound)] = sum;
    }

    double get(int bound) {
        return sums[count(bound)];
    }

    void addAdjoint(int bound, double adjoint) {
        adjoints[count(bound)] += adjoint;
    }

    /** Returns the adjoint of one partial sum, and clears it for the next gradient. */
    double takeAdjoint(int bound) {
        double adjoint = adjoints[count(bound)];
        adjoints[count(bound)] = 0;
        return adjoint;
    }

    /** How many terms the sum has up to this bound. */
    private int count(int bound) {
        return (int) Math.max(0, Math.min((bound - before) * direction, length));
    }
}
