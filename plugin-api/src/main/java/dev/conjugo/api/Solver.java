package dev.conjugo.api;

import java.util.stream.DoubleStream;

/**
 * An optimiser with its own loop, such as one from another library. The engine counts its evaluations and stops it by
 * the run's stop rule, so that it can be compared fairly with other methods.
 *
 * <p>Switch the optimiser's own stopping tests off. The session throws an unchecked exception once an evaluated point
 * meets the gradient test, or the run reaches a limit. The solver must not catch that exception.
 */
@FunctionalInterface
public interface Solver {
    /**
     * Minimises the session's objective from {@link Session#start}. If this method returns before the session has
     * stopped it, the run ends as {@link Status#PRECISION_LIMIT}.
     */
    void minimize(Session session);

    /**
     * Returns whether it respects {@link Session#lowerBounds} and {@link Session#upperBounds}. If not, as by default,
     * Conjugo refuses to run it on a problem with bounds.
     *
     * @since 0.2
     */
    default boolean acceptsBounds() {
        return false;
    }

    /**
     * The objective and the start of one run. The engine implements it, and keeps the best point at which the solver
     * asked for both the value and the gradient. It is not thread-safe.
     */
    interface Session extends SplitObjective {
        /** Returns a copy of the starting point. */
        double[] start();

        /**
         * Returns a new array with the lower bound of each variable, or −∞ where there is none. Outside the bounds, the
         * session returns NaN without evaluating the objective.
         *
         * @since 0.2
         */
        default double[] lowerBounds() {
            return DoubleStream.generate(() -> Double.NEGATIVE_INFINITY)
                    .limit(start().length)
                    .toArray();
        }

        /**
         * Returns a new array with the upper bound of each variable, or ∞ where there is none.
         *
         * @since 0.2
         */
        default double[] upperBounds() {
            return DoubleStream.generate(() -> Double.POSITIVE_INFINITY)
                    .limit(start().length)
                    .toArray();
        }

        /** Counts one iteration. The solver must call this after each of its iterations. */
        void iterated();
    }
}
