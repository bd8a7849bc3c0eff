/** Gives a syntax tree its meaning as terms, and checks its names, types and indices. */
@NullMarked
package dev.conjugo.internal.expression.semantics;

import org.jspecify.annotations.NullMarked;
