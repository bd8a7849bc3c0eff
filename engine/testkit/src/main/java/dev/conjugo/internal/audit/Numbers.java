package dev.conjugo.internal.audit;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/** Arithmetic on small vectors, random draws, and the formatting of numbers in findings. */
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

    /** a·u + b·v. */
    static double[] combination(double a, double[] u, double b, double[] v) {
        double[] sum = new double[u.length];
        Arrays.setAll(sum, i -> a * u[i] + b * v[i]);
        return sum;
    }

    static double[] times(double factor, double[] v) {
        return combination(factor, v, 0, new double[v.length]);
    }

    static double[] unit(double[] v) {
        return times(1 / norm(v), v);
    }

    static boolean isFinite(double[] v) {
        return Double.isFinite(norm(v));
    }

    /** ‖u − v‖ relative to the longer vector. Two vectors that are not finite count as equal, since either restarts a run. */
    static double distance(double[] u, double[] v) {
        if (u.length != v.length || !isFinite(u) || !isFinite(v)) {
            return u.length == v.length && isFinite(u) == isFinite(v) ? 0 : Double.POSITIVE_INFINITY;
        }
        double gap = norm(combination(1, u, -1, v));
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
    static double[] randomOrthogonal(SplittableRandom random, double[] v) {
        double[] along = unit(v);
        double[] orthogonal = gaussian(random, v.length);
        // Gram–Schmidt twice, because one pass leaves a component along v if the draw was nearly parallel to it.
        for (int pass = 0; pass < 2; pass++) {
            orthogonal = unit(combination(1, orthogonal, -dot(orthogonal, along), along));
        }
        return orthogonal;
    }

    /** Between 10^from and 10^to. */
    static double logUniform(SplittableRandom random, double from, double to) {
        return Math.pow(10, random.nextDouble(from, to));
    }

    static double rounded(double value, int digits) {
        return Double.isFinite(value)
                ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
                : value;
    }

    static String format(double value) {
        return format(value, 3);
    }

    static String format(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal decimal =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        return Math.abs(value) >= 1 && Math.abs(value) < 1e7
                ? decimal.toPlainString()
                : decimal.toString().toLowerCase(Locale.ROOT);
    }

    static String format(double[] v) {
        return Arrays.stream(v).mapToObj(entry -> format(entry, 6)).collect(joining(", ", "(", ")"));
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
