package dev.conjugo.internal.core.difference;

import java.util.function.DoubleUnaryOperator;

/**
 * How f changes when one variable moves a step up, and a step down. A side outside the domain is not finite.
 *
 * @param up f(x + step) − f(x)
 * @param down f(x − step) − f(x)
 */
public record Stencil(double step, double up, double down) {
    /** A change in f is visible if it exceeds this multiple of the noise. */
    public static final double VISIBLE = 8;

    /**
     * Samples f at x ± step. Where a bound is in the way, it samples twice on the other side, and the parabola through those values
     * stands in. The step is shortened if the bounds leave no room for that.
     */
    static Stencil within(double lower, double upper, double x, double wanted, double f, DoubleUnaryOperator valueAt) {
        double length = Math.max(Math.min(wanted, longestStep(lower, upper, x)), Math.ulp(x));
        double step = (Math.abs(x) + length) - Math.abs(x); // So that x ± step is exact.
        if (x - step >= lower && x + step <= upper) {
            return new Stencil(step, valueAt.applyAsDouble(x + step) - f, valueAt.applyAsDouble(x - step) - f);
        }
        double inward = upper - x > x - lower ? step : -step;
        double near = valueAt.applyAsDouble(x + inward) - f;
        double beyond = valueAt.applyAsDouble(x + 2 * inward) - f - 3 * near;
        return inward > 0 ? new Stencil(step, near, beyond) : new Stencil(step, beyond, near);
    }

    static double longestStep(double lower, double upper, double x) {
        return Math.max(upper - x, x - lower) / 2;
    }

    public boolean isTwoSided() {
        return Double.isFinite(up) && Double.isFinite(down);
    }

    public double slope() {
        return (up - down) / (2 * step);
    }

    /** Whether f visibly rises on both sides, as it does at a minimum. */
    public boolean risesOnBothSides(double noise) {
        return !(up <= VISIBLE * noise) && !(down <= VISIBLE * noise);
    }

    boolean isFlat(double noise) {
        return Math.max(Math.abs(up), Math.abs(down)) <= VISIBLE * noise;
    }

    /** How far the variable must move for f to change this much, by a parabola whose curvature is at least the noise's. */
    double distanceFor(double change, double noise) {
        double linear = Math.abs(up - down) / 2;
        return step * 2 * change / (linear + Math.hypot(linear, Math.sqrt(2 * bend(noise)) * Math.sqrt(change)));
    }

    /** The inverse of {@link #distanceFor}. */
    double changeOver(double distance, double noise) {
        double steps = distance / step;
        return steps * (Math.abs(up - down) + steps * bend(noise)) / 2;
    }

    private double bend(double noise) {
        return Math.max(Math.abs(up + down), noise);
    }
}
