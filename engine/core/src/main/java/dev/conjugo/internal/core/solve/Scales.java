package dev.conjugo.internal.core.solve;

import dev.conjugo.internal.kernel.Kernels;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/**
 * A change of variables xᵢ = sᵢzᵢ, under which a method sees z. Each scale is a power of two, so going back and forth changes no
 * bit.
 */
final class Scales {
    static final Scales NONE = new Scales(new double[0]);

    /** A start of few variables is taken as it is if its entries lie within this factor of 1. */
    private static final double ORDINARY = 4;
    /** With many variables, uneven entries are common and say less about units, so the factor is larger. */
    private static final double ORDINARY_OF_MANY = 1e4;

    /** Up to this many variables, each is likely to have a meaning and a unit of its own. */
    static final int FEW = 30;
    /** A gradient is uneven if the standard deviation of its entries' sizes exceeds this many powers of ten. */
    private static final double UNEVEN = 2;
    /** Keeps a scale and its inverse finite. */
    private static final int LARGEST_EXPONENT = 900;

    private final double[] entries;

    private Scales(double[] entries) {
        this.entries = entries;
    }

    /** It rounds the array's entries to powers of two, and keeps it. One that is not positive and finite becomes 1. */
    static Scales near(double[] wanted) {
        for (int i = 0; i < wanted.length; i++) {
            int exponent = wanted[i] > 0 && Double.isFinite(wanted[i]) ? Math.getExponent(wanted[i] * Math.sqrt(2)) : 0;
            wanted[i] = Math.scalb(1.0, Math.max(-LARGEST_EXPONENT, Math.min(exponent, LARGEST_EXPONENT)));
        }
        return new Scales(wanted);
    }

    /** Takes the size of each entry for its variable's unit, if the start is far from the ordinary. */
    static Scales ofStart(double[] x, double f, double[] gradient) {
        double ordinary = x.length <= FEW ? ORDINARY : ORDINARY_OF_MANY;
        if (Kernels.largestEntry(x) <= ordinary && smallestNonzero(x) * ordinary >= 1) {
            return NONE;
        }
        if (x.length > FEW && !evensOut(x, gradient)) {
            return NONE;
        }
        double change = 0;
        for (int i = 0; i < x.length; i++) {
            change = Math.max(change, Math.abs(gradient[i] * x[i]));
        }
        double[] wanted = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            // A variable at 0 has no size, so it gets the move that would change f as much as any other's.
            wanted[i] = x[i] != 0 ? Math.abs(x[i]) : Math.min(change, Math.abs(f)) / Math.abs(gradient[i]);
        }
        return near(wanted);
    }

    /** Whether the gradient's entries are at least as even in units of |x| as they are now, as they would be if x had units. */
    private static boolean evensOut(double[] x, double[] gradient) {
        double sumX = 0;
        double sumG = 0;
        double sumXX = 0;
        double sumXG = 0;
        int count = 0;
        for (int i = 0; i < x.length; i++) {
            if (x[i] != 0 && gradient[i] != 0) {
                double logX = Math.log(Math.abs(x[i]));
                double logG = Math.log(Math.abs(gradient[i]));
                sumX += logX;
                sumG += logG;
                sumXX += logX * logX;
                sumXG += logX * logG;
                count++;
            }
        }
        // var(log|gx|) − var(log|g|), with room for the rounding of equal entries.
        return (sumXX + 2 * sumXG - sumX * (sumX + 2 * sumG) / count) / count < 0.1;
    }

    /** Whether the gradient's entries span so many orders of magnitude that the variables must have very different units. */
    static boolean isUneven(double[] gradient) {
        // A standard deviation is at most half the range, and the range takes no logarithms.
        if (Kernels.largestEntry(gradient) <= Math.pow(10, 2 * UNEVEN) * smallestNonzero(gradient)) {
            return false;
        }
        Supplier<DoubleStream> logs =
                () -> Arrays.stream(gradient).filter(entry -> entry != 0).map(entry -> Math.log10(Math.abs(entry)));
        double mean = logs.get().average().orElse(0);
        return logs.get().map(log -> (log - mean) * (log - mean)).average().orElse(0) > UNEVEN * UNEVEN;
    }

    /** The least size of an entry that is not 0, or infinity. */
    private static double smallestNonzero(double[] v) {
        double smallest = Double.POSITIVE_INFINITY;
        for (double entry : v) {
            if (Math.abs(entry) < smallest && entry != 0) {
                smallest = Math.abs(entry);
            }
        }
        return smallest;
    }

    boolean isNone() {
        return entries.length == 0;
    }

    double of(int i) {
        return isNone() ? 1 : entries[i];
    }

    /** From z to x, or from a gradient in x to one in z. The two arrays may be the same. */
    double[] multiply(double[] v, double[] target) {
        if (isNone()) {
            return copy(v, target);
        }
        for (int i = 0; i < v.length; i++) {
            target[i] = v[i] * entries[i];
        }
        return target;
    }

    /** The inverse of {@link #multiply}. */
    double[] divide(double[] v, double[] target) {
        if (isNone()) {
            return copy(v, target);
        }
        for (int i = 0; i < v.length; i++) {
            target[i] = v[i] / entries[i];
        }
        return target;
    }

    /** Entry i of {@link #divide}. */
    double divide(int i, double entry) {
        return isNone() ? entry : entry / entries[i];
    }

    private static double[] copy(double[] v, double[] target) {
        System.arraycopy(v, 0, target, 0, v.length);
        return target;
    }
}
