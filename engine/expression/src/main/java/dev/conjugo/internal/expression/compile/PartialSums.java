package dev.conjugo.internal.expression.compile;

/** The partial sums of a running sum, and the adjoints credited to each. Its arrays are allocated once. */
final class PartialSums {
    private double[] sums = new double[1];
    private double[] credits = new double[1];
    private int length;
    private long before;
    private int direction;

    void begin(int first, int last, boolean falling) {
        length = Math.toIntExact(Math.max(0, (long) last - first + 1));
        before = falling ? last + 1L : first - 1L;
        direction = falling ? -1 : 1;
        if (sums.length <= length) {
            sums = new double[length + 1];
            credits = new double[length + 1];
        }
    }

    void set(int bound, double sum) {
        sums[count(bound)] = sum;
    }

    double get(int bound) {
        return sums[count(bound)];
    }

    void credit(int bound, double adjoint) {
        credits[count(bound)] += adjoint;
    }

    /** Also clears it for the next gradient. */
    double takeCredit(int bound) {
        double credit = credits[count(bound)];
        credits[count(bound)] = 0;
        return credit;
    }

    /** How many terms the sum has up to this bound. */
    private int count(int bound) {
        return (int) Math.max(0, Math.min((bound - before) * direction, length));
    }
}
