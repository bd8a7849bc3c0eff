package dev.conjugo.internal.cli;

import dev.conjugo.api.Executor;
import dev.conjugo.api.Status;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.study.file.Overrides;
import dev.conjugo.internal.study.file.StudyReader;
import dev.conjugo.internal.study.plan.Shard;
import dev.conjugo.internal.study.plan.Study;
import dev.conjugo.internal.study.results.EarlierResults;
import dev.conjugo.internal.study.results.ResultFolder;
import dev.conjugo.internal.study.results.Row;
import dev.conjugo.internal.study.results.StoredStudy;
import dev.conjugo.internal.study.results.StudyBundle;
import dev.conjugo.internal.study.run.HeapBudget;
import dev.conjugo.internal.study.run.RunPlan;
import dev.conjugo.internal.study.run.StudyRunner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "run",
        customSynopsis = "conjugo run STUDY.yaml [OPTIONS]",
        description = {
            "Compare methods: run each method of a study on each of its problems.",
            "A study is a YAML file that lists methods, problems and when to stop. This prints a"
                    + " summary, and writes a result folder with results.csv, report.html and files for a paper."
                    + " Runs that the folder already holds are reused, so the same command resumes an"
                    + " interrupted study."
        },
        footer = {
            "%nExamples:",
            "  conjugo run config/quickstart.yaml",
            "  conjugo run config/quickstart.yaml --set stop.gradient=1e-8 --dry-run",
            "%nManual: docs/studies.md and docs/results.md"
        })
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class RunCommand implements Callable<Integer> {
    @ParentCommand
    private ConjugoCommand conjugo;

    @Parameters(paramLabel = "STUDY.yaml", description = "The study file.")
    private Path file;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = OptionHeadings.RESULTS,
            description = "Write the results to this folder. Default: results/NAME for the study NAME.yaml.")
    private @Nullable Path out;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            order = OptionHeadings.OWN,
            description =
                    "Override a key of the study file, as in stop.gradient=1e-8 or 'sizes=[12,120]'. May be repeated.")
    private List<String> assignments = new ArrayList<>();

    @Option(
            names = "--fresh",
            order = OptionHeadings.RESULTS,
            description = "Make every run again, then delete all earlier results from the folder.")
    private boolean fresh;

    @Option(
            names = "--prune",
            order = OptionHeadings.RESULTS,
            description = "When the study has finished, delete the stored runs that are not part of it.")
    private boolean prune;

    @Option(
            names = "--dry-run",
            order = OptionHeadings.OWN,
            description = "List the runs and say which would be reused. Nothing is run or written.")
    private boolean dryRun;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            order = OptionHeadings.PARALLEL,
            description = "Split the study into N shards and run only shard I, counting from 1. 'conjugo report'"
                    + " merges the shards' result folders.")
    private @Nullable String shardText;

    @Mixin
    private Threads threads;

    @Mixin
    private ExecutorOptions executors;

    @Override
    public Integer call() throws IOException {
        Optional<Shard> shard =
                Optional.ofNullable(shardText).map(text -> Shard.parse(text, Place.argument("--shard")));
        Registry registry = conjugo.installation().registryWithWarnings();
        Executor executor = executors.create(registry, threads.count());
        Node root = ResultFolder.readStudy(file);
        for (String assignment : assignments) {
            root = Overrides.apply(root, assignment);
        }
        Study study = new StudyReader(registry).read(root);
        Path path = out == null ? Path.of("results", folderName(shard)) : out;
        if (dryRun) {
            RunPlan plan = new RunPlan(study, registry, path, shard, fresh);
            DryRun.print(study, shard, plan, conjugo.out());
            DryRun.printReuse(plan, path, fresh || prune, conjugo.out());
            return Main.DONE;
        }
        study.notes().forEach(note -> conjugo.out().println(Table.printable(note)));
        if (executors.isLocal()) {
            HeapBudget.requireEachRunFits(study);
        }
        try (ResultFolder folder = ResultFolder.create(path, StudyBundle.of(study));
                StudyRunner runner = new StudyRunner(
                        study, registry, folder, new StudyRunner.Settings(threads.count(), fresh, shard))) {
            announce(runner);
            List<Row> runs = finish(runner, executor);
            // A verdict on a shard's scattered runs would mislead.
            shard.ifPresent(part -> Summary.concludeShard(part, runs, path, conjugo.out()));
            boolean reported = shard.isPresent()
                    || (!runs.isEmpty()
                            && Summary.conclude(
                                    StoredStudy.of(path, runs), path, study.reports(), registry, conjugo.out()));
            if (runs.size() < runner.total()) {
                conjugo.err()
                        .println(
                                "Interrupted after " + runs.size() + " of " + runner.total() + " runs. The same command"
                                        + (fresh ? " without --fresh" : "") + " finishes the rest.");
            } else if (fresh || prune) {
                // Last, as the study may read its files from the earlier results.
                int earlier = new EarlierResults(path).storedRuns();
                runner.prune();
                if (earlier > 0) {
                    conjugo.out().println("Discarded the " + earlier + " rows of earlier results.");
                }
            }
            return reported && runs.stream().noneMatch(run -> run.status() == Status.ERROR) ? Main.DONE : Main.FAILED;
        }
    }

    private void announce(StudyRunner runner) {
        if (runner.size() < runner.total()) {
            conjugo.err()
                    .println("Reusing " + (runner.total() - runner.size()) + " of " + runner.total()
                            + " runs from that folder.");
        }
        if (!fresh && !prune) {
            runner.displaced()
                    .ifPresent(kept -> conjugo.err().println(kept.sentence() + " --prune discards earlier runs."));
        }
    }

    private List<Row> finish(StudyRunner runner, Executor executor) throws IOException {
        CtrlC signal = new CtrlC();
        try (signal;
                ProgressBar bar = new ProgressBar(conjugo.err(), Math.max(1, runner.size()))) {
            return runner.execute(executor, bar::count);
        }
    }

    private String folderName(Optional<Shard> shard) {
        String name = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.ya?ml$", "");
        return (name.matches("\\.*") ? "study" : name)
                + shard.map(part -> "-shard-" + part.number() + "-of-" + part.count())
                        .orElse("");
    }
}
