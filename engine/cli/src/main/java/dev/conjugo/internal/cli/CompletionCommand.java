package dev.conjugo.internal.cli;

import dev.conjugo.api.Kind;
import dev.conjugo.internal.cli.scaffold.Template;
import dev.conjugo.internal.core.plugin.Registry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "completion",
        customSynopsis = "conjugo completion [OPTIONS]",
        description = {
            "Print a script with which bash or zsh completes commands, options and names.",
            "Load the script with the shell's command 'source'. It holds the names that are"
                    + " installed, so print it again after you add a plugin."
        },
        footer = {"%nExample:", "  conjugo completion > conjugo-completion.sh", "%nManual: docs/command-line.md"})
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class CompletionCommand implements Callable<Integer> {
    /** The script expands its words, so a plugin's name must not bring anything that a shell would act on. */
    private static final Pattern INERT = Pattern.compile("[\\p{L}\\p{N}+._-]+");

    private static final String ENTRY_POINT = "function _complete_conjugo() {\n";
    private static final String AFTER_EQUALS = """
              # Bash splits --option=value into three words.
              if [ "${COMP_WORDS[COMP_CWORD]}" = "=" ]; then COMP_WORDS[COMP_CWORD]=""
              elif [ "${COMP_WORDS[COMP_CWORD-1]}" = "=" ]; then COMP_WORDS[COMP_CWORD-1]=${COMP_WORDS[COMP_CWORD-2]}; fi
            """;

    @ParentCommand
    private ConjugoCommand conjugo;

    @Override
    public Integer call() {
        Registry registry = conjugo.installation().registryWithWarnings();
        CommandLine line = new ConjugoCommand().commandLine("");
        Map<String, List<String>> words = new HashMap<>();
        for (Kind kind : Kind.values()) {
            words.put("--" + kind.key(), registry.names(kind));
        }
        List<String> names = Topic.all(registry).stream().flatMap(Topic::names).toList();
        words.put(
                "--method",
                Stream.of(registry.presetNames(), registry.names(Kind.DIRECTION), registry.names(Kind.SOLVER))
                        .flatMap(List::stream)
                        .toList());
        words.put("--kind", Template.KINDS);
        words.put("--norm", List.of("inf", "2"));
        words.put("--safeguard", List.of("true", "false"));
        words.put("help", List.copyOf(line.getSubcommands().keySet()));
        words.put("solve", registry.names(Kind.PROBLEM));
        words.put("describe", names);
        words.put("check", names);
        words.put("list", Topic.kinds());
        line.getSubcommands().values().forEach(command -> offer(words, command.getCommandSpec()));
        String script = AutoComplete.bash("conjugo", line)
                .replace(ENTRY_POINT, ENTRY_POINT + AFTER_EQUALS)
                // Where no name fits, bash goes on to offer files, as for a start, a study or a SIF file.
                .replace("compopt +o default", "compopt -o default");
        conjugo.out().print(script);
        return Main.DONE;
    }

    private static void offer(Map<String, List<String>> words, CommandSpec command) {
        for (CommandLine.Model.OptionSpec option : List.copyOf(command.options())) {
            List<String> candidates = words.get(option.longestName());
            if (candidates != null) {
                command.remove(option)
                        .addOption(option.toBuilder()
                                // The script names each list of words after its label, so no two may share one.
                                .paramLabel(option.longestName())
                                .completionCandidates(inert(candidates))
                                .build());
            }
        }
        List<String> candidates = words.get(command.name());
        if (candidates != null) {
            CommandLine.Model.PositionalParamSpec first =
                    command.positionalParameters().get(0);
            command.remove(first)
                    .addPositional(first.toBuilder()
                            .index("0")
                            .completionCandidates(inert(candidates))
                            .build());
        }
    }

    private static List<String> inert(List<String> words) {
        return words.stream()
                .filter(INERT.asMatchPredicate())
                .distinct()
                .sorted()
                .toList();
    }
}
