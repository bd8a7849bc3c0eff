package dev.conjugo.internal.core.optimality;

import dev.conjugo.internal.core.difference.DifferenceSteps;
import dev.conjugo.internal.core.difference.NoiseEstimate;
import dev.conjugo.internal.core.difference.Stencil;
import dev.conjugo.internal.core.difference.VariableSizes;

/** A point to be checked, with the scales against which a change in x or in f is judged there. */
public final class Neighbourhood {
    /** Where f tends to 0 its rounding does too. So a change below this fraction of the run's whole decrease is negligible there. */
    public static final double NEGLIGIBLE_DECREASE = 1e-16;
    /** Below this fraction of that decrease, f is so near 0 that a slow method is not held to the finer tests. */
    public static final double NEARLY_ZERO = 1e-11;
    /** f has vanished when it is below this fraction of that decrease, and a change in x of its own size would take the rest. */
    public static final double VANISHED = 1e-30;

    final EvaluatedPoint point;
    final Evaluator evaluator;
    final VariableSizes sizes;
    private final double startValue;
    private double noise;
    private boolean isNoiseMeasured;

    public Neighbourhood(EvaluatedPoint point, Evaluator evaluator, VariableSizes sizes, double startValue) {
        this.point = point;
        this.evaluator = evaluator;
        this.sizes = sizes;
        this.startValue = startValue;
        noise = Math.ulp(point.f()) / 2;
    }

    /** Of a point close by, where the noise is the same. */
    Neighbourhood movedTo(EvaluatedPoint near) {
        Neighbourhood moved = new Neighbourhood(near, evaluator, sizes, startValue);
        moved.noise = noise;
        moved.isNoiseMeasured = isNoiseMeasured;
        return moved;
    }

    /** Measures the noise in f, once. Says whether that has raised the estimate by so much that earlier samples are useless. */
    public boolean measureNoise() {
        if (isNoiseMeasured) {
            return false;
        }
        isNoiseMeasured = true;
        double assumed = noise;
        noise = NoiseEstimate.near(evaluator::value, point.x(), sizes, point.f(), largestValue());
        return noise > 1e3 * assumed;
    }

    /** The rounding of f, until it has been measured. */
    public double noise() {
        return noise;
    }

    public double largestValue() {
        return Math.max(Math.abs(startValue), Math.abs(point.f()));
    }

    /** The least change in f that is not noise. */
    double visibleChange() {
        return Stencil.VISIBLE * noise;
    }

    /**
     * A decrease in f that cannot be seen, or does not matter.
     *
     * @param span how much the curvature would change f over the variables' extents. A wild start makes the run's decrease huge,
     *     and this keeps that from counting
     */
    double negligibleChange(double span) {
        double change = NEGLIGIBLE_DECREASE * Math.min(decrease(), span);
        return Math.max(visibleChange(), Math.abs(point.f()) <= 1e4 * change ? change : 0);
    }

    /** Whether f has come down to a least value of 0. */
    boolean hasReachedZero(double span) {
        return decrease() > 0 && point.f() >= 0 && point.f() <= NEGLIGIBLE_DECREASE * Math.min(decrease(), span);
    }

    boolean hasVanished() {
        double elasticity = 0;
        for (int i = 0; i < point.n(); i++) {
            elasticity += Math.abs(point.gradient()[i]) * size(i);
        }
        return point.f() >= 0 && point.f() < VANISHED * decrease() && point.f() <= elasticity;
    }

    /** How far f has fallen since the start of the run. */
    double decrease() {
        return Math.max(0, startValue - point.f());
    }

    DifferenceSteps.Level level() {
        return new DifferenceSteps.Level(point.f(), noise, largestValue());
    }

    /** Whether a bound holds this variable at the point. */
    boolean isHeld(int i) {
        return evaluator.bounds().holds(i, point.x(), point.gradient());
    }

    /** The sign of a move into the box, for a variable that {@link #isHeld}. */
    int inward(int i) {
        return point.x()[i] == evaluator.bounds().lower().get(i) ? 1 : -1;
    }

    double size(int i) {
        return sizes.size(i, point.x()[i]);
    }

    double extent(int i) {
        return sizes.extent(i);
    }
}
