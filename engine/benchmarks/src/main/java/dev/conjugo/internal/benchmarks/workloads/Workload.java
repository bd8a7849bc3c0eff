package dev.conjugo.internal.benchmarks.workloads;

import dev.conjugo.api.SplitObjective;

/**
 * A function to minimise, and from where.
 *
 * @param objective allocates nothing. It keeps work arrays, so only one thread may call it at a time
 * @param start must not be changed
 * @param tolerance on the largest entry of the gradient
 */
@SuppressWarnings("ArrayRecordComponent") // The engine copies it.
public record Workload(String name, SplitObjective objective, double[] start, double tolerance) {
    public int n() {
        return start.length;
    }
}
