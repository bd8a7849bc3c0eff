package dev.conjugo.internal.plugins.linesearches;

import static dev.conjugo.internal.plugins.linesearches.SearchParameters.TRIALS;

import dev.conjugo.api.Arguments;
import dev.conjugo.api.Conditions;
import dev.conjugo.api.Interpolation;
import dev.conjugo.api.Line;
import dev.conjugo.api.LineSearch;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import java.util.Optional;

/**
 * Hager and Zhang's search: an interval over which the slope changes sign, narrowed by double secant steps. It trusts
 * slopes where values have stopped changing.
 *
 * <p>Deviations: a trial that is not finite counts as too high, and a wildly wide interval is split off its middle.
 */
final class HagerZhang implements LineSearch {
    private static final Parameter<Double> DELTA = SearchParameters.DELTA.byDefault(0.1);
    private static final Parameter<Double> SIGMA = SearchParameters.SIGMA.byDefault(0.9);
    private static final Parameter<Double> EPSILON = SearchParameters.ROUNDING.byDefault(1e-6);
    private static final double RHO = 5;
    private static final double GAMMA = 0.66;

    static final Part<LineSearch> PART = Part.of(
                    LineSearch.class, "hager-zhang", "The Wolfe or the approximate Wolfe conditions, by secant steps")
            .formula("φ′(α) ≥ σφ′(0), with φ(α) ≤ φ(0) + δαφ′(0)"
                    + " or else both φ′(α) ≤ (2δ − 1)φ′(0) and φ(α) ≤ φ(0) + ε|φ(0)|")
            .citation("Hager, Zhang 2005")
            .note("Its loose σ suits an interpolated first trial, such as quadratic-probe.")
            .parameters(DELTA, SIGMA, EPSILON, TRIALS)
            .factory(HagerZhang::new);

    private final double delta;
    private final double sigma;
    private final double epsilon;
    private final int trials;
    private final Trial a = new Trial();
    private final Trial b = new Trial();
    private final Trial c = new Trial();
    private final Allowance allowance;
    private double noise;
    private int trialsLeft;
    private boolean accepted;

    private HagerZhang(Arguments arguments) {
        delta = arguments.get(DELTA);
        sigma = arguments.get(SIGMA);
        epsilon = arguments.get(EPSILON);
        trials = arguments.get(TRIALS);
        allowance = new Allowance(epsilon);
        SearchParameters.requireOrder(delta, sigma);
    }

    @Override
    public Optional<Conditions> claims() {
        // The approximate conditions vouch for the decrease by a slope, so of values only this is sure.
        return Optional.of(Conditions.wolfe(0, sigma).forgiving(epsilon));
    }

    @Override
    public double search(Line line, double firstTrial) {
        noise = allowance.on(line);
        trialsLeft = trials;
        accepted = false;
        bracket(line, firstTrial);
        while (isSearching()) {
            double width = b.alpha - a.alpha;
            doubleSecant(line);
            if (b.alpha - a.alpha > GAMMA * width) {
                split(line);
            }
        }
        return accepted ? c.alpha : Double.NaN;
    }

    private boolean isSearching() {
        return !accepted && trialsLeft > 0;
    }

    private void bracket(Line line, double firstTrial) {
        a.setOrigin(line);
        b.alpha = Double.POSITIVE_INFINITY;
        for (double alpha = firstTrial; isSearching() && b.alpha == Double.POSITIVE_INFINITY; alpha *= RHO) {
            if (!update(line, alpha)) {
                trialsLeft = 0;
            }
        }
    }

    private void doubleSecant(Line line) {
        double oldA = a.alpha;
        double oldASlope = a.slope;
        double oldB = b.alpha;
        double oldBSlope = b.slope;
        double first = Interpolation.secant(oldA, oldASlope, oldB, oldBSlope);
        if (update(line, first)) {
            if (first == b.alpha) {
                update(line, Interpolation.secant(oldB, oldBSlope, b.alpha, b.slope));
            } else if (first == a.alpha) {
                update(line, Interpolation.secant(oldA, oldASlope, a.alpha, a.slope));
            }
        }
    }

    private void split(Line line) {
        if (!update(line, Trial.split(a, b))) {
            trialsLeft = 0;
        }
    }

    /** Tries α if it is inside the interval, and leaves φ′(a) &lt; 0 ≤ φ′(b) unless the search ends. */
    private boolean update(Line line, double alpha) {
        if (!replaceEnd(line, alpha)) {
            return false;
        }
        // After a trial that is too high yet falling, the rise must be looked for.
        while (isSearching() && b.alpha < Double.POSITIVE_INFINITY && !(b.slope >= 0)) {
            if (!replaceEnd(line, Trial.split(a, b))) {
                trialsLeft = 0;
            }
        }
        return true;
    }

    private boolean replaceEnd(Line line, double alpha) {
        if (!isSearching() || !Trial.isBetween(alpha, a, b)) {
            return false;
        }
        trialsLeft--;
        c.evaluate(line, alpha);
        double origin = line.slope(0);
        boolean low = c.rise <= noise;
        boolean decreases = c.rise <= delta * alpha * origin || (low && c.slope <= (2 * delta - 1) * origin);
        accepted = c.isFinite() && decreases && c.slope >= sigma * origin;
        (low && c.slope < 0 ? a : b).set(c);
        return true;
    }
}
