package dev.conjugo.internal.cli;

import static java.util.Map.entry;

import dev.conjugo.api.Kind;
import dev.conjugo.internal.core.plugin.Preset;
import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Names;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "list",
        customSynopsis = "conjugo list [KIND] [OPTIONS]",
        description = "List the installed methods, line searches, test problems and other parts.",
        footer = {"%nExample:", "  conjugo list line-searches", "%nManual: docs/methods.md and docs/problems.md"})
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class ListCommand implements Callable<Integer> {
    private static final Map<String, String> MEANINGS = Map.ofEntries(
            entry(Preset.KIND, "complete methods, each with its direction, line search and restarts"),
            entry(Kind.DIRECTION.key(), "formulas for β, and other rules for the search direction"),
            entry(Kind.PRECONDITIONER.key(), "approximations to the inverse Hessian that rescale the variables"),
            entry(Kind.INITIAL_STEP.key(), "rules for the first trial, the step length that a line search tries first"),
            entry(Kind.LINE_SEARCH.key(), "ways to choose the step length along a direction"),
            entry(Kind.RESTART.key(), "rules for when to discard the previous direction"),
            entry(Kind.PROBLEM.key(), "functions to minimise"),
            entry(Kind.SOLVER.key(), "optimisers with their own iteration, such as those of other libraries"),
            entry(Kind.REPORT.key(), "what is written from a study's results"),
            entry(Kind.EXECUTOR.key(), "ways to run a study on other machines"),
            entry(Topic.SUITE, "named sets of test problems"));

    @ParentCommand
    private ConjugoCommand conjugo;

    @Parameters(
            arity = "0..1",
            paramLabel = "KIND",
            description = "List only one kind: preset, direction, line-search, initial-step, restart,"
                    + " preconditioner, solver, problem, suite, report or executor. 'methods' lists the presets,"
                    + " directions and solvers.")
    private @Nullable String kind;

    @Override
    public Integer call() {
        List<String> kinds = kind == null ? Topic.kinds() : select(kind);
        Installation installation = conjugo.installation();
        List<Topic> topics = Topic.all(installation.registryWithWarnings());
        PrintWriter out = conjugo.out();
        String separator = "";
        for (String each : kinds) {
            List<Topic> members =
                    topics.stream().filter(topic -> topic.kind().equals(each)).toList();
            if (!members.isEmpty()) {
                out.println(separator + each + ": " + MEANINGS.get(each));
                Table table = new Table("ll");
                members.forEach(topic -> table.add(topic.name(), topic.summary()));
                table.print(out, "  ");
                separator = System.lineSeparator();
            }
        }
        if (separator.isEmpty()) {
            out.println(topics.isEmpty() ? installation.nothingInstalled() : "No " + kinds.get(0) + " is installed.");
        } else if (kind == null) {
            out.println(separator + "'conjugo describe NAME' shows the details of any of these.");
        }
        return Main.DONE;
    }

    private static List<String> select(String typed) {
        String word = Names.fold(typed);
        if (word.equals("method") || word.equals("methods")) {
            return List.of(Preset.KIND, Kind.DIRECTION.key(), Kind.SOLVER.key());
        }
        return Topic.kinds().stream()
                .filter(each -> word.equals(each) || word.equals(each + "s") || word.equals(each + "es"))
                .findFirst()
                .map(List::of)
                .orElseThrow(() ->
                        new InputException("'" + typed + "' is not a kind." + Names.advice(typed, Topic.kinds())));
    }
}
