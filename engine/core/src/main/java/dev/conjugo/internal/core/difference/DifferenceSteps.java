package dev.conjugo.internal.core.difference;

import dev.conjugo.internal.core.bounds.Bounds;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * Chooses each variable's step for central differences, in any units. Truncation and noise balance at the step L·∛(σ/F), where σ
 * is the noise in f, L the variable's size, and F the change in f over that distance. F is known only from a sample, so a step
 * that proves far off is tried again, and each variable remembers its last one.
 */
public final class DifferenceSteps {
    private static final double EPSILON = Math.ulp(1.0);
    /** A step within this factor of the balanced one is kept. */
    private static final double TOLERATED = 10;
    /** The factor by which a step grows if it shows nothing, or shrinks if it leaves the domain. It is squared at each use. */
    private static final double BLIND_FACTOR = 100;
    /** After this many steps outside the domain, the variable counts as on its edge. */
    private static final int MOST_OUTSIDE = 4;

    /** The longest step that is tried for a variable that started at 0. */
    private static final double LONGEST_AT_ZERO = 1e12;

    private static final int MOST_ATTEMPTS = 16;
    /** L is at least the distance over which f changes by this multiple of the noise, as a variable may pass through 0. */
    private static final double LEAST_SIGNAL = 1e4;
    /** L is at least this fraction of |x|, so that the step survives the rounding of x. */
    private static final double LEAST_SIZE = 1e-4;
    /** A variable without a size gets this fraction of the distance over which f changes by its largest value. */
    private static final double SIZE_AT_ZERO = 1e-2;

    /**
     * What is known of f at the point.
     *
     * @param largest the largest |f| of the run
     */
    public record Level(double f, double noise, double largest) {}

    /** Each variable's last step over its size. */
    private final double[] relativeSteps;

    private final double power;
    /** The least step, over L. */
    private final double shortest;

    private DifferenceSteps(int n, double power, double shortest) {
        this.power = power;
        this.shortest = shortest;
        relativeSteps = new double[n];
        Arrays.fill(relativeSteps, Math.pow(EPSILON, power));
    }

    /** For differences of values. A close fit has far less noise than its F suggests, and gains from short steps. */
    public static DifferenceSteps forGradient(int n) {
        return new DifferenceSteps(n, 1.0 / 3, Math.sqrt(EPSILON));
    }

    /** For differences of gradients. One that comes from differences has the relative error (σ/F)^⅔, and needs longer steps. */
    public static DifferenceSteps forHessian(int n, boolean isGradientByDifferences) {
        return new DifferenceSteps(n, isGradientByDifferences ? 2.0 / 9 : 1.0 / 3, Math.cbrt(EPSILON));
    }

    /**
     * Samples variable i on both sides of x, at a good step. That takes two values as a rule.
     *
     * @param valueAt f as a function of this variable alone
     */
    public Stencil sample(
            int i, double x, VariableSizes sizes, Bounds bounds, Level level, DoubleUnaryOperator valueAt) {
        DoubleFunction<Stencil> at =
                step -> Stencil.within(bounds.lower().get(i), bounds.upper().get(i), x, step, level.f(), valueAt);
        double size = sizes.size(i, x);
        double unit = size > 0 ? size : 1;
        // A variable that f ignores is not sent far beyond its size, unless its start gave no hint of that.
        double longestBlind = Math.max(size, sizes.startedAtZero(i) ? LONGEST_AT_ZERO : 1);
        double tooShort = 0;
        double tooLong = Double.POSITIVE_INFINITY;
        int outside = 0;
        double factor = BLIND_FACTOR;
        Stencil tried = at.apply(Math.min(relativeSteps[i] * unit, longestBlind));
        Stencil chosen = tried;
        for (int attempt = 1; attempt < MOST_ATTEMPTS; attempt++) {
            double wanted;
            if (!tried.isTwoSided()) {
                if (tooShort == 0 && ++outside == MOST_OUTSIDE) {
                    break;
                }
                wanted = tried.step() / factor;
                factor *= factor;
            } else if (tried.isFlat(level.noise())) {
                chosen = chosen.isTwoSided() ? tried : chosen;
                wanted = Math.min(tried.step() * factor, longestBlind);
                factor *= factor;
                if (wanted < 2 * tried.step()) {
                    break;
                }
            } else if (chosen.isFlat(level.noise()) && isEndOfPlateau(tried, level.noise())) {
                break;
            } else {
                chosen = tried;
                wanted = balancedStep(tried, x, size, level);
                if (wanted < TOLERATED * tried.step() && tried.step() < TOLERATED * wanted) {
                    relativeSteps[i] = wanted / unit;
                    return chosen;
                }
            }
            if (wanted > tried.step()
                    && tried.step()
                            >= Stencil.longestStep(
                                            bounds.lower().get(i),
                                            bounds.upper().get(i),
                                            x)
                                    / 2) {
                break;
            }
            tooShort = wanted > tried.step() ? tried.step() : tooShort;
            tooLong = wanted > tried.step() ? tooLong : tried.step();
            if (tooLong < TOLERATED * tooShort) {
                break;
            }
            boolean isWithin = wanted > tooShort && wanted < tooLong;
            tried = at.apply(isWithin ? wanted : Math.sqrt(tooShort) * Math.sqrt(tooLong));
        }
        if (chosen.isTwoSided()) {
            relativeSteps[i] = chosen.step() / unit;
        }
        return chosen;
    }

    /** A long step has reached the end of a flat stretch on one side. What it found there says nothing of the slope at x. */
    private static boolean isEndOfPlateau(Stencil stencil, double noise) {
        double lesser = Math.min(Math.abs(stencil.up()), Math.abs(stencil.down()));
        double greater = Math.max(Math.abs(stencil.up()), Math.abs(stencil.down()));
        return lesser <= Stencil.VISIBLE * noise && greater > LEAST_SIGNAL * noise;
    }

    private double balancedStep(Stencil stencil, double x, double size, Level level) {
        if (level.largest() == 0) {
            return stencil.step();
        }
        // A variable with an offset, such as a date, changes f over far less than its size.
        double reach = stencil.distanceFor(level.largest(), level.noise());
        double length = size > 0 ? Math.min(size, reach) : SIZE_AT_ZERO * reach;
        length = Math.max(length, LEAST_SIZE * Math.abs(x));
        length = Math.max(length, stencil.distanceFor(LEAST_SIGNAL * level.noise(), level.noise()));
        double step =
                length * Math.max(shortest, Math.pow(level.noise() / stencil.changeOver(length, level.noise()), power));
        return step > 0 && Double.isFinite(step) ? step : stencil.step();
    }
}
