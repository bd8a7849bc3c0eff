package dev.conjugo.internal.plugins.ismael;

import static dev.conjugo.api.Vec.D;
import static dev.conjugo.api.Vec.G;
import static dev.conjugo.api.Vec.S;
import static dev.conjugo.api.Vec.Y;

import dev.conjugo.api.Arguments;
import dev.conjugo.api.Combination;
import dev.conjugo.api.DirectionRule;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.api.PartProvider;
import dev.conjugo.api.Step;
import dev.conjugo.api.Vec;
import java.util.List;
import org.pf4j.Extension;

/** The directions −θg + βv, which give g·d ≤ −(θ − 1/4) g·g. */
@Extension
public final class SpectralDirections implements PartProvider {
    private static final double MIN_THETA = 0.25;
    private static final Parameter<Double> THETA =
            Parameter.real("theta", "the constant θ").byDefault(1.0).above(MIN_THETA);
    private static final Parameter<String> ALONG =
            Parameter.choice("along", "the vector v in the formula", "s", "d").byDefault("s");
    private static final String BETA = "beta = dot(g, g)/tau*(1 - dot(g, v)/tau); v = s; " + IidukaNarushima.TAU;

    @Override
    public List<Part<?>> parts() {
        return List.of(
                declare("sah-1", "Ismael's first spectral method, with a constant θ")
                        .formula("-theta*g + beta*v where " + BETA)
                        .note(
                                "The paper gives only two lower bounds for θ, β g·v / g·g and 1/4. The first never exceeds"
                                        + " 1/4, so Conjugo uses a constant θ. The default of 1 is Conjugo's choice.")
                        .factory(arguments -> new Rule(arguments, false)),
                declare("sah-2", "Ismael's second spectral method, with θ from a conjugacy condition")
                        .formula("-if(q > 1/4, q, theta)*g + beta*v where q = (beta*dot(v, y) + dot(g, s))/dot(g, y); "
                                + BETA)
                        .note("The paper's eq. 21 is garbled, so Conjugo uses eq. 20. It is Conjugo's choice to"
                                + " use the constant theta when q ≤ 1/4, and to make its default 1.")
                        .factory(arguments -> new Rule(arguments, true)));
    }

    private static Part.Builder<DirectionRule> declare(String name, String summary) {
        return Part.of(DirectionRule.class, name, summary)
                .citation(
                        "Ismael 2018: A New Globally Convergent of Spectral Hideaki-Yasushi Type Conjugate Gradient Method")
                .note("It restarts along −θg.")
                .note("'along: d' sets v = d in both β and the direction. This variant is not in"
                        + " the paper, whose eq. 16 has d only in the direction. Only in this variant"
                        + " is the factor in β's brackets dimensionless.")
                .parameters(THETA, ALONG);
    }

    private record Rule(double constantTheta, Vec v, boolean adaptsTheta) implements DirectionRule {
        Rule(Arguments arguments, boolean adaptsTheta) {
            this(arguments.get(THETA), arguments.get(ALONG).equals("d") ? D : S, adaptsTheta);
        }

        @Override
        public void next(Step step, Combination direction) {
            direction.add(-theta(step), G).add(beta(step), v);
        }

        @Override
        public void restart(Step step, Combination direction) {
            direction.add(-theta(step), G);
        }

        private double beta(Step step) {
            double tau = IidukaNarushima.tau(step);
            return step.dot(G, G) / tau * (1 - step.dot(G, v) / tau);
        }

        private double theta(Step step) {
            if (!adaptsTheta) {
                return constantTheta;
            }
            double theta = (beta(step) * step.dot(v, Y) + step.dot(G, S)) / step.dot(G, Y);
            return theta > MIN_THETA ? theta : constantTheta;
        }
    }
}
