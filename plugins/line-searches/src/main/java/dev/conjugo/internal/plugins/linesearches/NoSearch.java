package dev.conjugo.internal.plugins.linesearches;

import dev.conjugo.api.Line;
import dev.conjugo.api.LineSearch;
import dev.conjugo.api.Part;

/** For the methods that compute their step from a formula. */
final class NoSearch implements LineSearch {
    private static final int MOST_TRIALS = 100;

    static final Part<LineSearch> PART = Part.of(
                    LineSearch.class, "none", "No line search: the first trial is taken as the step")
            .note("Each iteration evaluates f and its gradient once. Nothing prevents f"
                    + " from rising, so a run may end with the status diverged.")
            .note("If f or its gradient is not finite at the trial, the step is halved until both are finite.")
            .fallback()
            .stateless(new NoSearch());

    private NoSearch() {}

    @Override
    public double search(Line line, double firstTrial) {
        double alpha = firstTrial;
        for (int count = 0; count < MOST_TRIALS && alpha > 0; count++, alpha /= 2) {
            if (Double.isFinite(line.valueAndSlope(alpha))) {
                return alpha;
            }
        }
        return Double.NaN;
    }
}
