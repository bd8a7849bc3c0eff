package dev.conjugo.internal.core.solve;

import dev.conjugo.api.SplitObjective;

/** The objective as an {@link Algorithm} sees it. */
interface RunObjective extends SplitObjective {
    /** Whether {@link #value} and {@link #gradient} may be called. */
    boolean isSplit();
}
