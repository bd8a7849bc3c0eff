/** Minimises a function from a Java program. Begin at {@link dev.conjugo.Conjugo}. */
@NullMarked
package dev.conjugo;

import org.jspecify.annotations.NullMarked;
