package dev.conjugo.internal.study.file;

import dev.conjugo.internal.core.pipeline.Pipeline;
import dev.conjugo.internal.core.pipeline.PipelineReader;
import dev.conjugo.internal.core.pipeline.StopRuleYaml;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.core.plugin.Version;
import dev.conjugo.internal.core.solve.StopRule;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.input.yaml.Scalars;
import dev.conjugo.internal.study.plan.Case;
import dev.conjugo.internal.study.plan.InputFiles;
import dev.conjugo.internal.study.plan.Study;
import dev.conjugo.internal.study.plan.Timing;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads a study, and finds every mistake that can be found without running it. */
public final class StudyReader {
    static final String FORMAT = "format";
    static final String VERSIONS = "versions";
    static final String METHODS = "methods";
    static final String PROBLEMS = "problems";
    static final String STOP = "stop";

    static final String TRACE = "trace";
    static final String REPORT = "report";

    private static final Logger LOG = LoggerFactory.getLogger(StudyReader.class);
    static final List<String> KEYS = List.of(
            PipelineReader.DEFAULTS,
            METHODS,
            PROBLEMS,
            ProblemReader.SIZES,
            ProblemReader.STARTS,
            STOP,
            TRACE,
            Timing.KEY,
            REPORT,
            FORMAT,
            VERSIONS);
    private static final int MOST_RUNS =
            (int) Math.min(1_000_000, Runtime.getRuntime().maxMemory() / 2048);

    private final Registry registry;

    public StudyReader(Registry registry) {
        this.registry = registry;
    }

    public Study read(Node root) {
        Node.Mapping file = root.mapping("a study");
        // First, because a later format may have keys that this one lacks.
        file.find(FORMAT).ifPresent(StudyReader::checkFormat);
        file.allowing(KEYS, "a study");
        MethodReader reader = new MethodReader(registry, file.find(PipelineReader.DEFAULTS));
        reader.read(required(file, METHODS));
        Map<String, Pipeline> methods = reader.pipelines();
        InputFiles files = new InputFiles(
                root.place().line() > 0 ? Optional.of(Path.of(root.place().source())) : Optional.empty());
        methods.values().forEach(pipeline -> InputFiles.replacePaths(pipeline.toYaml(), files::useAndFingerprint));
        StopRule stop =
                file.find(STOP).map(node -> StopRuleYaml.read(node, registry)).orElse(StopRule.DEFAULT);
        InputFiles.replacePaths(StopRuleYaml.toYaml(stop), files::useAndFingerprint);
        stop.refusalOfSolver().ifPresent(reason -> refuseSolvers(methods, reason, required(file, STOP)));
        StartReader starts = new StartReader();
        ProblemReader problems = new ProblemReader(registry, file, MOST_RUNS / methods.size(), starts, files);
        Study study = new Study(
                methods,
                reader.gridPoints(),
                problems.read(required(file, PROBLEMS)),
                stop,
                file.find(TRACE).map(node -> Scalars.flag(node, TRACE)).orElse(false),
                file.find(Timing.KEY).map(Timing::read).orElse(Timing.ROUGH),
                ReportOptions.read(
                        registry,
                        file,
                        DescribedMethod.all(StudyWriter.methods(methods, reader.gridPoints()), registry)),
                files,
                starts.describeRepeats());
        study.cases().stream()
                .filter(Case::isBounded)
                .findFirst()
                .ifPresent(bounded -> requireBoundsAccepted(methods, bounded, required(file, METHODS)));
        file.find(VERSIONS).ifPresent(recorded -> warnOfOtherVersions(recorded, study));
        return study;
    }

    private static void refuseSolvers(Map<String, Pipeline> methods, String reason, Node stop) {
        for (Pipeline pipeline : methods.values()) {
            if (pipeline instanceof Pipeline.WholeSolver) {
                throw stop.error("the " + pipeline.describe() + " " + reason);
            }
        }
    }

    private static void requireBoundsAccepted(Map<String, Pipeline> methods, Case bounded, Node written) {
        methods.forEach((label, pipeline) -> {
            if (refusesBounds(pipeline)) {
                Node method =
                        written instanceof Node.Mapping map ? map.find(label).orElse(written) : written;
                throw method.error(
                        "the " + pipeline.describe() + " cannot keep to bounds, and the problem '" + bounded.label()
                                + "' has some. Choose another method, such as " + PipelineReader.DEFAULT_METHOD);
            }
        });
    }

    private static boolean refusesBounds(Pipeline pipeline) {
        try {
            return !pipeline.acceptsBounds();
        } catch (RuntimeException | LinkageError | StackOverflowError broken) {
            return false; // Its runs will report it, and the others go on.
        }
    }

    static void checkFormat(Node node) {
        long format = Scalars.whole(node, FORMAT, 1, Integer.MAX_VALUE);
        if (format > Study.FORMAT) {
            throw node.error("this study has format " + format + ", and Conjugo " + Version.CURRENT + " reads up to "
                    + Study.FORMAT + ". Use a newer Conjugo");
        }
    }

    private static Node required(Node.Mapping file, String key) {
        Node node = file.find(key).orElseThrow(() -> file.error("the study has no '" + key + "'"));
        if (node.list().isEmpty()
                || (node instanceof Node.Mapping map && map.entries().isEmpty())) {
            throw node.error("'" + key + "' is empty");
        }
        return node;
    }

    /** Warns once of each change of version, as the bundled plugins all change with Conjugo, which comes first. */
    private static void warnOfOtherVersions(Node recorded, Study study) {
        Set<List<String>> changes = new HashSet<>();
        StudyWriter.versions(study)
                .forEach((name, now) -> recorded.mapping(VERSIONS)
                        .find(name)
                        .filter(then -> !then.text(name).equals(now) && changes.add(List.of(then.text(name), now)))
                        .ifPresent(then -> LOG.warn(
                                "{}: recorded with {} {}, and this is {}, so the numbers may differ",
                                then.place(),
                                name,
                                then.text(name),
                                now)));
    }
}
