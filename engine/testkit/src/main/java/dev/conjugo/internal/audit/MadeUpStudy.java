package dev.conjugo.internal.audit;

import static java.util.Objects.requireNonNull;

import dev.conjugo.api.Kind;
import dev.conjugo.api.Part;
import dev.conjugo.api.Report;
import dev.conjugo.api.RunRecord;
import dev.conjugo.api.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The results of a study that never ran, built case by case to test a report or an executor. */
public final class MadeUpStudy implements Report.Results {
    private static final String STANDARD = "standard";
    private static final Pattern CELL = Pattern.compile("(?<failed>F)?(?<cost>\\d*)(r(?<restarts>\\d+))?(@(?<f>.+))?");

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

    /** A label such as "G(t=1)" is a point of the grid G. */
    private record MadeUpMethod(String label, String pipeline, List<Report.UsedPart> parts) implements Report.Method {
        @Override
        public Optional<String> grid() {
            return Optional.of(label)
                    .filter(text -> text.matches(".+\\(.+=.+\\)"))
                    .map(text -> text.substring(0, text.indexOf('(')));
        }

        @Override
        public Map<String, String> gridValues() {
            Map<String, String> values = new LinkedHashMap<>();
            Pattern.compile("(\\w+)=([^,)]+)")
                    .matcher(label)
                    .results()
                    .forEach(pair -> values.put(pair.group(1), pair.group(2)));
            return values;
        }
    }

    private record MadeUpPart(
            Kind kind, String name, Map<String, String> arguments, Optional<Part<?>> declaration, Optional<Path> jar)
            implements Report.UsedPart {}

    private final List<String> labels;
    private final Map<String, List<Report.UsedPart>> parts = new HashMap<>();
    private final List<RunRecord> runs = new ArrayList<>();
    private final List<String> printed = new ArrayList<>();
    private @Nullable Path folder;
    private boolean fairTimes;

    /** With these methods, and no runs yet. */
    public MadeUpStudy(String... labels) {
        this.labels = List.of(labels);
    }

    /** Methods A and B, with one problem for each pair of cells. */
    public static MadeUpStudy pairs(String... pairs) {
        MadeUpStudy study = new MadeUpStudy("A", "B");
        for (int i = 0; i < pairs.length; i++) {
            study.add("p" + i, 2, pairs[i]);
        }
        return study;
    }

    /** The runs that a report is likeliest to mishandle: failed, missing and cost-free ones, under a label that needs escaping. */
    static MadeUpStudy withEdgeCases() {
        return new MadeUpStudy("a", "b/<&>\"")
                .addRun(0, "both", Status.CONVERGED, 10)
                .addRun(1, "both", Status.CONVERGED, 20)
                .addRun(0, "at-the-start", Status.CONVERGED, 0)
                .addRun(1, "at-the-start", Status.CONVERGED, 0)
                .addRun(0, "neither", Status.ERROR, 0)
                .addRun(1, "neither", Status.ITERATION_LIMIT, 100)
                .addRun(1, "interrupted", Status.CONVERGED, 5);
    }

    /** With counts such as a real run would have. */
    private MadeUpStudy addRun(int method, String problem, Status status, long iterations) {
        double f = status == Status.ERROR ? Double.NaN : status == Status.CONVERGED ? 0 : 1;
        runs.add(new Run(
                problem + method,
                labels.get(method),
                problem,
                "",
                2,
                STANDARD,
                status,
                iterations,
                2 * iterations + 1,
                iterations + 1,
                0,
                f,
                f,
                1e-6 * iterations,
                "Made up."));
        return this;
    }

    /**
     * Adds a case from the standard start. The cells are separated by spaces, one for each method. "3" is a run that cost
     * 3 under every measure, "3@7" one that ended at f = 7, and "9r2" one with only 2 restarts. "F" or "F3" is a failure,
     * and "-" is no run.
     */
    public MadeUpStudy add(String problem, int n, String cells) {
        return add(problem, n, STANDARD, cells);
    }

    /** Adds a case from another start. One such as "1e-12#2" is the standard start, perturbed by that much. */
    public MadeUpStudy add(String problem, int n, String start, String cells) {
        String[] each = cells.split(" ", -1);
        for (int method = 0; method < each.length; method++) {
            Matcher cell = CELL.matcher(each[method]);
            if (cell.matches()) {
                long cost = cell.group("cost").isEmpty() ? 9 : Long.parseLong(cell.group("cost"));
                addUniformRun(
                        method,
                        problem,
                        n,
                        start,
                        cell.group("failed") == null ? Status.CONVERGED : Status.ITERATION_LIMIT,
                        cost,
                        cell.group("restarts") == null ? cost : Long.parseLong(cell.group("restarts")),
                        cell.group("f") == null ? 0 : Double.parseDouble(cell.group("f")));
            } else if (!each[method].equals("-")) {
                throw new IllegalArgumentException("'" + each[method] + "' is no cell");
            }
        }
        return this;
    }

    /** Adds a case that every method solved, at these costs after rounding. */
    public MadeUpStudy add(String problem, int n, double... costs) {
        for (int method = 0; method < costs.length; method++) {
            addUniformRun(method, problem, n, STANDARD, Status.CONVERGED, Math.round(costs[method]), 0, 0);
        }
        return this;
    }

    /** Its iterations, values, gradients and seconds all equal the cost. */
    private void addUniformRun(
            int method, String problem, int n, String start, Status status, long cost, long restarts, double f) {
        runs.add(new Run(
                "run" + runs.size(),
                labels.get(method),
                problem,
                "",
                n,
                start,
                status,
                cost,
                cost,
                cost,
                restarts,
                f,
                0,
                (double) cost,
                "Made up."));
    }

    /** Gives a method one more part. */
    public MadeUpStudy using(String label, Kind kind, String name, Map<String, String> arguments) {
        parts.computeIfAbsent(label, any -> new ArrayList<>())
                .add(new MadeUpPart(kind, name, arguments, Optional.empty(), Optional.empty()));
        return this;
    }

    public MadeUpStudy withFairTimes() {
        fairTimes = true;
        return this;
    }

    /** Has the report write these results into the folder. */
    public MadeUpStudy write(Path into, Report report) throws IOException {
        folder = into;
        report.write(this);
        return this;
    }

    /** A file that the report wrote. */
    public String read(String file) throws IOException {
        return Files.readString(folder().resolve(file));
    }

    /** The lines that reports have printed. */
    public List<String> printed() {
        return List.copyOf(printed);
    }

    @Override
    public Path folder() {
        return requireNonNull(folder, "no report has been written yet");
    }

    @Override
    public List<Report.Method> methods() {
        return labels.stream()
                .<Report.Method>map(label -> new MadeUpMethod(label, "made up", parts.getOrDefault(label, List.of())))
                .toList();
    }

    @Override
    public List<Report.UsedPart> problems() {
        return List.of();
    }

    @Override
    public List<RunRecord> runs() {
        return List.copyOf(runs);
    }

    @Override
    public String function(RunRecord run) {
        return run.problem();
    }

    @Override
    public double perturbation(RunRecord run) {
        return run.start().contains("#") ? Double.parseDouble(run.start().split("#", 2)[0]) : 0;
    }

    @Override
    public String unperturbedStart(RunRecord run) {
        return run.start().contains("#") ? STANDARD : run.start();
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
        return fairTimes;
    }

    @Override
    public void print(String line) {
        printed.add(line);
    }
}
