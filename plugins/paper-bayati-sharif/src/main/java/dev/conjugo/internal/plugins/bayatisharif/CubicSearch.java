package dev.conjugo.internal.plugins.bayatisharif;

import dev.conjugo.api.Conditions;
import dev.conjugo.api.Interpolation;
import dev.conjugo.api.Line;
import dev.conjugo.api.LineSearch;
import java.util.Optional;

/**
 * Algorithm 3.4 of Al-Bayati and Sharif (2012): cubic extrapolation until a minimiser is bracketed, then cubic
 * interpolation, both clamped.
 *
 * <p>Deviations, and choices where the paper is silent:
 *
 * <ul>
 *   <li>In its steps 3 and 4, each second "max" is read as "min".
 *   <li>If the cubic has no minimum, extrapolation takes the longest step allowed, and interpolation the midpoint.
 *   <li>A trial that is not finite is too long.
 *   <li>Where values differ only by rounding error, a secant step on the slopes replaces the cubic.
 * </ul>
 */
final class CubicSearch implements LineSearch {
    private static final double PHI1 = 0.01;
    private static final double PHI2 = 0.9;

    private final SufficientDecrease decrease;
    private final double sigma;
    private final boolean strong;
    private final double maxMove;
    private final int trials;

    // The paper's ρ, the last trial with sufficient decrease and a negative slope, and its ψ, the trial beyond that.
    private double rho;
    private double rhoValue;
    private double rhoSlope;
    private double psi;
    private double psiValue;
    private double psiSlope;

    CubicSearch(SufficientDecrease decrease, double sigma, boolean strong, double maxMove, int trials) {
        this.decrease = decrease;
        this.sigma = sigma;
        this.strong = strong;
        this.maxMove = maxMove;
        this.trials = trials;
    }

    @Override
    public Optional<Conditions> claims() {
        double delta = decrease.armijo() ? decrease.delta() : 0;
        Conditions wolfe = strong ? Conditions.strongWolfe(delta, sigma) : Conditions.wolfe(delta, sigma);
        // A step of the greatest length allowed need not meet the curvature condition.
        return Optional.of(
                (Double.isFinite(maxMove) ? Conditions.armijo(delta) : wolfe).forgiving(decrease.rounding()));
    }

    @Override
    public double search(Line line, double firstTrial) {
        double cap = maxMove / line.norm();
        setRho(0, line.value(0), line.slope(0));
        boolean bracketed = false;
        double alpha = Math.min(firstTrial, cap);
        for (int count = 0; count < trials && Double.isFinite(alpha); count++) {
            double value = line.valueAndSlope(alpha);
            double slope = Double.isFinite(value) ? line.slope(alpha) : Double.NaN;
            boolean low = Double.isFinite(slope) && decrease.holds(line, alpha, value);
            boolean descending = low && slope < 0;
            if ((low && meetsCurvatureCondition(line, alpha, value, slope)) || (descending && alpha == cap)) {
                return alpha;
            }
            if (!descending || !bracketed) {
                psi = alpha;
                psiValue = value;
                psiSlope = slope;
            }
            bracketed |= !descending;
            double extrapolated = bracketed ? Double.NaN : Math.min(extrapolate(line), cap);
            if (descending) {
                setRho(alpha, value, slope);
            }
            alpha = bracketed ? interpolate(line) : extrapolated;
        }
        return Double.NaN;
    }

    private void setRho(double alpha, double value, double slope) {
        rho = alpha;
        rhoValue = value;
        rhoSlope = slope;
    }

    private boolean meetsCurvatureCondition(Line line, double alpha, double value, double slope) {
        double initialSlope = line.slope(0);
        if (strong) {
            return Math.abs(slope) <= -sigma * initialSlope;
        }
        // The weak condition does not limit overshoot. So a step whose decrease holds only within rounding error must
        // also have φ′(α) < |φ′(0)|.
        return slope >= sigma * initialSlope
                && (value - line.value(0) <= -decrease.required(line, alpha) || slope < -initialSlope);
    }

    private double extrapolate(Line line) {
        double cubic = cubic(line);
        return cubic > psi ? Math.max(psi / PHI2, Math.min(cubic, psi / PHI1)) : psi / PHI1;
    }

    private double interpolate(Line line) {
        double cubic = cubic(line);
        double width = psi - rho;
        double fallbackFraction = rho == 0 && !Double.isFinite(psiSlope) ? PHI1 : 0.5;
        double fraction =
                Double.isNaN(cubic) ? fallbackFraction : Math.max(PHI1, Math.min((cubic - rho) / width, PHI2));
        double next = rho + fraction * width;
        return next > rho && next < psi ? next : Double.NaN;
    }

    private double cubic(Line line) {
        double valueChange = psiValue - rhoValue;
        double predicted = (psi - rho) * (psiSlope + rhoSlope) / 2;
        return Math.max(Math.abs(valueChange), Math.abs(predicted)) <= decrease.roundoff(line)
                ? Interpolation.secant(rho, rhoSlope, psi, psiSlope)
                : Interpolation.cubic(rho, 0, rhoSlope, psi, valueChange, psiSlope);
    }
}
