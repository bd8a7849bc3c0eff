package dev.conjugo.internal.study.results;

import dev.conjugo.api.RunRecord;
import dev.conjugo.api.Status;
import dev.conjugo.internal.core.solve.Outcome;
import dev.conjugo.internal.core.solve.Progress;
import dev.conjugo.internal.study.plan.Case;
import dev.conjugo.internal.study.plan.Run;
import java.util.List;

/** A finished run, without its point. */
public record Row(
        String runId,
        String method,
        String problem,
        String parameters,
        int n,
        String start,
        Status status,
        long iterations,
        long valueEvaluations,
        long gradientEvaluations,
        long restarts,
        double f,
        double gradientNorm,
        double seconds,
        String message)
        implements RunRecord {
    /** What the runs of all methods on one case have in common. */
    public static List<Object> caseOf(RunRecord run) {
        return List.of(run.problem(), run.parameters(), run.n(), run.start());
    }

    public static Row of(Run run, Outcome outcome, double seconds) {
        Case target = run.target();
        Progress last = outcome.progress();
        return new Row(
                run.id(),
                run.method(),
                target.label(),
                target.parameters(),
                target.n(),
                target.start().label(),
                outcome.status(),
                last.iterations,
                last.valueEvaluations,
                last.gradientEvaluations,
                last.restarts,
                last.f,
                last.gradientNorm,
                seconds,
                outcome.message());
    }
}
