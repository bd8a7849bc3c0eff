package dev.conjugo.internal.cli;

import dev.conjugo.internal.core.pipeline.ConfiguredPart;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.study.file.Overrides;
import dev.conjugo.internal.study.file.ReportOptions;
import dev.conjugo.internal.study.file.WrittenStudy;
import dev.conjugo.internal.study.results.FolderLock;
import dev.conjugo.internal.study.results.MergeResult;
import dev.conjugo.internal.study.results.ResultFolder;
import dev.conjugo.internal.study.results.StoredStudy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "report",
        customSynopsis = "conjugo report DIR... [OPTIONS]",
        description = {
            "Write a study's report again from its stored results, or merge result folders.",
            "No problem is solved again. Several folders, such as the shards of one study, are merged"
                    + " into one result folder."
        },
        footer = {
            "%nExample:",
            "  conjugo report results/quickstart --set report.baseline=HZ",
            "%nManual: docs/reports.md"
        })
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class ReportCommand implements Callable<Integer> {
    @ParentCommand
    private ConjugoCommand conjugo;

    @Parameters(
            arity = "1..*",
            paramLabel = "DIR",
            description = "One or more result folders that 'conjugo run' wrote.")
    private List<Path> folders;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = OptionHeadings.OWN,
            description = "Write to this folder. Default: the given folder, or results/merged if several are given.")
    private @Nullable Path out;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            order = OptionHeadings.OWN,
            description = "Change an option of the report, as in report.baseline=HZ. 'conjugo list reports' names"
                    + " the reports, and 'conjugo describe' shows their options. May be repeated.")
    private List<String> assignments = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        Registry registry = conjugo.installation().registryWithWarnings();
        MergeResult merger =
                MergeResult.of(folders.stream().map(StoredStudy::read).toList());
        StoredStudy stored = merger.merged();
        Node root = stored.study().root();
        for (String assignment : assignments) {
            if (!Names.fold(assignment).startsWith("report.")) {
                throw Place.argument("--set " + assignment).error("only report.KEY can change once a study has run");
            }
            root = Overrides.apply(root, assignment);
        }
        WrittenStudy study = WrittenStudy.read(root);
        List<ConfiguredPart> reports = ReportOptions.read(registry, study.root(), study.describeMethods(registry));
        Path target = out != null ? out : folders.size() == 1 ? folders.get(0) : Path.of("results", "merged");
        if (!isAnInput(target)) {
            stored = stored.with(study)
                    .copyTo(target, reports, kept -> conjugo.err().println(kept.sentence()));
        } else if (folders.size() > 1) {
            throw Place.argument(target.toString()).error("is one of the folders to merge. Choose another with --out");
        }
        FolderLock lock = new FolderLock(target);
        try (lock) {
            ResultFolder.copyJournals(folders, target);
            boolean written = Summary.conclude(stored, target, reports, registry, conjugo.out());
            merger.warnings().forEach(conjugo.err()::println);
            return written ? Main.DONE : Main.FAILED;
        }
    }

    private boolean isAnInput(Path target) throws IOException {
        for (Path folder : folders) {
            if (Files.exists(target) && Files.isSameFile(folder, target)) {
                return true;
            }
        }
        return false;
    }
}
