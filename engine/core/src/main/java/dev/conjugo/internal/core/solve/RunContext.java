package dev.conjugo.internal.core.solve;

import dev.conjugo.internal.core.bounds.Bounds;
import dev.conjugo.internal.kernel.Kernels;

/** What the classes of one run share, whichever {@link Algorithm} it uses. */
record RunContext(
        RunObjective objective,
        FeasibleSet feasibleSet,
        Progress progress,
        Termination termination,
        ErrorAttribution attribution,
        Kernels kernels,
        boolean guardsFirstStep) {

    Bounds bounds() {
        return feasibleSet.bounds();
    }
}
