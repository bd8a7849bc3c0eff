package dev.conjugo;

/**
 * Observes the progress of a run, and can cancel it. Pass one to {@link Options#listener}. It is called on the thread
 * that started the run.
 */
@FunctionalInterface
public interface Listener {
    /**
     * Receives the starting point, as iteration 0, and the point after each step.
     *
     * @return true to continue, or false to end the run as {@link dev.conjugo.api.Status#CANCELLED}
     */
    boolean proceed(Iterate current);

    /** The current state of a run. It is valid only during the call of {@link Listener#proceed}. */
    interface Iterate {
        /** Returns the number of completed steps. */
        long iteration();

        /** Returns the value of the objective at {@link #x}. */
        double f();

        /** Returns the gradient's norm at {@link #x}, measured as {@link Result#gradientNorm} is. */
        double gradientNorm();

        /** Returns a copy of the current point. */
        double[] x();
    }
}
