package dev.conjugo.internal.plugins.restarts;

import static dev.conjugo.api.Vec.G;
import static dev.conjugo.api.Vec.GP;
import static dev.conjugo.api.Vec.S;

import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.api.PartProvider;
import dev.conjugo.api.RestartRule;
import dev.conjugo.api.Step;
import java.util.List;
import org.pf4j.Extension;

/**
 * Dai and Kou's restart. On a quadratic, CG ends in n steps only if it starts along −g, so this restarts once f has
 * been nearly quadratic for several steps in a row, but was not so ever since the last restart.
 */
@Extension
public final class QuadraticTurn implements PartProvider {
    private static final Parameter<Double> TOLERANCE = Parameter.real(
                    "tolerance", "the largest distance of the ratio from 1 at which a step counts as quadratic")
            .byDefault(1e-8)
            .above(0);
    private static final Parameter<Integer> STEPS = Parameter.integer(
                    "steps", "the number of such steps in a row, or n if that is smaller")
            .byDefault(6)
            .atLeast(1);

    @Override
    public List<Part<?>> parts() {
        return List.of(Part.of(
                        RestartRule.class,
                        "quadratic-turn",
                        "Restarts when f has become nearly quadratic along the last few steps")
                .formula("2(f − fp)/(α(g·d + gp·d)) is near 1 for several steps in a"
                        + " row, but not for all since the last restart")
                .citation("Dai, Kou 2013")
                .parameters(TOLERANCE, STEPS)
                .factory(arguments -> new Rule(arguments.get(TOLERANCE), arguments.get(STEPS))));
    }

    private static final class Rule implements RestartRule {
        private final double tolerance;
        private final int steps;
        private long quadraticSteps;

        Rule(double tolerance, int steps) {
            this.tolerance = tolerance;
            this.steps = steps;
        }

        @Override
        public boolean restart(Step step, Proposal proposal) {
            double ratio = 2 * (step.f() - step.fp()) / (step.dot(G, S) + step.dot(GP, S));
            quadraticSteps = Math.abs(ratio - 1) <= tolerance ? quadraticSteps + 1 : 0;
            return quadraticSteps >= Math.min(steps, step.n()) && quadraticSteps < proposal.stepsSinceRestart();
        }
    }
}
