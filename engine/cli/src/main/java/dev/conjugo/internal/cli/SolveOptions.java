package dev.conjugo.internal.cli;

import dev.conjugo.api.Kind;
import dev.conjugo.internal.core.pipeline.BoundSide;
import dev.conjugo.internal.core.pipeline.PartReader;
import dev.conjugo.internal.core.pipeline.PipelineReader;
import dev.conjugo.internal.core.pipeline.PluginException;
import dev.conjugo.internal.core.pipeline.StopRuleYaml;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.input.yaml.Scalars;
import dev.conjugo.internal.input.yaml.YamlReader;
import dev.conjugo.internal.study.file.Overrides;
import dev.conjugo.internal.study.file.PointRole;
import dev.conjugo.internal.study.file.StudyReader;
import dev.conjugo.internal.study.plan.Case;
import dev.conjugo.internal.study.plan.Run;
import dev.conjugo.internal.study.plan.Study;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The flags that define one run. They become a study of one run, so they mean just what its keys mean. */
@SuppressWarnings({"NullAway.Init", "UnusedVariable"}) // picocli fills in the fields, and they are read by option name.
final class SolveOptions {

    private static final List<String> STAGES =
            List.of("direction", "preconditioner", "initial-step", "line-search", "safeguard", "accelerate");
    private static final List<String> STOP_KEYS = List.of(
            "gradient",
            "norm",
            "relative-gradient",
            "f-change",
            "when",
            "iterations",
            "evaluations",
            "seconds",
            "cost",
            "cost-per-variable");

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Parameters(
            paramLabel = "PROBLEM",
            description = "A formula, a name from 'conjugo list problems', a SIF file (the format of CUTEst), or a"
                    + " map as in a study file.")
    private String problem;

