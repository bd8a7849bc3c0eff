/** Lower and upper bounds on the variables, as plain data. */
@NullMarked
package dev.conjugo.internal.core.bounds;

import org.jspecify.annotations.NullMarked;
