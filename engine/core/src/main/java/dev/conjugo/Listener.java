package dev.conjugo;

/** Follows a run, on the thread that started it. */
@FunctionalInterface
public interface Listener {
    /** Called at the start, as iteration 0, and after each step. Returns false to cancel the run. */
    boolean proceed(Iterate current);

    /** Where a run stands. It is good only during the call. Implemented by the engine. */
    interface Iterate {
        /** The finished steps. */
        long iteration();

        /** The value at {@link #x}. */
        double f();

        /** In the norm of the gradient test. */
        double gradientNorm();

        /** A copy of the current point. */
        double[] x();
    }
}
