package dev.conjugo;

/** Follows a run, on the thread that started it. */
@FunctionalInterface
public interface Listener {
    /** Called at the start, as iteration 0, and after each step. Returns false to cancel the run. */
    boolean proceed(Iterate current);

    /** Where a run stands. It is good only during the call. Implemented by the engine. */
    interface Iterate {
        long iteration();

        double f();

        double gradientNorm();

        /** A copy. */
        double[] x();
    }
}
