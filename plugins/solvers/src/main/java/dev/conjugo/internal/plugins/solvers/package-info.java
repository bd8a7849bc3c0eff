/** Limited memory and diagonal preconditioners, of which the default solvers are made. */
@NullMarked
package dev.conjugo.internal.plugins.solvers;

import org.jspecify.annotations.NullMarked;
