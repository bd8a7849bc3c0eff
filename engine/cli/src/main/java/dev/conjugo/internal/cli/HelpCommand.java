package dev.conjugo.internal.cli;

import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Names;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "help",
        customSynopsis = "conjugo help [COMMAND]",
        description = "List the commands, or show the options and examples of one.",
        footer = {"%nExample:", "  conjugo help solve", "%nManual: docs/command-line.md"})
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class HelpCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "COMMAND", arity = "0..1", description = "The command to explain.")
    private @Nullable String name;

    @Override
    public Integer call() {
        CommandLine conjugo = spec.parent().commandLine();
        Map<String, CommandLine> commands = conjugo.getSubcommands();
        CommandLine subject = name == null ? conjugo : commands.get(Names.fold(name));
        if (subject == null) {
            throw new InputException(
                    "'" + name + "' is not a command." + Names.advice(String.valueOf(name), commands.keySet())
                            + " For a method or a problem, see 'conjugo describe'.");
        }
        subject.usage(conjugo.getOut());
        return Main.DONE;
    }
}
