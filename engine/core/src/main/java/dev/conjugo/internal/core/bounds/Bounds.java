package dev.conjugo.internal.core.bounds;

import dev.conjugo.api.Problem;
import dev.conjugo.internal.core.plugin.VariableNames;
import dev.conjugo.internal.kernel.BoundVector;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A lower and an upper bound for each variable. An infinite one is none, and equal ones fix their variable. Immutable. */
public final class Bounds {
    private static final double[] NO_LOWER = {Double.NEGATIVE_INFINITY};
    private static final double[] NO_UPPER = {Double.POSITIVE_INFINITY};

    private static final int FIXED_ULPS = 16;

    /** For any number of variables. */
    public static final Bounds NONE = new Bounds(BoundVector.of(NO_LOWER, 1), BoundVector.of(NO_UPPER, 1), true);

    private final BoundVector lower;
    private final BoundVector upper;
    private final boolean isNone;

    private Bounds(BoundVector lower, BoundVector upper, boolean isNone) {
        this.lower = lower;
        this.upper = upper;
        this.isNone = isNone;
    }

    /**
     * Each array is a pattern that is repeated over the n variables. An empty one means no bounds on that side.
     *
     * @param names of the variables, for errors, or none
     * @throws IllegalArgumentException naming the first variable whose bounds leave it no value
     */
    public static Bounds of(double[] lower, double[] upper, int n, List<String> names) {
        if (lower.length == 0 && upper.length == 0) {
            return NONE;
        }
        if (Math.max(lower.length, upper.length) > n) {
            throw new IllegalArgumentException("there are " + Math.max(lower.length, upper.length) + " "
                    + (lower.length > n ? "lower" : "upper") + " bounds for n = " + n);
        }
        BoundVector low = BoundVector.of(lower.length == 0 ? NO_LOWER : lower, n);
        BoundVector high = BoundVector.of(upper.length == 0 ? NO_UPPER : upper, n);
        boolean isAnyFinite = false;
        for (int i = 0; i < n; i++) {
            if (!(low.get(i) <= high.get(i)
                    && low.get(i) < Double.POSITIVE_INFINITY
                    && high.get(i) > Double.NEGATIVE_INFINITY)) {
                throw new IllegalArgumentException(fault(low.get(i), high.get(i), VariableNames.of(i, names)));
            }
            isAnyFinite |= Double.isFinite(low.get(i)) || Double.isFinite(high.get(i));
        }
        return isAnyFinite ? new Bounds(low, high, false) : NONE;
    }

    /** The problem's own. */
    public static Bounds of(Problem problem, int n) {
        double[] lower = problem.lowerBounds(n);
        double[] upper = problem.upperBounds(n);
        return lower.length + upper.length == 0 ? NONE : of(lower, upper, n, problem.variableNames(n));
    }

    private static String fault(double low, double high, String name) {
        if (Double.isNaN(low) || Double.isNaN(high)) {
            return "the " + (Double.isNaN(low) ? "lower" : "upper") + " bound of " + name + " is NaN";
        }
        return low > high
                ? "the lower bound of " + name + ", " + low + ", is above its upper bound, " + high
                : "the bounds of " + name + " are both " + low + ", which leaves it no finite value";
    }

    public boolean isNone() {
        return isNone;
    }

    /** How many of the two sides hold an entry for each variable, and no short pattern. */
    public int fullVectors() {
        return (lower.isFull() ? 1 : 0) + (upper.isFull() ? 1 : 0);
    }

    public BoundVector lower() {
        return lower;
    }

    public BoundVector upper() {
        return upper;
    }

    /** The nearest value to this one that variable i may take. */
    public double clamp(int i, double value) {
        return value < lower.get(i) ? lower.get(i) : value > upper.get(i) ? upper.get(i) : value;
    }

    /** Moves x to the nearest point within the bounds, and returns it. */
    public double[] project(double[] x) {
        for (int i = 0; i < x.length && !isNone; i++) {
            x[i] = clamp(i, x[i]);
        }
        return x;
    }

    public boolean contains(double[] x) {
        return isNone || IntStream.range(0, x.length).allMatch(i -> clamp(i, x[i]) == x[i]);
    }

    /** Whether the bounds of variable i are equal, or differ only by rounding. */
    public boolean fixes(int i) {
        return !isNone && upper.get(i) - lower.get(i) < FIXED_ULPS * Math.ulp(lower.get(i));
    }

    /** How far variable i is from its nearer bound. */
    public double room(int i, double value) {
        return Math.min(value - lower.get(i), upper.get(i) - value);
    }

    /** How far variable i can move in the direction of this sign. */
    public double roomAlong(int i, double value, double sign) {
        return sign > 0 ? upper.get(i) - value : value - lower.get(i);
    }

    /**
     * The α beyond which P(x + αd) no longer moves, as every variable has met its bound. If that is not below the limit, it returns
     * early, with some α that is not either.
     */
    public double pathEnd(double[] x, double[] d, double limit) {
        double end = 0;
        for (int i = 0; i < d.length && end < limit; i++) {
            end = d[i] == 0 ? end : Math.max(end, roomAlong(i, x[i], d[i]) / Math.abs(d[i]));
        }
        return end;
    }

    /** Whether variable i is fixed, or lies on a bound with a reduced gradient of 0. */
    public boolean holds(int i, double[] x, double[] gradient) {
        return !isNone && (fixes(i) || (gradient[i] == 0 && room(i, x[i]) == 0));
    }

    /** The variables that lie on their lower bound, from 0. A fixed one lies on both. */
    public IntStream onLower(double[] x) {
        return IntStream.range(0, isNone ? 0 : x.length).filter(i -> x[i] == lower.get(i));
    }

    public IntStream onUpper(double[] x) {
        return IntStream.range(0, isNone ? 0 : x.length).filter(i -> x[i] == upper.get(i));
    }

    /** The bounds on xᵢ/sᵢ, for positive scales s. */
    public Bounds dividedBy(IntToDoubleFunction scales, int n) {
        return isNone ? this : new Bounds(divided(lower, scales, n), divided(upper, scales, n), false);
    }

    private static BoundVector divided(BoundVector bounds, IntToDoubleFunction scales, int n) {
        return BoundVector.of(
                IntStream.range(0, n)
                        .mapToDouble(i -> bounds.get(i) / scales.applyAsDouble(i))
                        .toArray(),
                n);
    }
}
