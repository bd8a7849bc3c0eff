/** Checks the names, types and indices of a syntax tree, and translates it into terms of a graph. */
@NullMarked
package dev.conjugo.internal.expression.semantics;

import org.jspecify.annotations.NullMarked;
