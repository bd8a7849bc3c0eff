package dev.conjugo.internal.study.file;

import dev.conjugo.api.Problem;
import dev.conjugo.internal.core.bounds.Bounds;
import dev.conjugo.internal.core.bounds.FixedVariables;
import dev.conjugo.internal.core.pipeline.BoundSide;
import dev.conjugo.internal.core.plugin.VariableNames;
import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.kernel.BoundVector;
import dev.conjugo.internal.study.plan.BoundPattern;
import dev.conjugo.internal.study.plan.GivenBounds;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Checks an entry's bounds against one problem at one size, so that no run has to refuse them.
 *
 * @param label the problem's name in results
 * @param unknowns the names of its variables, or none
 */
record BoundsCheck(
        String label, Problem problem, int n, List<String> unknowns, GivenBounds given, BoundsReader reader) {
    /** Returns the bounds that its runs keep to. */
    Bounds against(Bounds own) {
        if (given.isNone()) {
            return own;
        }
        for (int i = 0; i < n; i++) {
            if (given.lower().get(i) > given.upper().get(i)) {
                throw error(
                        given.lower(),
                        i,
                        "is above its upper bound, "
                                + BoundSide.format(given.upper().get(i)));
            }
            requireOverlap(i, own.lower().get(i), own.upper().get(i));
        }
        Bounds narrowed = given.narrow(own, n, unknowns);
        requireFixedVariablesInside(narrowed);
        warnIfOverruled(given.lower(), narrowed.lower());
        warnIfOverruled(given.upper(), narrowed.upper());
        return narrowed;
    }

    private void warnIfOverruled(BoundPattern pattern, BoundVector kept) {
        if (IntStream.range(0, n).anyMatch(i -> Double.isFinite(pattern.get(i)) && pattern.get(i) != kept.get(i))) {
            reader.written(pattern.side())
                    .orElseThrow()
                    .place()
                    .warn("where a problem's own " + pattern.side().key()
                            + " bound is tighter than this one, its own holds");
        }
    }

    private void requireOverlap(int i, double ownLower, double ownUpper) {
        if (given.lower().get(i) > ownUpper) {
            throw error(
                    given.lower(),
                    i,
                    "is above " + BoundSide.format(ownUpper) + ", the most that " + label + " allows");
        }
        if (given.upper().get(i) < ownLower) {
            throw error(
                    given.upper(),
                    i,
                    "is below " + BoundSide.format(ownLower) + ", the least that " + label + " allows");
        }
    }

    private void requireFixedVariablesInside(Bounds bounds) {
        double[] fixed = FixedVariables.of(problem, bounds.project(new double[n]));
        for (int i = 0; i < n; i++) {
            if (!Double.isNaN(fixed[i])) {
                requireOverlap(i, fixed[i], fixed[i]);
            }
        }
    }

    private InputException error(BoundPattern pattern, int i, String fault) {
        Node written = reader.written(pattern.side()).orElseThrow();
        Node entry = written instanceof Node.Mapping map && !unknowns.isEmpty()
                ? map.find(unknowns.get(i)).orElse(written)
                : written.list().get(i % written.list().size());
        return entry.error("the " + pattern.side().key() + " bound of "
                + VariableNames.of(i, unknowns) + ", "
                + BoundSide.format(pattern.get(i)) + ", " + fault);
    }
}
