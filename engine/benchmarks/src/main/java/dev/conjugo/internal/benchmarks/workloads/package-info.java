/**
 * Objectives from real work, on data generated from fixed seeds. They depend on the API alone. The data come from {@code Random}
 * and {@code StrictMath}, so they are the same on every JVM.
 */
@NullMarked
package dev.conjugo.internal.benchmarks.workloads;

import org.jspecify.annotations.NullMarked;