    @Option(
            names = "--n",
            paramLabel = "N",
            order = OptionHeadings.PROBLEM,
            description = "The number of variables, if the problem lets you choose. Default: the length of a saved"
                    + " start, else the problem's own default, else 1000.")
    private String n;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            order = OptionHeadings.PROBLEM,
            description = "Set a parameter of the problem, as in parameters.N=1000 for a SIF file. May be repeated.")
    private List<String> assignments = new ArrayList<>();

    @Option(
            names = "--data",
            paramLabel = "FILE",
            order = OptionHeadings.PROBLEM,
            description = "A table, such as a CSV file. The formula refers to its columns by their headings.")
    private @Nullable String data;

    @Option(
            names = "--start",
            paramLabel = "X",
            order = OptionHeadings.PROBLEM,
            description = "The starting point: values by name (a=1,b=2), a list that is repeated to fill x"
                    + " (-1.2,1), or a file of either.")
    private @Nullable String start;

    @Option(
            names = "--lower",
            paramLabel = "X",
            order = OptionHeadings.PROBLEM,
            description = "Lower bounds: one number for all variables, values by name (a=0,b=1), a list that is"
                    + " repeated to fill x (0,-inf), or a file. -inf means no bound.")
    private @Nullable String lower;

    @Option(
            names = "--upper",
            paramLabel = "X",
            order = OptionHeadings.PROBLEM,
            description = "Upper bounds, in the same forms as --lower. inf means no bound.")
    private @Nullable String upper;

    @Option(
            names = "--method",
            paramLabel = "M",
            order = OptionHeadings.METHOD,
            description = "The whole method: a name from 'conjugo list methods', a formula for β, or a map of"
                    + " stages as in a study. The options below replace single stages of it. Default, unless"
                    + " --direction is given: " + PipelineReader.DEFAULT_METHOD + ", which is L-BFGS.")
    private String method;

    @Option(
            names = "--direction",
            paramLabel = "PART",
            order = OptionHeadings.METHOD,
            description = "The formula for β, such as prp+, or another rule for the search direction.")
    private String direction;

    @Option(
            names = "--preconditioner",
            paramLabel = "PART",
            order = OptionHeadings.METHOD,
            description = "The preconditioner, such as diagonal.")
    private String preconditioner;

    @Option(
            names = "--initial-step",
            paramLabel = "PART",
            order = OptionHeadings.METHOD,
            description = "The rule for the first step length that each line search tries.")
    private String initialStep;

    @Option(
            names = "--line-search",
            paramLabel = "PART",
            order = OptionHeadings.METHOD,
            description = "The line search, such as strong-wolfe.")
    private String lineSearch;

    @Option(
            names = "--restart",
            paramLabel = "PART",
            order = OptionHeadings.METHOD,
            description = "A rule for when to restart along −g, such as powell. May be repeated.")
    private List<String> restarts = new ArrayList<>();

    @Option(
            names = "--safeguard",
            paramLabel = "BOOL",
            order = OptionHeadings.METHOD,
            description = "With true, the default, −g replaces a direction that is not a descent direction. With"
                    + " false, such a direction ends the run.")
    private String safeguard;

    @Option(
            names = "--accelerate",
            arity = "0..1",
            paramLabel = "BOOL",
            order = OptionHeadings.METHOD,
            description = "Rescale each step after its line search, by Andrei's acceleration.")
    private Boolean accelerate;

    @Option(
            names = "--gradient",
            paramLabel = "auto|TOL",
            order = OptionHeadings.STOP,
            description = "With a number, stop when the gradient's norm is at most TOL. With auto, stop at a local"
                    + " minimum, by tests that do not depend on the units of f or x. Default: auto, except for"
                    + " the few problems that have a tolerance of their own.")
    private String gradient;

    @Option(
            names = "--norm",
            paramLabel = "inf|2",
            order = OptionHeadings.STOP,
            description = "The norm of the gradient in these tests. Default: inf.")
    private String norm;

    @Option(
            names = "--relative-gradient",
            paramLabel = "R",
            order = OptionHeadings.STOP,
            description = "Also stop when the gradient's norm is at most R times its norm at the start.")
    private String relativeGradient;

    @Option(
            names = "--f-change",
            paramLabel = "R",
            order = OptionHeadings.STOP,
            description = "Also stop when a step changes f by at most R times the previous |f|.")
    private String valueChange;

    @Option(
            names = "--when",
            paramLabel = "CONDITION",
            order = OptionHeadings.STOP,
            description =
                    "Also stop when this condition holds after a step, as in 'norm(s) < 1e-8', where s is the step.")
    private String when;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            order = OptionHeadings.LIMITS,
            description = "Stop after N iterations.")
    private String iterations;

    @Option(
            names = "--evaluations",
            paramLabel = "N",
            order = OptionHeadings.LIMITS,
            description = "Stop after N evaluations of f.")
    private String evaluations;

    @Option(names = "--seconds", paramLabel = "S", order = OptionHeadings.LIMITS, description = "Stop after S seconds.")
    private String seconds;

    @Option(
            names = "--cost",
            paramLabel = "N",
            order = OptionHeadings.LIMITS,
            description = "Stop at a cost of N, where each evaluation of f costs 1 and each gradient costs 2.")
    private String cost;

    @Option(
            names = "--cost-per-variable",
            paramLabel = "N",
            order = OptionHeadings.LIMITS,
            description = "Add N to the limit on cost for each variable.")
    private String costPerVariable;

    /** Empty without --start. */
    String start() {
        return start == null ? "" : start;
    }

    /** The files that --lower and --upper name. */
    List<Path> boundFiles() {
        return boundArguments().stream()
                .filter(PointArgument::isFile)
                .map(argument -> Path.of(argument.text()))
                .toList();
    }

    private List<PointArgument> boundArguments() {
        return Stream.of(BoundSide.values())
                .flatMap(side -> Stream.ofNullable(side == BoundSide.LOWER ? lower : upper)
                        .map(text -> new PointArgument(Place.argument("--" + side.key()), text, PointRole.of(side))))
                .toList();
    }

    /** Whether the method is the default one, unchanged. */
    boolean namesNoStage() {
        return flag("method").isEmpty()
                && restarts.isEmpty()
                && STAGES.stream().allMatch(stage -> flag(stage).isEmpty());
    }

    Study toStudy(Registry registry) {
        Node.Mapping empty = new Node.Mapping(Place.argument("conjugo solve"), List.of());
        Node chosen = flag("method")
                .or(() -> flag("direction").map(node -> empty))
                .orElse(new Node.Scalar(empty.place(), PipelineReader.DEFAULT_METHOD));
        Node.Mapping stages = withFlags(new PipelineReader(registry, Optional.empty()).expand(chosen), STAGES);
        if (!restarts.isEmpty()) {
            Place place = Place.argument("--restart");
            List<Node> rules = restarts.stream()
                    .flatMap(rule -> YamlReader.readArgument(rule, place).list().stream())
                    .toList();
            stages = stages.with("restart", new Node.Sequence(place, rules));
        }
        String label = chosen instanceof Node.Scalar name ? name.text() : "custom";
        Node.Mapping study = empty.with("methods", empty.with(label, stages))
                .with("problems", problemEntry(registry))
                .with("stop", StopRuleYaml.withAutoByDefault(withFlags(empty, STOP_KEYS)));
        Study read = new StudyReader(registry).read(study);
        List<Run> runs = read.runs();
        if (runs.size() > 1) {
            throw empty.error(
                    "these options make " + runs.size() + " runs. Put them in a study file, for 'conjugo run'");
        }
        return withProblemsTolerance(read, withFlags(empty, STOP_KEYS), registry);
    }

    /** Unless --gradient is given, a problem that knows when a point is good enough replaces auto. */
    private Study withProblemsTolerance(Study study, Node.Mapping stop, Registry registry) {
        if (flag("gradient").isPresent()) {
            return study;
        }
        Case only = study.cases().get(0);
        double tolerance;
        try {
            tolerance = only.problem().gradientTolerance().orElse(0);
        } catch (RuntimeException | LinkageError thrown) {
            throw stop.error(
                    String.valueOf(new PluginException(only.configured().installed(), thrown).getMessage()));
        }
        return tolerance > 0 && Double.isFinite(tolerance)
                ? study.withStop(StopRuleYaml.read(
                        stop.with("gradient", new Node.Scalar(stop.place(), Scalars.format(tolerance))), registry))
                : study;
    }

    private Node problemEntry(Registry registry) {
        Node given = YamlReader.readArgument(problem, Place.argument("PROBLEM"));
        refuseClash(registry, given);
        Node.Mapping entry = new PartReader(registry).asMap(Kind.PROBLEM, given);
        for (String assignment : assignments) {
            entry = Overrides.apply(entry, assignment).mapping("the problem");
        }
        Optional<Node> size = flag("n");
        if (size.isPresent()) {
            entry = entry.with("sizes", size.get());
        }
        if (data != null) {
            Place place = Place.argument("--data");
            entry = entry.with(
                    "data",
                    new File(data).isFile() ? new Node.Scalar(place, data) : YamlReader.readArgument(data, place));
        }
        if (start != null) {
            entry = new SolveStart(start).addTo(entry, new PartReader(registry));
        }
        for (PointArgument bound : boundArguments()) {
            String key = bound.role().side().orElseThrow().key();
            refuseOwnParameter(registry, entry, key, bound.place());
            entry = entry.with(key, bound.toNode());
        }
        return entry;
    }

    /** The flag means bounds, so it must not set a parameter that happens to have their key. */
    private static void refuseOwnParameter(Registry registry, Node.Mapping entry, String key, Place flag) {
        entry.find("name")
                .map(name ->
                        registry.find(Kind.PROBLEM, name.text("the problem").replaceFirst("(?i)^problem:", "")))
                .orElseGet(() -> new PartReader(registry).byMainParameter(Kind.PROBLEM, entry))
                .filter(installed -> installed.part().parameters().stream()
                        .anyMatch(parameter -> Names.fold(parameter.name()).equals(key)))
                .ifPresent(installed -> {
                    throw flag.error("the " + installed + " has a parameter called '" + key
                            + "', so it cannot be given that bound. To set the parameter, write --set " + key
                            + "=VALUE");
                });
    }

    /** A name in its own spelling means the installed problem, whatever files happen to be around. */
    private void refuseClash(Registry registry, Node given) {
        if (registry.find(Kind.PROBLEM, problem).isPresent() && !problem.equals(Names.fold(problem))) {
            new PartReader(registry)
                    .recognising(Kind.PROBLEM, problem).stream().findFirst().ifPresent(part -> {
                        throw given.error("'" + problem + "' has two meanings. Write problem:" + Names.fold(problem)
                                + " or " + part.name() + ":" + problem);
                    });
        }
    }

    private Node.Mapping withFlags(Node.Mapping base, List<String> keys) {
        Node.Mapping result = base;
        for (String key : keys) {
            Optional<Node> value = flag(key);
            result = value.isPresent() ? result.with(key, value.get()) : result;
        }
        return result;
    }

    private Optional<Node> flag(String key) {
        String name = "--" + key;
        return Optional.ofNullable(spec.findOption(name).<Object>getValue())
                .map(value -> YamlReader.readArgument(value.toString(), Place.argument(name)));
    }
}
