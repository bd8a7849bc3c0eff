/** From a formula's text to its syntax tree. */
@NullMarked
package dev.conjugo.internal.expression.syntax;

import org.jspecify.annotations.NullMarked;
