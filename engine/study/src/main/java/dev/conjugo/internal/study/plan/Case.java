package dev.conjugo.internal.study.plan;

import dev.conjugo.api.Problem;
import dev.conjugo.internal.core.bounds.Bounds;
import dev.conjugo.internal.core.pipeline.ConfiguredPart;
import dev.conjugo.internal.core.solve.PartInstance;
import dev.conjugo.internal.core.solve.Task;
import java.util.List;

/**
 * A problem at one size, from one start.
 *
 * @param label its name in results
 * @param unknowns the names of its n variables, or none
 * @param given what the study adds to the problem's own bounds
 * @param isBounded whether there is any bound, from either
 * @param boundVectors how many vectors of length n the bounds take
 */
public record Case(
        String label,
        ConfiguredPart configured,
        Problem problem,
        ProblemIdentity identity,
        int n,
        List<String> unknowns,
        Start start,
        GivenBounds given,
        boolean isBounded,
        int boundVectors) {
    /** Its cell under {@code parameters} in the results. */
    public String parameters() {
        return identity.parameters();
    }

    Task task() {
        PartInstance<Problem> part =
                new PartInstance<>(problem, label, configured.installed().toString(), true);
        return new Task(part, n, () -> start.point(problem, n, this::bounds), this::bounds);
    }

    /** They are made for each run, as a study may have many cases of a large size. */
    private Bounds bounds() {
        return given.narrow(Bounds.of(problem, n), n, unknowns);
    }
}
