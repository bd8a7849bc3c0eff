package dev.conjugo.internal.core.solve;

import dev.conjugo.api.Problem;
import java.util.function.Supplier;

/**
 * What a run minimises, and from where.
 *
 * @param start is asked within the run, so that what it throws ends only that run. Its result is copied
 */
public record Task(PartInstance<Problem> problem, int n, Supplier<double[]> start, FeasibleSet feasibleSet) {
    public Task(PartInstance<Problem> problem, int n, Supplier<double[]> start) {
        this(problem, n, start, FeasibleSet.UNCONSTRAINED);
    }

    /** The caller's own problem, from its standard start. */
    public static Task of(Problem problem, String name, int n) {
        return new Task(PartInstance.ofCaller(problem, name, name), n, () -> problem.start(n));
    }
}
