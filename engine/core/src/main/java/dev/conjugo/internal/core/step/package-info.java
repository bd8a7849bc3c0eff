/** The step just taken as plugins see it: its inner products, its vectors, and combinations of them. */
@NullMarked
package dev.conjugo.internal.core.step;

import org.jspecify.annotations.NullMarked;
