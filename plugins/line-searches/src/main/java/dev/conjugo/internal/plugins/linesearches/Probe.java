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

/** Spends values, which cost less than gradients, until a model of the line says that the latest is near its minimiser. */
final class Probe implements InitialStep {
    /** A probe tells nothing if the decrease it predicts is this small a share of f. */
    private static final double LEAST_RESOLVED = 1e-12;

    /** The first guess knows nothing of the problem's scale, so it gets more care. */
    private static final double FIRST_TOLERANCE = 0.3;

    private static final int FIRST_PROBES = 6;

    /** How well the trapezium rule must give the last step's fall for the function to count as quadratic. */
    private static final double QUADRATIC = 1e-4;

    private static final Parameter<String> GUESS = Parameter.choice(
                    "guess", "where to probe first: at 1, or at the last α", "unit", "previous")
            .byDefault("previous");
    private static final Parameter<Double> TOLERANCE = Parameter.real(
                    "tolerance", "a probe is kept if the model's minimiser is within a factor of 1 + tolerance")
            .byDefault(0.3)
            .atLeast(0);
    private static final Parameter<Boolean> CONJUGATE = Parameter.flag(
                    "conjugate",
                    "aim at exact steps, as CG needs: on quadratics, and by slopes where values will not serve")
            .byDefault(true);
    private static final Parameter<Integer> PROBES = Parameter.integer("probes", "the most values spent on one line")
            .byDefault(4)
            .atLeast(1)
            .atMost(100);

    static final Part<InitialStep> PART = Part.of(
                    InitialStep.class, "probe", "Probe values while that pays, before the first gradient")
            .formula("the minimiser of a parabola, a cubic or a power law through φ(0), φ′(0) and the probes")
            .note("A probe that is kept is free, as the search needs that value anyway.")
            .note(
                    "Values will not serve once they stop changing, or if the objective gives them only with the gradient.")
            .parameters(GUESS, TOLERANCE, CONJUGATE, PROBES)
            .factory(Probe::new);

    private static final double EXACT = 1e-3;

    private final boolean guessesUnit;
    private final double tolerance;
    private final boolean conjugate;
    private final int probes;
    private final ValueModel model;

    private Probe(Arguments arguments) {
        guessesUnit = arguments.get(GUESS).equals("unit");
        tolerance = arguments.get(TOLERANCE);
        conjugate = arguments.get(CONJUGATE);
        probes = arguments.get(PROBES);
        model = new ValueModel(Math.max(probes, FIRST_PROBES));
    }

    @Override
    public double first(Line line) {
        return refine(line, 1 / line.norm(), Math.min(tolerance, FIRST_TOLERANCE), Math.max(probes, FIRST_PROBES));
    }

    @Override
    public double next(Step step, Line line) {
        double trapezium = (step.dot(G, S) + step.dot(GP, S)) / 2;
        boolean quadratic = !(Math.abs(step.f() - step.fp() - trapezium)
                > QUADRATIC * Math.abs(trapezium) + LEAST_RESOLVED * Math.abs(step.f()));
        return refine(
                line,
                guessesUnit ? 1 : step.alpha(),
                conjugate && quadratic ? Math.min(tolerance, EXACT) : tolerance,
                probes);
    }

    private double refine(Line line, double guess, double near, int most) {
        if (!line.hasCheapValue() || -line.slope(0) * guess <= LEAST_RESOLVED * Math.abs(line.value(0))) {
            return conjugate ? bySlope(line, guess, near) : guess;
        }
        model.begin(line.slope(0));
        double alpha = guess;
        for (int count = 0; count < most; count++) {
            double next = model.add(alpha, line.value(alpha) - line.value(0));
            if (isWithin(
                    next, model.best(), count == 0 ? near : Math.max(near, Math.min(tolerance, FIRST_TOLERANCE)))) {
                return model.best() == alpha ? alpha : next;
            }
            alpha = next;
        }
        return alpha;
    }

    private static double bySlope(Line line, double guess, double near) {
        double slope = line.slope(guess);
        double next = Interpolation.secant(0, line.slope(0), guess, slope);
        double rise = line.hasCheapValue() ? 0 : line.value(guess) - line.value(0);
        if (Math.abs(rise) > 1e3 * LEAST_RESOLVED * Math.abs(line.value(0))) {
            next = Interpolation.cubic(0, 0, line.slope(0), guess, rise, slope);
        }
        return next > 0 && !isWithin(next, guess, near) ? ValueModel.trusted(next, guess) : guess;
    }

    private static boolean isWithin(double one, double other, double tolerance) {
        return Math.max(one / other, other / one) <= 1 + tolerance;
    }
}
