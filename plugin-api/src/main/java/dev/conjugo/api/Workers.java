package dev.conjugo.api;

import java.util.function.IntConsumer;

/**
 * The threads of one run, among which an objective can divide its work. The engine implements it, and passes it to
 * {@link Problem#objective(int, Workers)}.
 */
@FunctionalInterface
public interface Workers {
    /**
     * Runs the task for each index from 0 to count − 1, in any order and perhaps concurrently, and returns when all are
     * done. To get identical results for any number of threads, divide the work into a fixed number of tasks, and add
     * their results in a fixed order.
     */
    void forEach(int count, IntConsumer task);
}
