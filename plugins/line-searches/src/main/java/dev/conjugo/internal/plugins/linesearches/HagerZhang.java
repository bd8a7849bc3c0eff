package dev.conjugo.internal.plugins.linesearches;

import static dev.conjugo.internal.bracketing.SearchParameters.TRIALS;

import dev.conjugo.api.Arguments;
import dev.conjugo.api.Conditions;
import dev.conjugo.api.Interpolation;
import dev.conjugo.api.Line;
import dev.conjugo.api.LineSearch;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.internal.bracketing.RoundoffTolerance;
import dev.conjugo.internal.bracketing.SearchParameters;
import dev.conjugo.internal.bracketing.Trial;
import java.util.Optional;

/**
 * The line search of Hager and Zhang (2005). It finds an interval [a, b] with φ′(a) &lt; 0 ≤ φ′(b), and shrinks it by
 * double secant steps until a trial c meets the Wolfe or the approximate Wolfe conditions.
 *
 * <p>The labels L0–L3, B0–B3, S1–S4 and U0–U3 are those of their Algorithm 851: CG_DESCENT, ACM Transactions on
 * Mathematical Software 32 (2006), 113–137. For its first trial, I0–I2, see {@link QuadraticProbe}.
 *
 * <p>Deviations:
 *
 * <ul>
 *   <li>A trial that is not finite counts as too high.
 *   <li>U3 and L2 use {@link Trial#bisect}, which departs from the midpoint if the interval spans orders of magnitude.
 *   <li>B2 bisects from the last low trial, not from 0.
 *   <li>The approximate conditions apply from the first iteration, and their tolerance on f is a {@link
 *       RoundoffTolerance}.
 * </ul>
 */
final class HagerZhang implements LineSearch {
    private static final Parameter<Double> DELTA = SearchParameters.DELTA.byDefault(0.1);
    private static final Parameter<Double> SIGMA = SearchParameters.SIGMA.byDefault(0.9);
    private static final Parameter<Double> EPSILON = SearchParameters.ROUNDING.byDefault(1e-6);
    /** The factor by which B3 lengthens the step. */
    private static final double RHO = 5;
    /** L2 bisects unless the secant steps have shrunk the interval to this fraction of its width. */
    private static final double GAMMA = 0.66;

    static final Part<LineSearch> PART = Part.of(
                    LineSearch.class,
                    "hager-zhang",
                    "The search of CG_DESCENT: the Wolfe or the approximate Wolfe conditions, by secant steps")
            .formula("φ′(α) ≥ σφ′(0), with φ(α) ≤ φ(0) + δαφ′(0)"
                    + " or else both φ′(α) ≤ (2δ − 1)φ′(0) and φ(α) ≤ φ(0) + ε|φ(0)|")
            .citation("Hager, Zhang 2005")
            .note("Its default σ accepts quite inexact steps, so use it with a first"
                    + " trial that interpolates, such as quadratic-probe.")
            .parameters(DELTA, SIGMA, EPSILON, TRIALS)
            .factory(HagerZhang::new);

    private final double delta;
    private final double sigma;
    private final double epsilon;
    private final int trials;
    private final Trial a = new Trial();
    private final Trial b = new Trial();
    private final Trial c = new Trial();
    private final RoundoffTolerance roundoffTolerance;
    private double roundoff;
    private int trialsLeft;
    private boolean accepted;

    private HagerZhang(Arguments arguments) {
        delta = arguments.get(DELTA);
        sigma = arguments.get(SIGMA);
        epsilon = arguments.get(EPSILON);
        trials = arguments.get(TRIALS);
        roundoffTolerance = new RoundoffTolerance(epsilon);
        SearchParameters.requireOrder(delta, sigma);
    }

    @Override
    public Optional<Conditions> claims() {
        // The approximate conditions test a slope in place of sufficient decrease, so of the value they ensure only
        // that it does not rise beyond the tolerance.
        return Optional.of(Conditions.wolfe(0, sigma).forgiving(epsilon));
    }

    @Override
    public double search(Line line, double firstTrial) {
        roundoff = roundoffTolerance.forLine(line);
        trialsLeft = trials;
        accepted = false;
        bracket(line, firstTrial); // L0
        while (isSearching()) { // L3
            double width = b.alpha - a.alpha;
            doubleSecant(line); // L1
            if (b.alpha - a.alpha > GAMMA * width) {
                bisect(line); // L2
            }
        }
        return accepted ? c.alpha : Double.NaN;
    }

    private boolean isSearching() {
        return !accepted && trialsLeft > 0;
    }

    /**
     * B0–B3. With b at infinity, the cases of {@link #update} are those of the bracketing: U1 is B1, which ends it; U3
     * is B2; and U2 is B3, which goes on with a longer step.
     */
    private void bracket(Line line, double firstTrial) {
        a.setOrigin(line);
        b.alpha = Double.POSITIVE_INFINITY;
        for (double alpha = firstTrial; isSearching() && b.alpha == Double.POSITIVE_INFINITY; alpha *= RHO) {
            if (!update(line, alpha)) {
                trialsLeft = 0;
            }
        }
    }

    /** S1–S4, the paper's secant². */
    private void doubleSecant(Line line) {
        double oldA = a.alpha;
        double oldASlope = a.slope;
        double oldB = b.alpha;
        double oldBSlope = b.slope;
        // S1: a secant step on the whole interval.
        double first = Interpolation.secant(oldA, oldASlope, oldB, oldBSlope);
        if (update(line, first)) {
            if (first == b.alpha) {
                // S2 and S4: it replaced b, so take a secant step from the old and the new b.
                update(line, Interpolation.secant(oldB, oldBSlope, b.alpha, b.slope));
            } else if (first == a.alpha) {
                // S3 and S4: likewise for a.
                update(line, Interpolation.secant(oldA, oldASlope, a.alpha, a.slope));
            }
        }
    }

    private void bisect(Line line) {
        if (!update(line, Trial.bisect(a, b))) {
            trialsLeft = 0;
        }
    }

    /**
     * U0–U3. Returns false if α is not tried. Otherwise it leaves φ′(a) &lt; 0 ≤ φ′(b), unless the search ends or b is
     * still infinite.
     */
    private boolean update(Line line, double alpha) {
        if (!replaceEnd(line, alpha)) {
            return false;
        }
        // U3: b is too high but its slope is negative, so bisect until the slope at b is not negative.
        while (isSearching() && b.alpha < Double.POSITIVE_INFINITY && !(b.slope >= 0)) {
            if (!replaceEnd(line, Trial.bisect(a, b))) {
                trialsLeft = 0;
            }
        }
        return true;
    }

    /** Evaluates α, tests it for acceptance, and makes it one end of the interval. */
    private boolean replaceEnd(Line line, double alpha) {
        if (!isSearching() || !Trial.isBetween(alpha, a, b)) {
            return false; // U0
        }
        trialsLeft--;
        c.evaluate(line, alpha);
        double initialSlope = line.slope(0);
        boolean low = c.valueChange <= roundoff;
        boolean decreases =
                c.valueChange <= delta * alpha * initialSlope || (low && c.slope <= (2 * delta - 1) * initialSlope);
        accepted = c.isFinite() && decreases && c.slope >= sigma * initialSlope;
        // U2 replaces a. U1, and the start of U3, replace b.
        (low && c.slope < 0 ? a : b).set(c);
        return true;
    }
}
