package dev.conjugo.internal.cli;

import dev.conjugo.api.Executor;
import dev.conjugo.api.Kind;
import dev.conjugo.api.RunRecord;
import dev.conjugo.api.Status;
import dev.conjugo.internal.core.pipeline.PartReader;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.core.yaml.Node;
import dev.conjugo.internal.core.yaml.Place;
import dev.conjugo.internal.core.yaml.YamlReader;
import dev.conjugo.internal.study.plan.Overrides;
import dev.conjugo.internal.study.plan.Study;
import dev.conjugo.internal.study.plan.StudyReader;
import dev.conjugo.internal.study.plan.StudyWriter;
import dev.conjugo.internal.study.results.ResultFolder;
import dev.conjugo.internal.study.results.StoredStudy;
import dev.conjugo.internal.study.run.LocalExecutor;
import dev.conjugo.internal.study.run.StudyRunner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "run", description = "Run every method of a study on every problem, and write the result folder.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class RunCommand implements Callable<Integer> {
    @ParentCommand
    private ConjugoCommand conjugo;

    @Parameters(paramLabel = "STUDY.yaml", description = "The study file.")
    private Path file;

    @Option(names = "--out", paramLabel = "DIR", description = "The result folder. Default: results/<study name>.")
    private @Nullable Path out;

    @Option(
            names = "--jobs",
            paramLabel = "N",
            description = "How many runs at a time. Default: the cores over the threads.")
    private @Nullable Integer jobs;

    @Option(names = "--fresh", description = "Rerun everything, even what the result folder already holds.")
    private boolean fresh;

    @Mixin
    private Threads threads;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Change the study, as in stop.gradient=1e-8 or sizes=[12,120]. May be repeated.")
    private List<String> assignments = new ArrayList<>();

    @Option(names = "--executor", paramLabel = "NAME", description = "Hand the runs to this executor plugin.")
    private @Nullable String executor;

    @Override
    public Integer call() throws IOException {
        int cores = Math.max(1, Runtime.getRuntime().availableProcessors() / threads.count());
        if (jobs != null && jobs < 1) {
            throw Place.argument("--jobs").error("must be at least 1, not " + jobs);
        }
        Registry registry = conjugo.installation().registryWithWarnings();
        Node root = YamlReader.read(file);
        for (String assignment : assignments) {
            root = Overrides.apply(root, assignment);
        }
        Study study = new StudyReader(registry).read(root);
        Executor chosen = executor(registry, Objects.requireNonNullElse(jobs, cores));
        Path path = out == null ? Path.of("results", studyName()) : out;
        try (CtrlC signal = new CtrlC();
                ResultFolder folder = ResultFolder.create(path, StudyWriter.spellOut(study), study.reports());
                StudyRunner runner = new StudyRunner(study, registry, folder, threads.count(), fresh)) {
            List<RunRecord> runs = finish(runner, chosen, study.size());
            signal.runsHaveEnded();
            boolean reported = !runs.isEmpty()
                    && Summary.conclude(StoredStudy.of(path, runs), path, study.reports(), registry, conjugo.out());
            if (runs.size() < study.size()) {
                conjugo.err()
                        .println("Interrupted after " + runs.size() + " of " + study.size()
                                + " runs. The same command finishes the rest.");
            }
            return reported && runs.stream().noneMatch(run -> run.status() == Status.ERROR) ? Main.DONE : Main.FAILED;
        }
    }

    private List<RunRecord> finish(StudyRunner runner, Executor chosen, int total) throws IOException {
        if (runner.size() < total) {
            conjugo.err()
                    .println("Reusing " + (total - runner.size()) + " of " + total
                            + " runs from that folder. --fresh reruns them.");
        }
        try (ProgressBar bar = new ProgressBar(conjugo.err(), Math.max(1, runner.size()))) {
            return runner.execute(chosen, bar::count);
        }
    }

    private Executor executor(Registry registry, int atOnce) {
        if (executor == null) {
            return new LocalExecutor(atOnce);
        }
        Node node = YamlReader.readArgument(executor, Place.argument("--executor"));
        return new PartReader(registry)
                .read(Kind.EXECUTOR, node)
                .create(Executor.class)
                .instance();
    }

    private String studyName() {
        String name = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.ya?ml$", "");
        return name.matches("\\.*") ? "study" : name;
    }
}
