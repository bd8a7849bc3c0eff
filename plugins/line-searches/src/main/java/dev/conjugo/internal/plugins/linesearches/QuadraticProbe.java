package dev.conjugo.internal.plugins.linesearches;

import dev.conjugo.api.InitialStep;
import dev.conjugo.api.Interpolation;
import dev.conjugo.api.Line;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.api.Step;

/**
 * Evaluates f at one step, the probe, and proposes the minimiser of the parabola through φ(0), φ′(0) and that value. On
 * a quadratic this is the exact step. It follows stages I0–I2 of Hager and Zhang, Algorithm 851: CG_DESCENT (2006).
 *
 * <p>Deviations:
 *
 * <ul>
 *   <li>The first iteration probes at 1/‖d‖, in place of I0's guess from the sizes of x and f.
 *   <li>I1 probes at the whole of the last α by default, and interpolates even if the probe is above φ(0).
 *   <li>I2 doubles the probe, not the last α.
 *   <li>The result stays within a factor of 1,000 of the probe, and is a tenth of a probe that is not finite.
 *   <li>There is no probe if its value would be lost in rounding, or would cost as much as a gradient.
 * </ul>
 */
final class QuadraticProbe implements InitialStep {
    private static final Parameter<Double> REACH = Parameter.real(
                    "reach", "the step at which f is evaluated, as a multiple of the previous α")
            .byDefault(1.0)
            .above(0);
    /** A predicted decrease below this fraction of |f| would be lost in rounding, so no probe is made. */
    private static final double MIN_RELATIVE_DECREASE = 1e-12;
    /** The result is kept within this factor of the probe. */
    private static final double MAX_STEP_RATIO = 1e3;

    static final Part<InitialStep> PART = Part.of(
                    InitialStep.class,
                    "quadratic-probe",
                    "Evaluates f at one step, called the probe, and tries the minimiser of the interpolating parabola")
            .formula("the minimiser of the parabola through φ(0), φ′(0) and φ(reach·α), starting from a probe at 1/‖g‖")
            .citation("Hager, Zhang 2006")
            .note("It skips the interpolation and tries the probe's α if the change in f would be lost in"
                    + " rounding, or if the objective computes f only together with its gradient.")
            .parameters(REACH)
            .factory(arguments -> new QuadraticProbe(arguments.get(REACH)));

    private final double reach;

    private QuadraticProbe(double reach) {
        this.reach = reach;
    }

    @Override
    public double first(Line line) {
        return refine(line, 1 / line.norm());
    }

    @Override
    public double next(Step step, Line line) {
        return refine(line, reach * step.alpha());
    }

    private static double refine(Line line, double probe) {
        if (!line.hasCheapValue() || -line.slope(0) * probe <= MIN_RELATIVE_DECREASE * Math.abs(line.value(0))) {
            return probe;
        }
        double value = line.value(probe);
        if (!Double.isFinite(value)) {
            return probe / 10;
        }
        double minimiser = Interpolation.parabola(0, line.value(0), line.slope(0), probe, value);
        // I1 if the parabola is convex, and otherwise I2.
        return minimiser > 0
                ? Math.max(probe / MAX_STEP_RATIO, Math.min(minimiser, MAX_STEP_RATIO * probe))
                : 2 * probe;
    }
}
