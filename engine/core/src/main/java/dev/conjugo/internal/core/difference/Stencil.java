package dev.conjugo.internal.core.difference;

/**
 * How f changes when one variable moves a step up, and a step down. A side outside the domain is not finite.
 *
 * @param up f(x + step) − f(x)
 * @param down f(x − step) − f(x)
 */
public record Stencil(double step, double up, double down) {
    /** A change in f is visible if it exceeds this multiple of the noise. */
    public static final double VISIBLE = 8;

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
