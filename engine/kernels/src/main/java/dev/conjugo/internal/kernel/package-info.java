/** Fused passes over vectors, whose sums have one fixed order with and without SIMD. */
@NullMarked
package dev.conjugo.internal.kernel;

import org.jspecify.annotations.NullMarked;
