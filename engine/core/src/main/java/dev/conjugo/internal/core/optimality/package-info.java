/**
 * The tests behind {@code gradient: auto}, of whether a point is a minimum in the problem's own units. {@code HessianCheck}
 * serves few variables, and {@code SampledCheck} many. Each returns a {@code Finding}, and neither ends a run.
 */
@NullMarked
package dev.conjugo.internal.core.optimality;

import org.jspecify.annotations.NullMarked;
