/** Compiles terms to JVM bytecode. No text of the user's reaches a class: only numbers, and calls from a fixed list. */
@NullMarked
package dev.conjugo.internal.expression.compile;

import org.jspecify.annotations.NullMarked;
