/** Evaluation counts of our methods, scored against the recorded counts of other solvers. */
@NullMarked
package dev.conjugo.internal.benchmarks.evaluations;

import org.jspecify.annotations.NullMarked;
