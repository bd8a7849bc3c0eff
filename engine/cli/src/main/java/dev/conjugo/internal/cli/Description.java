package dev.conjugo.internal.cli;

import static java.util.stream.Collectors.joining;

import dev.conjugo.api.Kind;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.api.Problem;
import dev.conjugo.api.ProblemSet;
import dev.conjugo.api.Sizes;
import dev.conjugo.internal.core.bounds.Bounds;
import dev.conjugo.internal.core.pipeline.BoundSide;
import dev.conjugo.internal.core.pipeline.ConfiguredPart;
import dev.conjugo.internal.core.pipeline.PipelineReader;
import dev.conjugo.internal.core.plugin.InstalledPart;
import dev.conjugo.internal.core.plugin.Origin;
import dev.conjugo.internal.core.plugin.Preset;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.core.plugin.VariableNames;
import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.input.yaml.Scalars;
import dev.conjugo.internal.input.yaml.YamlWriter;
import dev.conjugo.internal.kernel.BoundVector;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The facts about one topic, all from its declaration. */
final class Description {

    private static final int SAMPLE_SIZE = 12;
    private static final int MOST_UNKNOWNS_SHOWN = 100;

    private final Table table = new Table("ll");

    void add(InstalledPart installed) {
        Part<?> part = installed.part();
        line("also called", String.join(", ", part.aliases()));
        line("formula", part.formula());
        if (part.kind() == Kind.PROBLEM && part.parameters().stream().noneMatch(Parameter::isRequired)) {
            addProblem(new ConfiguredPart(installed, Map.of())
                    .create(ProblemSet.class)
                    .instance());
        }
        line("suites", String.join(", ", part.suites()));
        part.parameters().forEach(parameter -> line("parameter", describe(parameter)));
        addCredits(part.notes(), part.citation(), installed.origin());
    }

    void add(Preset preset, Registry registry) {
        Node.Mapping stages = preset.pipeline();
        try {
            Node method = new Node.Scalar(stages.place(), preset.name());
            new PipelineReader(registry, Optional.empty())
                    .read(method)
                    .toYaml()
                    .forEach((stage, value) -> line(stage, YamlWriter.flow(value)));
        } catch (InputException incomplete) {
            // It lacks a direction, or needs a plugin that is absent. What it says is still worth seeing.
            stages.entries().forEach(stage -> line(stage.key().text(), YamlWriter.flow(stage.value())));
        }
        addCredits(preset.notes(), preset.citation(), preset.origin());
    }

    void add(List<Problem> problems, Origin origin) {
        if (problems.size() == 1) {
            problems.get(0).file().ifPresent(file -> line("file", file.toString()));
            addProblem(problems.get(0));
        } else {
            line(
                    "problems",
                    problems.stream()
                            .flatMap(problem -> problem.name().stream())
                            .collect(joining(", ")));
        }
        line("from", origin.toString());
    }

    void addSuite(List<InstalledPart> members) {
        line("problems", members.stream().map(member -> member.part().name()).collect(joining(", ")));
    }

    void print(PrintWriter out) {
        table.print(out, "  ");
    }

    private void addProblem(ProblemSet set) {
        if (!(set instanceof Problem problem)) {
            return;
        }
        Sizes sizes = problem.sizes();
        int n = sizes.roundDown(problem.defaultSize().orElse(SAMPLE_SIZE));
        String atSample = sizes.isFixed() ? "" : " (at n = " + n + ")";
        line("sizes", sizes + (problem.defaultSize().isPresent() ? ", by default " + n : ""));
        line("start", startOf(problem, n) + atSample);
        addBounds(problem, n, atSample);
        OptionalDouble minimum = problem.minimum(n);
        boolean constant = minimum.equals(problem.minimum(sizes.roundDown(2 * n)));
        minimum.ifPresent(value -> line("minimum", Scalars.brief(value) + (constant ? "" : atSample)));
        problem.notes().forEach(note -> line("note", note));
    }

    private void addBounds(Problem problem, int n, String atSample) {
        Bounds bounds;
        try {
            bounds = Bounds.of(problem, n);
        } catch (IllegalArgumentException invalid) {
            line("bounds", "faulty: " + invalid.getMessage());
            return;
        }
        if (bounds.isNone()) {
            return;
        }
        long bounded = IntStream.range(0, n)
                .filter(i -> Double.isFinite(bounds.room(i, 0)))
                .count();
        line("bounds", "on " + bounded + " of " + n + (n == 1 ? " variable" : " variables") + atSample);
        line("lower", firstEntries(bounds.lower(), n));
        line("upper", firstEntries(bounds.upper(), n));
    }

    private static String firstEntries(BoundVector bounds, int n) {
        return IntStream.range(0, Math.min(n, SAMPLE_SIZE))
                .mapToObj(i -> BoundSide.format(bounds.get(i)))
                .collect(joining(", ", "", n > SAMPLE_SIZE ? ", …" : ""));
    }

    private static String startOf(Problem problem, int n) {
        double[] start = problem.start(n);
        List<String> names = problem.variableNames(n);
        Optional<String> fault = VariableNames.faultIn(names, n);
        boolean isNamed = fault.isEmpty() && !names.isEmpty();
        int shown = Math.min(start.length, isNamed ? Math.min(n, MOST_UNKNOWNS_SHOWN) : SAMPLE_SIZE);
        return IntStream.range(0, shown)
                        .mapToObj(i -> (isNamed ? names.get(i) + "=" : "") + Scalars.brief(start[i]))
                        .collect(joining(", "))
                + (n > shown ? ", …" : "")
                + fault.map(clause -> " (faulty: " + clause + ")").orElse("");
    }

    private void addCredits(List<String> notes, String citation, Origin origin) {
        notes.forEach(note -> line("note", note));
        line("citation", citation);
        line("from", origin.toString());
    }

    private static String describe(Parameter<?> parameter) {
        String value = parameter
                .defaultValue()
                .map(standard -> " = " + YamlWriter.flow(standard))
                .orElse(parameter.isRequired() ? " (required)" : " (optional)");
        String range = parameter.range().isEmpty() ? "" : "; " + parameter.range();
        return parameter.name() + value + ": " + parameter.meaning() + range;
    }

    private void line(String heading, String text) {
        table.addWrapped(text, heading);
    }
}
