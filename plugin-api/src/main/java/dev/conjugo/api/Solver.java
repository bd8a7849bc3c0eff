package dev.conjugo.api;

import java.util.stream.DoubleStream;

/**
 * A whole foreign optimiser, counted and stopped by the engine so that it compares fairly. Switch its own stop tests
 * off: the session throws an unchecked exception, which must pass through, once an evaluated point meets the gradient
 * test or the budget is spent.
 */
@FunctionalInterface
public interface Solver {
    /** Minimises the session's objective from its start. If it returns, the run ends as {@link Status#PRECISION_LIMIT}. */
    void minimize(Session session);

    /** Whether it keeps to {@link Session#lowerBounds} and {@link Session#upperBounds}. If not, a problem with bounds is refused. */
    default boolean acceptsBounds() {
        return false;
    }

    /** One run. Implemented by the engine, which keeps the best point whose value and gradient were both asked for. */
    interface Session extends SplitObjective {
        /** A copy of the start. */
        double[] start();

        /** The least value of each variable, or −∞. Outside the bounds, the session gives NaN and evaluates nothing. */
        default double[] lowerBounds() {
            return DoubleStream.generate(() -> Double.NEGATIVE_INFINITY)
                    .limit(start().length)
                    .toArray();
        }

        /** The greatest value of each variable, or ∞. */
        default double[] upperBounds() {
            return DoubleStream.generate(() -> Double.POSITIVE_INFINITY)
                    .limit(start().length)
                    .toArray();
        }

        /** Counts one finished iteration. */
        void iterated();
    }
}
