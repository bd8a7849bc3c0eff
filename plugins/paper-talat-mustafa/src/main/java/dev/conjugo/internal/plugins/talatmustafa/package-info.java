/** The TM* method, and the other formulas in its paper's table. */
@NullMarked
package dev.conjugo.internal.plugins.talatmustafa;

import org.jspecify.annotations.NullMarked;
