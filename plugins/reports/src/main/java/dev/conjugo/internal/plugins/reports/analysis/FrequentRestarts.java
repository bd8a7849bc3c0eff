package dev.conjugo.internal.plugins.reports.analysis;

import dev.conjugo.api.RunRecord;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds runs that restarted at nearly every step. They measure the restart direction, usually −g, and not the method's own. */
final class FrequentRestarts {
    private static final int FEWEST_ITERATIONS = 20;
    private static final int LEAST_PERCENT = 90;

    private FrequentRestarts() {}

    /** Empty if the method has no such run. Failed runs count too, as the restarts may be why they failed. */
    static Optional<String> describe(Outcomes outcomes, int method) {
        List<RunRecord> longRuns = outcomes.cases().stream()
                .flatMap(each -> each.run(method).stream())
                .filter(run -> run.iterations() >= FEWEST_ITERATIONS)
                .toList();
        List<RunRecord> restarting = longRuns.stream()
                .filter(run -> 100 * run.restarts() >= LEAST_PERCENT * run.iterations())
                .toList();
        if (restarting.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "%s restarts at nearly every step in %d of %d runs of %d iterations or more (%,d restarts in %,d steps), so there it hardly uses its own direction.",
                outcomes.methods().get(method),
                restarting.size(),
                longRuns.size(),
                FEWEST_ITERATIONS,
                restarting.stream().mapToLong(RunRecord::restarts).sum(),
                restarting.stream().mapToLong(RunRecord::iterations).sum()));
    }
}
