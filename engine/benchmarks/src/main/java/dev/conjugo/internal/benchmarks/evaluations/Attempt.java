package dev.conjugo.internal.benchmarks.evaluations;

import dev.conjugo.api.Status;
import dev.conjugo.internal.core.solve.Outcome;
import dev.conjugo.internal.core.solve.Progress;

/**
 * What one solver did on one case.
 *
 * @param cost values + 2·gradients
 */
record Attempt(boolean isSolved, long cost) {
    // The rule under which the peers' counts were recorded.
    static final double TOLERANCE = 1e-6;
    static final int BUDGET = 10_000;
    static final int BUDGET_PER_VARIABLE = 20;

    /** Applies the rule again, so that the score does not rest on the engine's word alone. */
    static Attempt of(Outcome outcome, int n) {
        Progress end = outcome.progress();
        long cost = cost(end.valueEvaluations, end.gradientEvaluations);
        return new Attempt(
                outcome.status() == Status.CONVERGED
                        && end.gradientNorm <= TOLERANCE
                        && cost <= BUDGET + (long) BUDGET_PER_VARIABLE * n,
                cost);
    }

    static long cost(long values, long gradients) {
        return values + 2 * gradients;
    }
}
