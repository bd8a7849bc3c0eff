package dev.conjugo.internal.plugins.reports;

import dev.conjugo.api.Kind;
import dev.conjugo.api.Part;
import dev.conjugo.api.Report;
import dev.conjugo.api.RunRecord;
import dev.conjugo.api.Status;
import dev.conjugo.internal.fixtures.Parts;
import dev.conjugo.internal.plugins.reports.analysis.Outcomes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Results made up for a test. Each run costs the same under every measure. */
final class Made implements Report.Results {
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
    private record Labelled(String label, String pipeline, List<Report.UsedPart> parts) implements Report.Method {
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

    private record Used(
            Kind kind, String name, Map<String, String> arguments, Optional<Part<?>> declaration, Optional<Path> jar)
            implements Report.UsedPart {}

    final List<String> printed = new ArrayList<>();

    private final List<String> labels;
    private final List<RunRecord> runs = new ArrayList<>();
    private final Map<String, List<Report.UsedPart>> parts = new HashMap<>();
    private Path folder;
    private boolean fairTimes;

    Made(String... labels) {
        this.labels = List.of(labels);
    }

    /** Methods A and B, with a problem for each pair of cells. */
    static Made pairs(String... pairs) {
        Made made = new Made("A", "B");
        IntStream.range(0, pairs.length).forEach(i -> made.add("p" + i, 2, pairs[i]));
        return made;
    }

    /** A cell for each method: a cost, "F" or "F1" for a failure, "3@7" for a cost of 3 at f = 7, "9r2" for a cost of 9 with 2 restarts, or "-" for no run. */
    Made add(String problem, int n, String cells) {
        return add(problem, n, "standard", cells);
    }

    /** A case that every method solved, at these costs. */
    Made add(String problem, int n, double... costs) {
        for (int method = 0; method < costs.length; method++) {
            long cost = Math.round(costs[method]);
            runs.add(new Run(
                    "id",
                    labels.get(method),
                    problem,
                    "",
                    n,
                    "standard",
                    Status.CONVERGED,
                    cost,
                    cost,
                    cost,
                    0,
                    0,
                    0,
                    (double) cost,
                    "why"));
        }
        return this;
    }

    /** A start such as "1e-12#2" is the standard one, perturbed. */
    Made add(String problem, int n, String start, String cells) {
        String[] each = cells.split(" ", -1);
        for (int method = 0; method < each.length; method++) {
            if (!each[method].equals("-")) {
                String[] parts = each[method].replaceFirst("^F$", "F9").split("@", -1);
                String[] counts = parts[0].replace("F", "").split("r", -1);
                long cost = Long.parseLong(counts[0]);
                Status status = parts[0].startsWith("F") ? Status.ITERATION_LIMIT : Status.CONVERGED;
                double f = parts.length > 1 ? Double.parseDouble(parts[1]) : 0;
                runs.add(new Run(
                        "id",
                        labels.get(method),
                        problem,
                        "",
                        n,
                        start,
                        status,
                        cost,
                        cost,
                        cost,
                        Long.parseLong(counts[counts.length - 1]),
                        f,
                        0,
                        (double) cost,
                        "why"));
            }
        }
        return this;
    }

    Made using(String label, Kind kind, String name, Map<String, String> arguments) {
        parts.computeIfAbsent(label, any -> new ArrayList<>())
                .add(new Used(kind, name, arguments, Optional.empty(), Optional.empty()));
        return this;
    }

    Made withFairTimes() {
        fairTimes = true;
        return this;
    }

    Outcomes outcomes() {
        return Outcomes.of(this);
    }

    static Report report(Map<String, ?> options) {
        return new Parts(new ReportParts()).create(Report.class, "standard", options);
    }

    Made write(Path into, Map<String, ?> options) throws IOException {
        folder = into;
        report(options).write(this);
        return this;
    }

    String read(String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }

    @Override
    public Path folder() {
        return folder;
    }

    @Override
    public List<Report.Method> methods() {
        return labels.stream()
                .<Report.Method>map(label -> new Labelled(label, label, parts.getOrDefault(label, List.of())))
                .toList();
    }

    @Override
    public List<Report.UsedPart> problems() {
        return List.of();
    }

    @Override
    public List<RunRecord> runs() {
        return runs;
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
        return run.start().contains("#") ? "standard" : run.start();
    }

    @Override
    public Optional<Path> trace(RunRecord run) {
        return Optional.empty();
    }

    @Override
    public String stopRule() {
        return "{}";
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
