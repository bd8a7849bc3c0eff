package dev.conjugo.internal.expression.graph;

/** What compiled formulas call besides {@link Math}. A condition is 1 or 0. */
public final class Arithmetic {
    /** Above this, a² + 1 rounds to a². */
    private static final double LARGE = 1e9;
    /** Bounds stop short of the largest int, so that every loop ends. */
    private static final double MAX_BOUND = Integer.MAX_VALUE - 2;

    private static final double LN_2 = Math.log(2);

    private Arithmetic() {}

    public static double less(double a, double b) {
        return a < b ? 1 : 0;
    }

    public static double atmost(double a, double b) {
        return a <= b ? 1 : 0;
    }

    public static double equal(double a, double b) {
        return a == b ? 1 : 0;
    }

    public static double select(double condition, double whenTrue, double whenFalse) {
        return condition != 0 ? whenTrue : whenFalse;
    }

    public static double asinh(double a) {
        double size = Math.abs(a);
        return Math.copySign(
                size > LARGE ? Math.log(size) + Math.log(2) : Math.log1p(size + a * a / (1 + Math.sqrt(1 + a * a))), a);
    }

    public static double acosh(double a) {
        return a > LARGE ? Math.log(a) + Math.log(2) : Math.log1p(a - 1 + Math.sqrt(a - 1) * Math.sqrt(a + 1));
    }

    public static double atanh(double a) {
        return (Math.log1p(a) - Math.log1p(-a)) / 2;
    }

    /** Exact for a power of two, which log(a)/log(2) is not. */
    public static double log2(double a) {
        int nearest = Math.getExponent(a * Math.sqrt(2));
        return nearest + Math.log(Math.scalb(a, -nearest)) / LN_2;
    }

    public static double decay(double a) {
        return Math.exp(-Math.abs(a));
    }

    /** The numerator is 1 or the decay, by the sign of a. A branch on that sign would often be mispredicted. */
    public static double sigmoid(double a, double decay) {
        return Math.max(decay, Math.copySign(1, a)) / (1 + decay);
    }

    /** Takes log1p(decay) as a logarithm less the effect of rounding its argument, since Math.log1p is much slower. */
    public static double softplus(double a, double decay) {
        double rounded = 1 + decay;
        return Math.max(a, 0) + (Math.log(rounded) - (rounded - 1 - decay) / rounded);
    }

    /** A sum's lower bound rounds up. */
    public static int first(double bound) {
        return -last(-bound);
    }

    /** A sum's upper bound rounds down. */
    public static int last(double bound) {
        return (int) Math.max(-MAX_BOUND, Math.min(Math.floor(bound), MAX_BOUND));
    }

    /** Reads an entry for a term that may be skipped, and gives 0 if it is out of range. The offset is from 0. */
    public static double readIfInRange(double[] x, int offset) {
        return offset >= 0 && offset < x.length ? x[offset] : 0;
    }

    public static void addIfInRange(double[] gradient, int offset, double amount) {
        if (offset >= 0 && offset < gradient.length) {
            gradient[offset] += amount;
        }
    }
}
