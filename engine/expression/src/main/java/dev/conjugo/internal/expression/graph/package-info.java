/** Formulas as a graph of shared scalar terms, and their derivatives.
 *
 * <p>The graph has no branches: both sides of an {@code if} are computed, and one is selected. So any term may be
 * computed early or needlessly, and none may fail. */
@NullMarked
package dev.conjugo.internal.expression.graph;

import org.jspecify.annotations.NullMarked;
