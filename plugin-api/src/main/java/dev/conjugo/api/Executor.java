package dev.conjugo.api;

import java.io.IOException;
import java.util.function.IntFunction;

/** Decides where and when the runs of a study take place, such as on threads of this process or on other machines. */
@FunctionalInterface
public interface Executor {
    /**
     * Performs and finishes every run of the workload, in any order, and returns when all are finished. The engine
     * calls this once for a study.
     *
     * @throws IOException if the runs cannot go on. The user sees its message, and the finished runs are kept
     * @throws InterruptedException if the thread is interrupted, as by Ctrl-C
     */
    void execute(Workload workload) throws IOException, InterruptedException;

    /**
     * The runs of a study that have no result yet, numbered from 0. The engine implements it, and it is thread-safe.
     */
    interface Workload {
        /** Returns the number of runs to perform. */
        int size();

        /**
         * Performs one run on the calling thread, and returns its record, also if the run fails. Pass that to
         * {@link #finish}.
         */
        RunRecord run(int index);

        /** Stores the record that {@link #run} returned. A second record of the same run is ignored. */
        void finish(int index, RunRecord record);

        /**
         * Returns a thread-safe function that performs the run with a given index in any Java process. Pass its result
         * to {@link #finishPortable}.
         *
         * <p>The function is {@link java.io.Serializable}. It carries the engine, the plugins and the study's files, so
         * send it to each process only once. That process needs only the jar that holds the function's class.
         */
        IntFunction<byte[]> portable() throws IOException;

        /** Stores a result of the {@link #portable} function. A second result for the same run is ignored. */
        void finishPortable(int index, byte[] answer);
    }
}
