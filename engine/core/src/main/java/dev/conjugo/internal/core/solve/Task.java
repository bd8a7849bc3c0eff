package dev.conjugo.internal.core.solve;

import dev.conjugo.api.Problem;
import dev.conjugo.internal.core.bounds.Bounds;
import dev.conjugo.internal.core.plugin.VariableNames;
import java.util.List;
import java.util.function.Supplier;

/**
 * What a run minimises, and from where.
 *
 * @param start is asked within the run, so that what it throws ends only that run. Its result is copied
 * @param bounds likewise asked within the run
 */
public record Task(PartInstance<Problem> problem, int n, Supplier<double[]> start, Supplier<Bounds> bounds) {
    /** Within the problem's own bounds. */
    public Task(PartInstance<Problem> problem, int n, Supplier<double[]> start) {
        this(problem, n, start, () -> Bounds.of(problem.instance(), n));
    }

    /** The names of some variables, as messages give them. */
    List<String> namesOf(List<Integer> variables) {
        List<String> names =
                variables.isEmpty() ? List.of() : problem.instance().variableNames(n);
        return variables.stream().map(i -> VariableNames.of(i, names)).toList();
    }

    /** The caller's own problem, from its standard start. */
    public static Task of(Problem problem, String name, int n) {
        return new Task(PartInstance.ofCaller(problem, name, name), n, () -> problem.start(n));
    }
}
