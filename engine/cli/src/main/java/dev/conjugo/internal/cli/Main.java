package dev.conjugo.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.conjugo.internal.core.pipeline.PluginException;
import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.kernel.Simd;
import dev.conjugo.internal.study.run.ExecutorException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine;

/** The entry point: prepares the JVM, runs one command, and turns what it throws into a message and an exit code. */
public final class Main {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    private Main() {}

    public static void main(String[] arguments) {
        Simd.prepareBy(Main::loadVectorModule);
        ConjugoCommand root = new ConjugoCommand();
        root.prefetchInstallation(List.of(arguments));
        StandardOutput out = new StandardOutput();
        CommandLine line = root.commandLine(arguments.length == 0 ? "" : arguments[0])
                .setOut(utf8(out))
                .setErr(utf8(new FileOutputStream(FileDescriptor.err)))
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(Main::onBadUsage)
                .setExecutionExceptionHandler(
                        (thrown, command, parsed) -> onFailure(thrown, command, root.isVerbose()));
        int exit;
        try {
            exit = line.execute(Stream.of(arguments).map(Main::notAnOption).toArray(String[]::new));
            line.getOut().flush();
        } finally {
            CtrlC.allowExit();
        }
        out.failure()
                .ifPresent(failure -> line.getErr()
                        .println("error: standard output cannot be written: " + InputException.explain(failure) + "."));
        line.getErr().flush();
        System.exit(exit == DONE && out.failure().isPresent() ? FAILED : exit);
    }

    /** A formula may begin with a minus sign. A space in front, which is dropped later, keeps picocli from reading an option. */
    private static String notAnOption(String argument) {
        return argument.matches("(?s)-[^-].*[(\\[^*/+²].*|-x") ? " " + argument : argument;
    }

    /** Unlike --add-modules, this prints no incubator warning. The jar's manifest exports the package to us. */
    private static void loadVectorModule() {

        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, Simd.MODULE);
        } catch (ClassNotFoundException
                | NoSuchMethodException
                | IllegalAccessException
                | InvocationTargetException e) {
            // The plain kernels give the same results, and --version says how to get SIMD.
        }
    }

    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, UTF_8), true);
    }

    private static int onBadUsage(CommandLine.ParameterException mistake, String[] arguments) {
        CommandLine command = mistake.getCommandLine();
        String advice = "";
        if (mistake instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            Set<String> valid = unmatched.isUnknownOption()
                    ? command.getCommandSpec().optionsMap().keySet()
                    : command.getSubcommands().keySet();
            advice = Names.advice(unmatched.getUnmatched().get(0), valid);
        }
        command.getErr()
                .println("error: " + mistake.getMessage() + "." + advice + " See '"
                        + command.getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static int onFailure(Exception thrown, CommandLine command, boolean verbose) {
        PrintWriter err = command.getErr();
        Throwable cause = thrown instanceof UncheckedIOException wrapped ? wrapped.getCause() : thrown;
        if (cause instanceof IOException failure) {
            err.println("error: the results cannot be written: " + InputException.explain(failure) + "."
                    + (command.getCommand() instanceof RunCommand
                            ? " Finished runs are kept, and the same command goes on from them."
                            : ""));
        } else if (thrown instanceof ExecutorException) {
            err.println("error: "
                    + Table.printable(String.valueOf(thrown.getMessage())).replaceFirst("\\.?$", ".")
                    + " Finished runs are kept, and the same command goes on from them.");
        } else if (thrown instanceof InputException
                || thrown instanceof PluginException
                || thrown instanceof OutputException) {
            err.println("error: " + thrown.getMessage());
        } else {
            err.println("error: " + thrown + (verbose ? "" : ". Run again with --verbose to see where."));
        }
        if (verbose) {
            thrown.printStackTrace(err);
        }
        return thrown instanceof InputException ? BAD_INPUT : FAILED;
    }
}
