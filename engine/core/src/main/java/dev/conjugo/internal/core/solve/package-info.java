/** One run. Begin with {@link dev.conjugo.internal.core.solve.Minimizer}, and then read DescentLoop and Termination. */
@NullMarked
package dev.conjugo.internal.core.solve;

import org.jspecify.annotations.NullMarked;
