/** Offers directions, restart rules and objectives typed as formulas, which the expression library compiles. */
@NullMarked
package dev.conjugo.internal.plugins.formula;

import org.jspecify.annotations.NullMarked;
