package dev.conjugo.internal.audit;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/** Small vectors, random sizes, and numbers for readers. */
final class Numbers {
    /** A relative difference that rounding explains, even after some cancellation. */
    private static final double SAME = 1e-8;

    private Numbers() {}

    static double dot(double[] u, double[] v) {
        double sum = 0;
        for (int i = 0; i < u.length; i++) {
            sum += u[i] * v[i];
        }
        return sum;
    }

    static double norm(double[] v) {
        return Math.sqrt(dot(v, v));
    }

    static double[] sum(double a, double[] u, double b, double[] v) {
        double[] sum = new double[u.length];
        Arrays.setAll(sum, i -> a * u[i] + b * v[i]);
        return sum;
    }

    static double[] times(double factor, double[] v) {
        return sum(factor, v, 0, new double[v.length]);
    }

    static double[] unit(double[] v) {
        return times(1 / norm(v), v);
    }

    static boolean isFinite(double[] v) {
        return Double.isFinite(norm(v));
    }

    /** Relative to the longer vector. Two that are not finite count as equal, since both restart a run. */
    static double distance(double[] u, double[] v) {
        if (u.length != v.length || !isFinite(u) || !isFinite(v)) {
            return u.length == v.length && isFinite(u) == isFinite(v) ? 0 : Double.POSITIVE_INFINITY;
        }
        double gap = norm(sum(1, u, -1, v));
        return gap == 0 ? 0 : gap / Math.max(norm(u), norm(v));
    }

    static boolean areEqual(double[] u, double[] v) {
        return distance(u, v) <= SAME;
    }

    static boolean areParallel(double[] u, double[] v) {
        return areEqual(unit(u), unit(v));
    }

    static double[] gaussian(SplittableRandom random, int n) {
        return DoubleStream.generate(random::nextGaussian).limit(n).toArray();
    }

    /** A random unit vector at right angles to v. */
    static double[] across(SplittableRandom random, double[] v) {
        double[] along = unit(v);
        double[] across = gaussian(random, v.length);
        // Twice, as once leaves a trace of v if the draw was nearly parallel to it.
        for (int pass = 0; pass < 2; pass++) {
            across = unit(sum(1, across, -dot(across, along), along));
        }
        return across;
    }

    static double powerOfTen(SplittableRandom random, double from, double to) {
        return Math.pow(10, random.nextDouble(from, to));
    }

    static double rounded(double value, int digits) {
        return Double.isFinite(value)
                ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
                : value;
    }

    static String show(double value) {
        return show(value, 3);
    }

    static String show(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal decimal =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        return Math.abs(value) >= 1 && Math.abs(value) < 1e7
                ? decimal.toPlainString()
                : decimal.toString().toLowerCase(Locale.ROOT);
    }

    static String show(double[] v) {
        return Arrays.stream(v).mapToObj(entry -> show(entry, 6)).collect(joining(", ", "(", ")"));
    }

    /** Never 0% or 100% unless that is exact. */
    static String percent(long count, long total) {
        long percent = Math.round(100.0 * count / total);
        if (count > 0 && percent == 0) {
            return "under 1%";
        }
        return count < total && percent == 100 ? "over 99%" : percent + "%";
    }
}
