package dev.conjugo.api;

import java.util.function.IntConsumer;

/** The threads of one run. Implemented by the engine. */
@FunctionalInterface
public interface Workers {
    /**
     * Does the tasks from 0 to count − 1, in any order and perhaps at once, and returns when all are done. To get the
     * same bits for any number of threads, let neither the tasks nor the order of adding their results depend on it.
     */
    void forEach(int count, IntConsumer task);
}
