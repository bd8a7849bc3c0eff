package dev.conjugo.internal.plugins.bayatisharif;

import dev.conjugo.api.Conditions;
import dev.conjugo.api.Interpolation;
import dev.conjugo.api.Line;
import dev.conjugo.api.LineSearch;
import java.util.Optional;

/**
 * Algorithm 3.4: cubic extrapolation until a minimiser is bracketed, then cubic interpolation, both clamped.
 *
 * <p>Where the paper is silent: a cubic without a minimum extrapolates to the far clamp and interpolates to the middle,
 * a trial that is not finite is too long, and values within the rounding allowance give way to the slopes.
 */
final class CubicSearch implements LineSearch {
    private static final double PHI1 = 0.01;
    private static final double PHI2 = 0.9;

    private final Decrease decrease;
    private final double sigma;
    private final boolean strong;
    private final double longestMove;
    private final int trials;

    // The last trial that was low enough and still falling (the paper's ρ), and the one beyond it (ψ).
    private double rho;
    private double rhoValue;
    private double rhoSlope;
    private double psi;
    private double psiValue;
    private double psiSlope;

    CubicSearch(Decrease decrease, double sigma, boolean strong, double longestMove, int trials) {
        this.decrease = decrease;
        this.sigma = sigma;
        this.strong = strong;
        this.longestMove = longestMove;
        this.trials = trials;
    }

    @Override
    public Optional<Conditions> claims() {
        double delta = decrease.usual() ? decrease.delta() : 0;
        Conditions wolfe = strong ? Conditions.strongWolfe(delta, sigma) : Conditions.wolfe(delta, sigma);
        // A step at the cap may still be steep.
        return Optional.of(
                (Double.isFinite(longestMove) ? Conditions.armijo(delta) : wolfe).forgiving(decrease.rounding()));
    }

    @Override
    public double search(Line line, double firstTrial) {
        double cap = longestMove / line.norm();
        setRho(0, line.value(0), line.slope(0));
        boolean bracketed = false;
        double alpha = Math.min(firstTrial, cap);
        for (int count = 0; count < trials && Double.isFinite(alpha); count++) {
            double value = line.valueAndSlope(alpha);
            double slope = Double.isFinite(value) ? line.slope(alpha) : Double.NaN;
            boolean low = Double.isFinite(slope) && decrease.holds(line, alpha, value);
            boolean falling = low && slope < 0;
            if ((low && isFlatEnough(line, alpha, value, slope)) || (falling && alpha == cap)) {
                return alpha;
            }
            if (!falling || !bracketed) {
                psi = alpha;
                psiValue = value;
                psiSlope = slope;
            }
            bracketed |= !falling;
            double beyond = bracketed ? Double.NaN : Math.min(extrapolate(line), cap);
            if (falling) {
                setRho(alpha, value, slope);
            }
            alpha = bracketed ? interpolate(line) : beyond;
        }
        return Double.NaN;
    }

    private void setRho(double alpha, double value, double slope) {
        rho = alpha;
        rhoValue = value;
        rhoSlope = slope;
    }

    private boolean isFlatEnough(Line line, double alpha, double value, double slope) {
        double origin = line.slope(0);
        if (strong) {
            return Math.abs(slope) <= -sigma * origin;
        }
        // The weak test does not limit overshoot. If only the allowance passed the decrease, the slope must vouch for
        // it.
        return slope >= sigma * origin && (value - line.value(0) <= -decrease.required(line, alpha) || slope < -origin);
    }

    private double extrapolate(Line line) {
        double cubic = cubic(line);
        return cubic > psi ? Math.max(psi / PHI2, Math.min(cubic, psi / PHI1)) : psi / PHI1;
    }

    private double interpolate(Line line) {
        double cubic = cubic(line);
        double width = psi - rho;
        double blind = rho == 0 && !Double.isFinite(psiSlope) ? PHI1 : 0.5;
        double share = Double.isNaN(cubic) ? blind : Math.max(PHI1, Math.min((cubic - rho) / width, PHI2));
        double next = rho + share * width;
        return next > rho && next < psi ? next : Double.NaN;
    }

    private double cubic(Line line) {
        double rise = psiValue - rhoValue;
        double predicted = (psi - rho) * (psiSlope + rhoSlope) / 2;
        return Math.max(Math.abs(rise), Math.abs(predicted)) <= decrease.allowance(line)
                ? Interpolation.secant(rho, rhoSlope, psi, psiSlope)
                : Interpolation.cubic(rho, 0, rhoSlope, psi, rise, psiSlope);
    }
}
