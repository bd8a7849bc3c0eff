package dev.conjugo.internal.expression.graph;

/**
 * What a {@linkplain CarefulForm careful form} calls. A term has order p at a point if a step of length h in x changes it
 * by O(h^p). If its value is infinite, that is said of its reciprocal.
 *
 * <p>An entry of x has order 1. A term that does not change near the point has order ∞, and so has one that has
 * overflowed, since it stays infinite. Above order 1 the slope is 0. Below it the slope is infinite, or not known.
 * A term that jumps, as 0^x does at 0, has order NaN.
 *
 * <p>Each method takes an operation's result, its operands a and b, and their orders p and q.
 */
public final class Orders {
    static final double CONSTANT = Double.POSITIVE_INFINITY;

    private static final double NONE = Double.NaN;

    /**
     * An order is multiplied by this where an operation has no finite slope. So sqrt(x)^2 at 0 stays below order 1, as the
     * chain rule cannot give its slope, while x*sqrt(x) is still above.
     */
    private static final double JUST_BELOW = 1 - 1e-9;

    /** The order of a square, less a margin for {@link #JUST_BELOW}. */
    private static final double SECOND = 2 - 1e-6;

    // The weights of terms of order 1 and of a lower order. Each exceeds any total of smaller weights.
    private static final double FIRST_ORDER_WEIGHT = 1e20;
    private static final double SINGULAR_WEIGHT = 1e40;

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
        if (Double.isNaN(p + q)) {
            return NONE;
        }
        if (isZeroOrInfinite(a) || isZeroOrInfinite(b)) {
            return (isZeroOrInfinite(a) ? p : 0) + (isZeroOrInfinite(b) ? q : 0);
        }
        return Double.isFinite(result) ? Math.min(p, q) : overflowed(result);
    }

    public static double orderOfQuotient(double result, double a, double b, double p, double q) {
        if (Double.isInfinite(a) && b == 0 && q != CONSTANT) {
            // It jumps between the two infinities.
            return NONE;
        }
        return orderOfProduct(result, a, b, p, isZeroOrInfinite(b) ? JUST_BELOW * q : q);
    }

    public static double orderOfPower(double result, double a, double b, double p, double q) {
        if ((b == 0 && q == CONSTANT) || (a == 1 && p == CONSTANT && q > 0)) {
            return CONSTANT;
        }
        boolean jumps = isZeroOrInfinite(a) ? isZeroOrInfinite(b) : a < 0;
        if (Double.isNaN(p + q) || (jumps && q != CONSTANT)) {
            return NONE;
        }
        if (isZeroOrInfinite(a)) {
            return b == 1 ? p : JUST_BELOW * Math.abs(b) * p;
        }
        if (isZeroOrInfinite(result)) {
            return Double.isInfinite(b) ? q : CONSTANT;
        }
        return Math.min(p, q);
    }

    /** A logarithm approaches infinity more slowly than any power. */
    public static double orderOfLog(double result, double p) {
        return Double.isInfinite(result) && p != CONSTANT ? NONE : p;
    }

    /**
     * A term's part in a total from which {@link #orderOfLoop} reads the least order, since the graph can only add the
     * terms of a loop.
     */
    public static double weightOfOrder(double value, double p) {
        if (p == CONSTANT) {
            return 0;
        }
        return !Double.isFinite(value) || !(p >= 1) ? SINGULAR_WEIGHT : p < SECOND ? FIRST_ORDER_WEIGHT : 1;
    }

    public static double orderOfLoop(double result, double totalWeight) {
        if (totalWeight >= SINGULAR_WEIGHT) {
            return NONE;
        }
        if (totalWeight == 0 || Double.isInfinite(result)) {
            return CONSTANT;
        }
        return totalWeight >= FIRST_ORDER_WEIGHT ? 1 : SECOND;
    }

    private static double overflowed(double result) {
        return Double.isInfinite(result) ? CONSTANT : NONE;
    }

    private static boolean isZeroOrInfinite(double a) {
        return a == 0 || Double.isInfinite(a);
    }
}
