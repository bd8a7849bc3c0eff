package dev.conjugo.internal.plugins.linesearches;

import static dev.conjugo.api.Vec.GP;
import static dev.conjugo.api.Vec.S;

import dev.conjugo.api.InitialStep;
import dev.conjugo.api.Line;
import dev.conjugo.api.Part;
import dev.conjugo.api.PartProvider;
import dev.conjugo.api.Step;
import java.util.List;
import org.pf4j.Extension;

/** Offers the standard rules for the initial step length, which is the first trial of a line search. */
@Extension
public final class InitialSteps implements PartProvider {
    private static final String AT_START = "In the first iteration it tries α = 1/‖g‖.";

    @Override
    public List<Part<?>> parts() {
        return List.of(
                Part.of(InitialStep.class, "unit", "Always tries α = 1")
                        .formula("1")
                        .stateless(new Unit()),
                Part.of(InitialStep.class, "previous", "Tries the α that the previous search accepted")
                        .formula("alpha")
                        .note(AT_START)
                        .stateless((step, line) -> step.alpha()),
                Part.of(InitialStep.class, "shanno-phua", "Tries a step of the same length as the previous step")
                        .formula("norm(s)/norm(dnew)")
                        .note(AT_START)
                        .citation("Shanno, Phua 1980")
                        .stateless((step, line) -> step.norm(S) / line.norm()),
                Part.of(
                                InitialStep.class,
                                "slope-ratio",
                                "Assumes the same first-order decrease in f as in the previous step")
                        .formula("dot(gp, s)/dot(g, dnew)")
                        .note(AT_START)
                        .stateless((step, line) -> step.dot(GP, S) / line.slope(0)),
                QuadraticProbe.PART,
                Probe.PART);
    }

    private static final class Unit implements InitialStep {
        @Override
        public double first(Line line) {
            return 1;
        }

        @Override
        public double next(Step step, Line line) {
            return 1;
        }
    }
}
