package dev.conjugo.api;

/**
 * A whole foreign optimiser, counted and stopped by the engine so that it compares fairly. Switch its own stop tests
 * off: the session throws an unchecked exception, which must pass through, once an evaluated point meets the gradient
 * test or the budget is spent.
 */
@FunctionalInterface
public interface Solver {
    /** Minimises the session's objective from its start. If it returns, the run ends as {@link Status#PRECISION_LIMIT}. */
    void minimize(Session session);

    /** One run. Implemented by the engine, which keeps the best point whose value and gradient were both asked for. */
    interface Session extends SplitObjective {
        /** A copy of the start. */
        double[] start();

        /** Counts one finished iteration. */
        void iterated();
    }
}
