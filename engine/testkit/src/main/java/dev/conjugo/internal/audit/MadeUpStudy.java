package dev.conjugo.internal.audit;

import dev.conjugo.api.Report;
import dev.conjugo.api.RunRecord;
import dev.conjugo.api.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Two methods on four cases, with the runs that trip reports up. */
record MadeUpStudy(Path folder) implements Report.Results {
    private static final List<String> LABELS = List.of("a", "b/<&>\"");

    static final List<RunRecord> RUNS = List.of(
            run(0, "both", Status.CONVERGED, 10),
            run(1, "both", Status.CONVERGED, 20),
            run(0, "at-the-start", Status.CONVERGED, 0),
            run(1, "at-the-start", Status.CONVERGED, 0),
            run(0, "neither", Status.ERROR, 0),
            run(1, "neither", Status.ITERATION_LIMIT, 100),
            run(1, "interrupted", Status.CONVERGED, 5));

    private record Labelled(
            String label,
            Optional<String> grid,
            Map<String, String> gridValues,
            String pipeline,
            List<Report.UsedPart> parts)
            implements Report.Method {}

    private record Run(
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
            implements RunRecord {}

    private static RunRecord run(int method, String problem, Status status, long iterations) {
        double f = status == Status.ERROR ? Double.NaN : status == Status.CONVERGED ? 0 : 1;
        return new Run(
                problem + method,
                LABELS.get(method),
                problem,
                "",
                2,
                "standard",
                status,
                iterations,
                2 * iterations + 1,
                iterations + 1,
                0,
                f,
                f,
                1e-6 * iterations,
                "Made up.");
    }

    @Override
    public List<Report.Method> methods() {
        return LABELS.stream()
                .<Report.Method>map(label -> new Labelled(label, Optional.empty(), Map.of(), "made up", List.of()))
                .toList();
    }

    @Override
    public List<Report.UsedPart> problems() {
        return List.of();
    }

    @Override
    public List<RunRecord> runs() {
        return RUNS;
    }

    @Override
    public String function(RunRecord run) {
        return run.problem();
    }

    @Override
    public double perturbation(RunRecord run) {
        return 0;
    }

    @Override
    public String unperturbedStart(RunRecord run) {
        return run.start();
    }

    @Override
    public Optional<Path> trace(RunRecord run) {
        return Optional.empty();
    }

    @Override
    public String stopRule() {
        return "{gradient: 1.0e-6, norm: inf, iterations: 100}";
    }

    @Override
    public boolean hasFairTimes() {
        return false;
    }

    @Override
    public void print(String line) {}
}
