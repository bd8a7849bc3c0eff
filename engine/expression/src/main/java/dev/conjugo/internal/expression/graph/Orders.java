package dev.conjugo.internal.expression.graph;

/**
 * What a {@linkplain CarefulForm careful form} calls. A term has order p at a point if a step of length h in x changes it
 * by O(h^p). If its value is infinite, that is said of its reciprocal.
 *
 * <p>An entry of x has order 1. A term that does not change near the point has order ∞, and so has one that has
 * overflowed, since it stays infinite. Above order 1 the slope is 0. Below it the slope is infinite, or not known.
 *
 * <p>Each method takes an operation's result, its operands a and b, and their orders p and q.
 */
public final class Orders {
    static final double CONSTANT = Double.POSITIVE_INFINITY;

    /**
     * An order is multiplied by this where an operation has no finite slope. So sqrt(x)^2 at 0 stays below order 1, as the
     * chain rule cannot give its slope, while x*sqrt(x) is still above.
     */
    private static final double JUST_BELOW = 1 - 1e-9;

    private Orders() {}

    /** The value itself. Its derivative is zero where the order is above 1. */
    public static double withOrder(double value, double order) {
        return value;
    }

    public static double orderOfSum(double result, double a, double b, double p, double q) {
        if (Double.isFinite(result) || (Double.isInfinite(a) && Double.isInfinite(b))) {
            return Math.min(p, q);
        }
        return Double.isInfinite(a) ? p : Double.isInfinite(b) ? q : overflowed(result);
    }

    public static double orderOfProduct(double result, double a, double b, double p, double q) {
        if (isZeroOrInfinite(a) || isZeroOrInfinite(b)) {
            return (isZeroOrInfinite(a) ? p : 0) + (isZeroOrInfinite(b) ? q : 0);
        }
        return Double.isFinite(result) ? Math.min(p, q) : overflowed(result);
    }

    public static double orderOfQuotient(double result, double a, double b, double p, double q) {
        return orderOfProduct(result, a, b, p, isZeroOrInfinite(b) ? JUST_BELOW * q : q);
    }

    public static double orderOfPower(double result, double a, double b, double p, double q) {
        if (b == 0 && q == CONSTANT) {
            return CONSTANT;
        }
        if (isZeroOrInfinite(a)) {
            return b == 0 ? 0 : b == 1 ? p : JUST_BELOW * Math.abs(b) * p;
        }
        if (a < 0 && q != CONSTANT) {
            return 0;
        }
        if (isZeroOrInfinite(result)) {
            return Double.isInfinite(b) ? q : CONSTANT;
        }
        return Math.min(p, q);
    }

    /** A logarithm approaches infinity more slowly than any power. */
    public static double orderOfLog(double result, double p) {
        return Double.isInfinite(result) && p != CONSTANT ? 0 : p;
    }

    /**
     * A term's part in a total from which {@link #orderOfLoop} reads the least order, since the graph can only add the
     * terms of a loop. Each weight exceeds any total of the smaller ones.
     */
    public static double weightOfOrder(double value, double p) {
        if (p == CONSTANT) {
            return 0;
        }
        return !Double.isFinite(value) || !(p >= 1) ? 1e40 : p < 2 - 1e-6 ? 1e20 : 1;
    }

    public static double orderOfLoop(double result, double totalWeight) {
        if (totalWeight >= 1e40) {
            return 0;
        }
        if (totalWeight == 0 || Double.isInfinite(result)) {
            return CONSTANT;
        }
        return totalWeight >= 1e20 ? 1 : 2 - 1e-6;
    }

    private static double overflowed(double result) {
        return Double.isInfinite(result) ? CONSTANT : 0;
    }

    private static boolean isZeroOrInfinite(double a) {
        return a == 0 || Double.isInfinite(a);
    }
}
