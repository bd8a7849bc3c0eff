package dev.conjugo.api;

import java.io.IOException;
import java.util.function.IntFunction;

/** Decides where and when a study's runs take place: on threads of this process, or on other machines. */
@FunctionalInterface
public interface Executor {
    /**
     * Finishes every run, in any order, and returns when all are finished. It is called once for a study.
     *
     * @throws IOException if the runs cannot go on. The user sees its message, and the finished runs are kept
     * @throws InterruptedException if the thread is interrupted, as by Ctrl-C
     */
    void execute(Workload workload) throws IOException, InterruptedException;

    /** The runs that a study still lacks, numbered from 0. Thread-safe, and implemented by the engine. */
    interface Workload {
        /** The number of runs. */
        int size();

        /** Makes one run on the calling thread. A run that fails gives a record too. */
        RunRecord run(int index);

        /** Stores what {@link #run} gave. A second record of the same run is ignored. */
        void finish(int index, RunRecord record);

        /**
         * A thread-safe function that makes the run of an index in any Java process. It is {@link java.io.Serializable},
         * and carries the engine, the plugins and the study's files, so send it to each process once. That process
         * needs only the jar that holds the function's class.
         */
        IntFunction<byte[]> portable() throws IOException;

        /** Stores what the {@link #portable} function gave. A second answer for the same run is ignored. */
        void finishPortable(int index, byte[] answer);
    }
}
