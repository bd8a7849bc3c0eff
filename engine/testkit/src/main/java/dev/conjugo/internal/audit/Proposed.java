package dev.conjugo.internal.audit;

import dev.conjugo.api.RestartRule;

/** A proposed direction, for a restart rule to judge. */
public record Proposed(double slope, double norm, long stepsSinceRestart) implements RestartRule.Proposal {
    public static Proposed after(long stepsSinceRestart) {
        return new Proposed(-1, 1, stepsSinceRestart);
    }
}
