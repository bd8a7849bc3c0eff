package dev.conjugo.internal.plugins.bayatisharif;

import dev.conjugo.api.Line;

/**
 * The decrease in f that a step must achieve, up to a rounding error of ε|φ(0)|.
 *
 * @param armijo whether it must reach δα|φ′(0)| (eq. 5a)
 * @param modified whether it must reach δα²‖d‖² (eq. 11)
 */
record SufficientDecrease(double delta, double rounding, boolean armijo, boolean modified) {
    double required(Line line, double alpha) {
        double move = alpha * line.norm();
        return delta * Math.max(armijo ? -alpha * line.slope(0) : 0, modified ? move * move : 0);
    }

    double roundoff(Line line) {
        return rounding * Math.abs(line.value(0));
    }

    /** False if the value is not finite. */
    boolean holds(Line line, double alpha, double value) {
        return Double.isFinite(value) && value - line.value(0) <= roundoff(line) - required(line, alpha);
    }
}
