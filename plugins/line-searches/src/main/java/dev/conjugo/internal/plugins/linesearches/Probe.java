package dev.conjugo.internal.plugins.linesearches;

import static dev.conjugo.api.Vec.G;
import static dev.conjugo.api.Vec.GP;
import static dev.conjugo.api.Vec.S;

import dev.conjugo.api.Arguments;
import dev.conjugo.api.InitialStep;
import dev.conjugo.api.Interpolation;
import dev.conjugo.api.Line;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.api.Step;
import java.util.Locale;

/**
 * Evaluates f alone at a few trial steps, the probes, and interpolates, so that the first gradient is usually taken at
 * an acceptable step. It stops when the interpolated minimiser is near the best probe.
 *
 * <p>Most objectives compute their value again with the gradient. So a probe that is kept adds nothing to the counts,
 * but does take time. The parameters {@code reach} and {@code skip} leave out probes that would most likely be kept.
 */
final class Probe implements InitialStep {
    /** A predicted decrease below this fraction of |f| would be lost in rounding, so values are not probed. */
    private static final double MIN_RELATIVE_DECREASE = 1e-12;

    /** The first iteration has no earlier step to set its scale, so it may use a tighter tolerance and more probes. */
    private static final double FIRST_TOLERANCE = 0.3;

    private static final int FIRST_PROBES = 6;

    /** f counts as quadratic if the trapezium rule on the slopes gives its last change to this relative error. */
    private static final double QUADRATIC_TOLERANCE = 1e-4;

    private static final Parameter<String> GUESS = Parameter.choice(
                    "guess",
                    "where the first probe is: at α = 1, at the previous α, or at a"
                            + " running geometric mean of the estimated exact steps",
                    "unit",
                    "previous",
                    "mean")
            .byDefault("previous");
    private static final Parameter<Double> TOLERANCE = Parameter.real(
                    "tolerance",
                    "probing ends when the interpolated minimiser is within a factor of 1 + tolerance of the best probe")
            .byDefault(0.3)
            .atLeast(0);
    private static final Parameter<Boolean> CONJUGATE = Parameter.flag(
                    "conjugate",
                    "whether to aim at exact steps, as CG needs, by a tighter tolerance where f is"
                            + " quadratic and by using a slope where values cannot be used")
            .byDefault(true);
    private static final Parameter<Integer> PROBES = Parameter.integer(
                    "probes", "the largest number of probes in an iteration, though the first iteration may use 6")
            .byDefault(4)
            .atLeast(1)
            .atMost(100);

    // These two declare no default, which would change the ids of runs that were stored without them.
    private static final Parameter<Double> REACH = Parameter.real(
                    "reach",
                    "an interpolated minimiser within a factor of 1 + reach of the last"
                            + " probe is taken without evaluating f there; by default 0")
            .optional()
            .atLeast(0);
    private static final Parameter<Double> SKIP = Parameter.real(
                    "skip",
                    "probing is skipped while the last three guesses were within a"
                            + " factor of 1 + skip of the exact steps; by default 0")
            .optional()
            .atLeast(0);

    static final Part<InitialStep> PART = Part.of(
                    InitialStep.class,
                    "probe",
                    "Evaluates f alone at a few trial steps, called probes, and interpolates")
            .formula("the minimiser of a parabola, a cubic or a power law through φ(0), φ′(0) and the probes")
            .note("The aim is that the first gradient is usually taken at an acceptable step. A"
                    + " probe that becomes the first trial is not counted as an extra evaluation,"
                    + " because the line search needs that value anyway.")
            .note("Values of f cannot be used if their change would be lost in rounding, or if"
                    + " the objective computes f only together with its gradient.")
            .parameters(GUESS, TOLERANCE, CONJUGATE, PROBES, REACH, SKIP)
            .factory(Probe::new);

    /** The tolerance on a quadratic, where conjugacy depends on nearly exact steps. */
    private static final double EXACT_STEP_TOLERANCE = 1e-3;

    private final StepGuess guesses;
    private final double reach;
    private final double tolerance;
    private final boolean conjugate;
    private final int probes;
    private final ValueInterpolation model;

    private Probe(Arguments arguments) {
        guesses = new StepGuess(
                StepGuess.Rule.valueOf(arguments.get(GUESS).toUpperCase(Locale.ROOT)),
                arguments.find(SKIP).orElse(0.0));
        reach = arguments.find(REACH).orElse(0.0);
        tolerance = arguments.get(TOLERANCE);
        conjugate = arguments.get(CONJUGATE);
        probes = arguments.get(PROBES);
        model = new ValueInterpolation(Math.max(probes, FIRST_PROBES));
    }

    @Override
    public double first(Line line) {
        return refine(line, 1 / line.norm(), Math.min(tolerance, FIRST_TOLERANCE), Math.max(probes, FIRST_PROBES), 0);
    }

    @Override
    public double next(Step step, Line line) {
        double guess = guesses.next(step);
        if (conjugate && isQuadratic(step)) {
            return refine(line, guess, Math.min(tolerance, EXACT_STEP_TOLERANCE), probes, reach);
        }
        return guesses.isReliable() ? guess : refine(line, guess, tolerance, probes, reach);
    }

    private static boolean isQuadratic(Step step) {
        double trapezium = (step.dot(G, S) + step.dot(GP, S)) / 2;
        return !(Math.abs(step.f() - step.fp() - trapezium)
                > QUADRATIC_TOLERANCE * Math.abs(trapezium) + MIN_RELATIVE_DECREASE * Math.abs(step.f()));
    }

    private double refine(Line line, double guess, double stepTolerance, int maxProbes, double modelReach) {
        if (!line.hasCheapValue() || -line.slope(0) * guess <= MIN_RELATIVE_DECREASE * Math.abs(line.value(0))) {
            return conjugate ? refineFromSlope(line, guess, stepTolerance) : guess;
        }
        model.begin(line.slope(0));
        double alpha = guess;
        for (int count = 0; count < maxProbes; count++) {
            double next = model.add(alpha, line.value(alpha) - line.value(0));
            if (isWithin(
                    next,
                    model.best(),
                    count == 0 ? stepTolerance : Math.max(stepTolerance, Math.min(tolerance, FIRST_TOLERANCE)))) {
                return model.best() == alpha ? alpha : next;
            }
            if (isWithin(next, alpha, modelReach)) {
                return next;
            }
            alpha = next;
        }
        return alpha;
    }

    /** One secant or cubic step from the slope at the guess, for when values alone are too costly or too inexact. */
    private static double refineFromSlope(Line line, double guess, double stepTolerance) {
        double slope = line.slope(guess);
        double next = Interpolation.secant(0, line.slope(0), guess, slope);
        double valueChange = line.hasCheapValue() ? 0 : line.value(guess) - line.value(0);
        if (Math.abs(valueChange) > 1e3 * MIN_RELATIVE_DECREASE * Math.abs(line.value(0))) {
            next = Interpolation.cubic(0, 0, line.slope(0), guess, valueChange, slope);
        }
        return next > 0 && !isWithin(next, guess, stepTolerance)
                ? ValueInterpolation.limitStepRatio(next, guess)
                : guess;
    }

    private static boolean isWithin(double one, double other, double tolerance) {
        return Math.max(one / other, other / one) <= 1 + tolerance;
    }
}
