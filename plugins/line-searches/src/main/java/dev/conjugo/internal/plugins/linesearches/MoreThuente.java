package dev.conjugo.internal.plugins.linesearches;

import static dev.conjugo.internal.plugins.linesearches.SearchParameters.DELTA;
import static dev.conjugo.internal.plugins.linesearches.SearchParameters.ROUNDING;
import static dev.conjugo.internal.plugins.linesearches.SearchParameters.SIGMA;
import static dev.conjugo.internal.plugins.linesearches.SearchParameters.TRIALS;

import dev.conjugo.api.Conditions;
import dev.conjugo.api.Interpolation;
import dev.conjugo.api.Line;
import dev.conjugo.api.LineSearch;
import dev.conjugo.api.Part;
import java.util.Optional;

/**
 * Moré and Thuente's search, with their four cases for the next trial.
 *
 * <p>Deviations: α has no bounds; a trial that is not finite becomes the far end of the interval; and a difference of
 * values within the rounding allowance is taken from the slopes.
 */
final class MoreThuente implements LineSearch {
    private static final double LEAST_EXTRAPOLATION = 1.1;
    private static final double MOST_EXTRAPOLATION = 4;
    private static final double SHRINKING = 0.66;

    static final Part<LineSearch> PART = Part.of(
                    LineSearch.class, "more-thuente", "The strong Wolfe conditions, by Moré and Thuente's algorithm")
            .formula("φ(α) ≤ φ(0) + δαφ′(0) + ε|φ(0)| and |φ′(α)| ≤ σ|φ′(0)|")
            .citation("Moré, Thuente 1994")
            .parameters(DELTA, SIGMA, ROUNDING, TRIALS)
            .factory(arguments -> new MoreThuente(WolfeConditions.read(arguments, SIGMA, true), arguments.get(TRIALS)));

    private final WolfeConditions conditions;
    private final Allowance allowance;
    private final int trials;
    // The paper's α_l, α_u and α_t.
    private final Trial best = new Trial();
    private final Trial other = new Trial();
    private final Trial trial = new Trial();
    private boolean bracketed;
    private double noise;

    MoreThuente(WolfeConditions conditions, int trials) {
        this.conditions = conditions;
        allowance = conditions.allowance();
        this.trials = trials;
    }

    @Override
    public Optional<Conditions> claims() {
        return conditions.asClaims();
    }

    @Override
    public double search(Line line, double firstTrial) {
        best.setOrigin(line);
        bracketed = false;
        noise = allowance.on(line);
        boolean firstStage = true;
        double lastWidth = Double.POSITIVE_INFINITY;
        double widthBefore = Double.POSITIVE_INFINITY;
        double alpha = firstTrial;
        for (int count = 0; count < trials && Double.isFinite(alpha); count++) {
            trial.evaluate(line, alpha);
            if (conditions.accept(trial, line, noise)) {
                return alpha;
            }
            boolean decreases = conditions.decreases(trial, line, noise);
            firstStage &= !(decreases && trial.slope >= 0);
            // Until some trial decreases enough, work on ψ(α) = φ(α) − δαφ′(0).
            boolean usesPsi = firstStage && !decreases && trial.rise <= best.rise;
            alpha = trial.isFinite() ? advance(usesPsi ? conditions.delta() * line.slope(0) : 0) : retreat();
            if (bracketed) {
                double width = Math.abs(other.alpha - best.alpha);
                if (width >= SHRINKING * widthBefore || !Trial.isBetween(alpha, best, other)) {
                    alpha = Trial.split(best, other);
                }
                widthBefore = lastWidth;
                lastWidth = width;
                alpha = Trial.isBetween(alpha, best, other) ? alpha : Double.NaN;
            }
        }
        return Double.NaN;
    }

    private double retreat() {
        other.set(trial);
        bracketed = true;
        return Double.NaN;
    }

    /** Updates the interval and returns the next trial, for the function φ(α) − tilt·α. */
    private double advance(double tilt) {
        double l = best.alpha;
        double t = trial.alpha;
        double rise = trial.riseFrom(best, noise) - tilt * (t - l);
        double gl = best.slope - tilt;
        double gt = trial.slope - tilt;
        double cubic = Interpolation.cubic(l, 0, gl, t, rise, gt);
        double secant = Interpolation.secant(l, gl, t, gt);
        if (rise > 0) {
            double parabola = Interpolation.parabola(l, 0, gl, t, rise);
            other.set(trial);
            bracketed = true;
            return Math.abs(cubic - l) < Math.abs(parabola - l) ? cubic : (cubic + parabola) / 2;
        }
        double next;
        if (Math.signum(gl) * gt < 0) {
            next = Math.abs(cubic - t) > Math.abs(secant - t) ? cubic : secant;
            other.set(best);
            bracketed = true;
        } else if (Math.abs(gt) < Math.abs(gl)) {
            next = whileFlattening(cubic, secant);
        } else if (bracketed) {
            double u = other.alpha;
            next = Interpolation.cubic(t, 0, gt, u, other.riseFrom(trial, noise) - tilt * (u - t), other.slope - tilt);
        } else {
            next = t + MOST_EXTRAPOLATION * (t - l);
        }
        best.set(trial);
        return next;
    }

    /** The third case: lower, still falling, but less steeply. */
    private double whileFlattening(double cubic, double secant) {
        double t = trial.alpha;
        double stride = t - best.alpha;
        double limit = bracketed ? other.alpha : t + MOST_EXTRAPOLATION * stride;
        double beyond = (cubic - t) * stride > 0 ? cubic : limit;
        if (bracketed) {
            double nearer = Math.abs(beyond - t) < Math.abs(secant - t) ? beyond : secant;
            double farthest = t + SHRINKING * (other.alpha - t);
            return stride > 0 ? Math.min(nearer, farthest) : Math.max(nearer, farthest);
        }
        double farther = Math.abs(secant - t) >= Math.abs(beyond - t) ? secant : beyond;
        double least = best.alpha == 0 ? t : t + LEAST_EXTRAPOLATION * stride;
        return Math.max(least, Math.min(farther, limit));
    }
}
