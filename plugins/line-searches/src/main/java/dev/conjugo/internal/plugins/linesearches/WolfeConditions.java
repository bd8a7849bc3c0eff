package dev.conjugo.internal.plugins.linesearches;

import dev.conjugo.api.Arguments;
import dev.conjugo.api.Conditions;
import dev.conjugo.api.Line;
import dev.conjugo.api.Parameter;
import java.util.Optional;

/** Sufficient decrease, with an allowance for rounding, and the weak or the strong curvature test. */
record WolfeConditions(double delta, double sigma, double rounding, boolean strong) {
    static WolfeConditions read(Arguments arguments, Parameter<Double> sigma, boolean strong) {
        double delta = arguments.get(SearchParameters.DELTA);
        SearchParameters.requireOrder(delta, arguments.get(sigma));
        return new WolfeConditions(delta, arguments.get(sigma), arguments.get(SearchParameters.ROUNDING), strong);
    }

    Optional<Conditions> asClaims() {
        return Optional.of(
                (strong ? Conditions.strongWolfe(delta, sigma) : Conditions.wolfe(delta, sigma)).forgiving(rounding));
    }

    Allowance allowance() {
        return new Allowance(rounding);
    }

    /** False if the trial is not finite. */
    boolean decreases(Trial trial, Line line, double noise) {
        return trial.isFinite() && trial.rise <= delta * trial.alpha * line.slope(0) + noise;
    }

    boolean accept(Trial trial, Line line, double noise) {
        double origin = line.slope(0);
        if (!decreases(trial, line, noise) || trial.slope < sigma * origin) {
            return false;
        }
        if (strong) {
            return trial.slope <= -sigma * origin;
        }
        // The weak test does not limit overshoot. If only the allowance passed the decrease, the slope must vouch for
        // it.
        return trial.rise <= delta * trial.alpha * origin || trial.slope <= (2 * delta - 1) * origin;
    }
}
