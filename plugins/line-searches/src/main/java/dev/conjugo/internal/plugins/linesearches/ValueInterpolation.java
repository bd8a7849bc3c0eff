package dev.conjugo.internal.plugins.linesearches;

import dev.conjugo.api.Interpolation;

/** Estimates the minimiser along a line from φ′(0) and the values at some trial steps, the probes. */
final class ValueInterpolation {
    /** An estimate is kept within this factor of the best probe. */
    private static final double MAX_STEP_RATIO = 1e3;

    /**
     * The step grows by this factor if interpolation fails. It shrinks by this factor after a value that is not finite,
     * and by no more after a first value so large that a parabola would fit badly.
     */
    private static final double FALLBACK_FACTOR = 10;

    // The finite probes, lowest first, with φ(α) − φ(0).
    private final double[] alphas;
    private final double[] valueChanges;
    private int count;
    private double initialSlope;
    private double notFiniteAt;

    ValueInterpolation(int maxProbes) {
        alphas = new double[maxProbes];
        valueChanges = new double[maxProbes];
    }

    static double limitStepRatio(double estimate, double probe) {
        return Math.max(probe / MAX_STEP_RATIO, Math.min(estimate, probe * MAX_STEP_RATIO));
    }

    void begin(double firstSlope) {
        initialSlope = firstSlope;
        count = 0;
        notFiniteAt = Double.POSITIVE_INFINITY;
    }

    /** The step with the lowest value, or 0 if no value is below φ(0). */
    double best() {
        return count > 0 && valueChanges[0] < 0 ? alphas[0] : 0;
    }

    /** Records a probe with its φ(α) − φ(0), and returns the next α to try. */
    double add(double alpha, double change) {
        if (!Double.isFinite(change)) {
            notFiniteAt = alpha;
            return best() > 0 && best() < alpha ? (best() + alpha) / 2 : alpha / FALLBACK_FACTOR;
        }
        int place = count++;
        for (; place > 0 && valueChanges[place - 1] > change; place--) {
            alphas[place] = alphas[place - 1];
            valueChanges[place] = valueChanges[place - 1];
        }
        alphas[place] = alpha;
        valueChanges[place] = change;
        boolean risesSteeply = count == 1 && change > -FALLBACK_FACTOR * initialSlope * alpha;
        return Math.max(risesSteeply ? alpha / FALLBACK_FACTOR : 0, safeguardedMinimiser());
    }

    /** The first estimate that lies between the probes on either side of the best one. */
    private double safeguardedMinimiser() {
        double best = best();
        double left = 0;
        double right = notFiniteAt;
        for (int i = 0; i < count; i++) {
            left = alphas[i] < best ? Math.max(left, alphas[i]) : left;
            right = alphas[i] > best ? Math.min(right, alphas[i]) : right;
        }
        double estimate = count >= 3 && best > 0 ? throughLowestThree() : Double.NaN;
        if (!(estimate > left && estimate < right)) {
            estimate = count == 1
                    ? Interpolation.parabola(0, 0, initialSlope, alphas[0], valueChanges[0])
                    : throughLowestTwo();
        }
        if (!(estimate > left && estimate < right)) {
            estimate = fallbackStep(left, best, right);
        }
        return limitStepRatio(estimate, best > 0 ? best : right);
    }

    /** Extrapolates if no probe lies beyond the best one, and otherwise bisects its wider side. */
    private static double fallbackStep(double left, double best, double right) {
        if (right == Double.POSITIVE_INFINITY) {
            return FALLBACK_FACTOR * best;
        }
        return best == 0 ? right / 2 : (best + (right - best > best - left ? Math.min(right, 4 * best) : left)) / 2;
    }

    /**
     * The minimiser of the parabola through the lowest three probes. NaN unless they are nearer to each other than to
     * 0.
     */
    private double throughLowestThree() {
        double first = (valueChanges[1] - valueChanges[0]) / (alphas[1] - alphas[0]);
        double curvature =
                ((valueChanges[2] - valueChanges[0]) / (alphas[2] - alphas[0]) - first) / (alphas[2] - alphas[1]);
        boolean close = Math.max(Math.abs(alphas[1] - alphas[0]), Math.abs(alphas[2] - alphas[0])) < alphas[0];
        return close && curvature > 0 ? (alphas[0] + alphas[1]) / 2 - first / (2 * curvature) : Double.NaN;
    }

    /**
     * The minimiser of φ(0) + φ′(0)α + cαᵖ through the lowest two probes, if p > 2 as for a quartic or an exponential.
     * Otherwise that of the cubic through them, if it has one.
     */
    private double throughLowestTwo() {
        double a = alphas[0];
        double b = alphas[1];
        double aboveA = valueChanges[0] - initialSlope * a;
        double aboveB = valueChanges[1] - initialSlope * b;
        double third = (aboveB / b / b - aboveA / a / a) / (b - a);
        double second = aboveA / a / a - third * a;
        double cubic = -initialSlope / (second + Math.sqrt(second * second - 3 * third * initialSlope));
        double power = aboveA > 0 ? Math.log(aboveB / aboveA) / Math.log(b / a) : Double.NaN;
        return power > 2 || (power > 1.05 && !(cubic > 0))
                ? a * Math.pow(-initialSlope * a / (power * aboveA), 1 / (power - 1))
                : cubic;
    }
}
