package dev.conjugo.internal.plugins.bayatisharif;

import static dev.conjugo.api.Vec.S;
import static dev.conjugo.api.Vec.Y;

import dev.conjugo.api.InitialStep;
import dev.conjugo.api.Line;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.api.PartProvider;
import dev.conjugo.api.Step;
import java.util.List;
import org.pf4j.Extension;

/** The paper's scaling (eqs. 18 and 20), as a first trial. */
@Extension
public final class SpectralTrial implements PartProvider {
    private static final Parameter<Double> LEAST =
            Parameter.real("least", "the lower limit on γ").byDefault(0.005).above(0);
    private static final Parameter<Double> MOST =
            Parameter.real("most", "the upper limit on γ").byDefault(200.0).above(0);
    private static final Parameter<Double> F_MIN = Parameter.real(
                    "f-min", "L, a known lower bound on f, which may shorten the trial")
            .optional();

    @Override
    public List<Part<?>> parts() {
        return List.of(Part.of(InitialStep.class, "spectral", "Tries the spectral step γ = s·y / y·y")
                .formula(
                        "γ = s·y / y·y, kept within its limits, and 1 at the start. If f has a known lower bound L, the trial is at most 2(L − f)/φ′(0)")
                .citation(Paper.CITATION)
                .note("The paper multiplies the direction by γ and tries α = 1. Conjugo tries α = γ along the"
                        + " unscaled direction, which visits the same points and gives the paper's rescaled PR and FR"
                        + " (eq. 19, with the previous γ). DY needs no rescaling, so eq. 19c is left out.")
                .note("In the paper's second limit on γ, Conjugo reads \"<\" as a misprint for \">\".")
                .parameters(LEAST, MOST, F_MIN)
                .factory(arguments -> new Rule(
                        arguments.get(LEAST),
                        arguments.get(MOST),
                        arguments.find(F_MIN).orElse(Double.NEGATIVE_INFINITY))));
    }

    private record Rule(double least, double most, double fMin) implements InitialStep {
        Rule {
            if (most < least) {
                throw MOST.refuse("must not be below least (" + least + "), but is " + most);
            }
        }

        @Override
        public double first(Line line) {
            return bounded(1, line);
        }

        @Override
        public double next(Step step, Line line) {
            return bounded(Math.max(least, Math.min(step.dot(S, Y) / step.dot(Y, Y), most)), line);
        }

        private double bounded(double gamma, Line line) {
            double bound = 2 * (fMin - line.value(0)) / line.slope(0);
            return bound > 0 ? Math.min(gamma, bound) : gamma;
        }
    }
}
