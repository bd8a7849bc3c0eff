package dev.conjugo.internal.plugins.linesearches;

import dev.conjugo.api.Interpolation;

/** Where a line's minimiser seems to be, from its first slope and some of its values. */
final class ValueModel {
    /** No model is trusted beyond this factor from its probes. */
    private static final double TRUST = 1e3;

    /** How far to go where no model helps, and how far to retreat from a wall, which is no parabola. */
    private static final double STRIDE = 10;

    // The finite probes, lowest first, with φ(α) − φ(0).
    private final double[] at;
    private final double[] rise;
    private int count;
    private double slope;
    private double notFiniteAt;

    ValueModel(int mostProbes) {
        at = new double[mostProbes];
        rise = new double[mostProbes];
    }

    static double trusted(double estimate, double probe) {
        return Math.max(probe / TRUST, Math.min(estimate, probe * TRUST));
    }

    void begin(double firstSlope) {
        slope = firstSlope;
        count = 0;
        notFiniteAt = Double.POSITIVE_INFINITY;
    }

    /** The lowest probe, or 0 if none is below the origin. */
    double best() {
        return count > 0 && rise[0] < 0 ? at[0] : 0;
    }

    /** Takes in a probe, and returns the next α to try. */
    double add(double alpha, double change) {
        if (!Double.isFinite(change)) {
            notFiniteAt = alpha;
            return best() > 0 && best() < alpha ? (best() + alpha) / 2 : alpha / STRIDE;
        }
        int place = count++;
        for (; place > 0 && rise[place - 1] > change; place--) {
            at[place] = at[place - 1];
            rise[place] = rise[place - 1];
        }
        at[place] = alpha;
        rise[place] = change;
        boolean wall = count == 1 && change > -STRIDE * slope * alpha;
        return Math.max(wall ? alpha / STRIDE : 0, withinNeighbours());
    }

    private double withinNeighbours() {
        double best = best();
        double left = 0;
        double right = notFiniteAt;
        for (int i = 0; i < count; i++) {
            left = at[i] < best ? Math.max(left, at[i]) : left;
            right = at[i] > best ? Math.min(right, at[i]) : right;
        }
        double estimate = count >= 3 && best > 0 ? throughLowestThree() : Double.NaN;
        if (!(estimate > left && estimate < right)) {
            estimate = count == 1 ? Interpolation.parabola(0, 0, slope, at[0], rise[0]) : throughLowestTwo();
        }
        if (!(estimate > left && estimate < right)) {
            estimate = blindly(left, best, right);
        }
        return trusted(estimate, best > 0 ? best : right);
    }

    private static double blindly(double left, double best, double right) {
        if (right == Double.POSITIVE_INFINITY) {
            return STRIDE * best;
        }
        return best == 0 ? right / 2 : (best + (right - best > best - left ? Math.min(right, 4 * best) : left)) / 2;
    }

    /** A parabola, if these are nearer to each other than to the origin. */
    private double throughLowestThree() {
        double first = (rise[1] - rise[0]) / (at[1] - at[0]);
        double bend = ((rise[2] - rise[0]) / (at[2] - at[0]) - first) / (at[2] - at[1]);
        boolean close = Math.max(Math.abs(at[1] - at[0]), Math.abs(at[2] - at[0])) < at[0];
        return close && bend > 0 ? (at[0] + at[1]) / 2 - first / (2 * bend) : Double.NaN;
    }

    /** The tangent plus c·αᵖ if that rises faster than a square, as a quartic or an exponential does. Else a cubic. */
    private double throughLowestTwo() {
        double a = at[0];
        double b = at[1];
        double aboveA = rise[0] - slope * a;
        double aboveB = rise[1] - slope * b;
        double third = (aboveB / b / b - aboveA / a / a) / (b - a);
        double second = aboveA / a / a - third * a;
        double cubic = -slope / (second + Math.sqrt(second * second - 3 * third * slope));
        double power = aboveA > 0 ? Math.log(aboveB / aboveA) / Math.log(b / a) : Double.NaN;
        return power > 2 || (power > 1.05 && !(cubic > 0))
                ? a * Math.pow(-slope * a / (power * aboveA), 1 / (power - 1))
                : cubic;
    }
}
