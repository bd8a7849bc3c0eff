/** Reads the element and group functions, which are Fortran, into an expression graph. */
@NullMarked
package dev.conjugo.internal.plugins.sif.function;

import org.jspecify.annotations.NullMarked;
