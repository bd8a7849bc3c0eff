package dev.conjugo.internal.cli;

import dev.conjugo.api.Kind;
import dev.conjugo.internal.core.plugin.Preset;
import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Names;
import java.io.PrintWriter;
import java.util.List;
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
                out.println(separator + each);
                Table table = new Table("ll");
                members.forEach(topic -> table.add(topic.name(), topic.summary()));
                table.print(out, "  ");
                separator = System.lineSeparator();
            }
        }
        if (separator.isEmpty()) {
            out.println(topics.isEmpty() ? installation.nothingInstalled() : "No " + kinds.get(0) + " is installed.");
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
                .orElseThrow(
                        () -> new InputException("'" + typed + "' is no kind." + Names.advice(typed, Topic.kinds())));
    }
}
