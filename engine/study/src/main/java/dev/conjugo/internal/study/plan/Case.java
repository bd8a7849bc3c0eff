package dev.conjugo.internal.study.plan;

import dev.conjugo.api.Objective;
import dev.conjugo.api.Problem;
import dev.conjugo.api.Sizes;
import dev.conjugo.api.Workers;
import dev.conjugo.internal.core.pipeline.Choice;
import dev.conjugo.internal.core.solve.Stage;

/**
 * A problem at one size, from one start.
 *
 * @param label its name in results
 */
public record Case(String label, Choice choice, Problem problem, ProblemIdentity identity, int n, Start start) {
    /** The column of that name. */
    public String parameters() {
        return identity.parameters();
    }

    /** The problem as the engine sees it: with this case's start. */
    Stage<Problem> stage() {
        Problem started = new Problem() {
            @Override
            public Sizes sizes() {
                return problem.sizes();
            }

            @Override
            public double[] start(int size) {
                if (start.isStandard()) {
                    return problem.start(size);
                }
                double[] x = start.point(problem, size);
                problem.adjustStart(x);
                return x;
            }

            @Override
            public Objective objective(int size) {
                return problem.objective(size);
            }

            @Override
            public Objective objective(int size, Workers workers) {
                return problem.objective(size, workers);
            }
        };
        return new Stage<>(started, label, choice.installed().toString());
    }
}
