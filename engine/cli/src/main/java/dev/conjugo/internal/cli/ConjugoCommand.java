package dev.conjugo.internal.cli;

import dev.conjugo.internal.core.plugin.Version;
import dev.conjugo.internal.kernel.Simd;
import dev.conjugo.internal.loader.PluginLoader;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The options that all commands share, and the installation that they select. */
@Command(
        name = "conjugo",
        customSynopsis = "conjugo COMMAND [OPTIONS]",
        description = "Conjugo minimises smooth functions by nonlinear conjugate gradients, and compares such methods.",
        descriptionHeading = "%n",
        parameterListHeading = "%n",
        commandListHeading = "%nCommands:%n",
        footer = {
            "%nTo begin, minimise a function. Then, in Conjugo's top folder, compare five methods:",
            "  conjugo solve \"(a - 3)^2 + 10*(b - a^2)^2\" --start a=0,b=0",
            "  conjugo run config/quickstart.yaml",
            "%n'conjugo help COMMAND' explains a command. The manual begins with README.md in the top folder."
        },
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpWidth = 110)
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class ConjugoCommand implements Callable<Integer> {
    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            SolveCommand.class,
            ReportCommand.class,
            ListCommand.class,
            DescribeCommand.class,
            PluginsCommand.class,
            CheckCommand.class,
            NewPluginCommand.class,
            SchemaCommand.class,
            CompletionCommand.class,
            HelpCommand.class);

    @Spec
    private CommandSpec spec;

    private @Nullable CompletableFuture<Installation> prefetched;

    private final List<Path> pluginFolders = new ArrayList<>();
    private boolean verbose;

    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "Also load the plugin jars in this folder. May be repeated.")
    void addPluginFolders(List<Path> folders) {
        pluginFolders.addAll(folders);
    }

    @Option(
            names = {"-v", "--verbose"},
            scope = ScopeType.INHERIT,
            description = "Log each run, and show the stack trace of an error.")
    void setVerbose(boolean on) {
        verbose |= on;
    }

    boolean isVerbose() {
        return verbose;
    }

    /** With only the command that the word names, if it names one, as picocli takes long over each. Help needs all. */
    CommandLine commandLine(String firstWord) {
        CommandLine line = new CommandLine(this);
        Optional<Class<?>> named = COMMANDS.stream()
                .filter(command -> command != HelpCommand.class)
                .filter(command -> command.getSimpleName().equalsIgnoreCase(firstWord + "Command"))
                .findFirst();
        named.<List<Class<?>>>map(List::of).orElse(COMMANDS).forEach(line::addSubcommand);
        line.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, OptionHeadings::render);
        line.setHelpSectionMap(line.getHelpSectionMap()); // This passes it on to the commands.
        // Only now, as picocli asks for the version when a command inherits it, and that would load the Vector API.
        line.getCommandSpec().versionProvider(new VersionLines());
        line.getSubcommands()
                .values()
                .forEach(command -> command.getCommandSpec().versionProvider(new VersionLines()));
        return line;
    }

    /** Loads the plugins while picocli reads the command line, unless that may have a say in how they load. */
    void prefetchInstallation(List<String> arguments) {
        boolean needsPlugins = !arguments.isEmpty() && Set.of("run", "solve").contains(arguments.get(0));
        if (needsPlugins
                && arguments.stream()
                        .noneMatch(word -> word.startsWith("--plugins")
                                || word.startsWith("--verbose")
                                || word.matches("-\\w+"))) {
            prefetched = CompletableFuture.supplyAsync(() -> Installation.open(List.of(), false, PluginLoader::load));
        }
    }

    Installation installation() {
        return prefetched != null ? prefetched.join() : Installation.open(pluginFolders, verbose, PluginLoader::load);
    }

    Installation installationWith(Path jar) {
        return Installation.open(pluginFolders, verbose, folders -> PluginLoader.loadWith(folders, jar));
    }

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    PrintWriter err() {
        return spec.commandLine().getErr();
    }

    @Override
    public Integer call() {
        spec.commandLine().usage(out());
        return Main.DONE;
    }

    static final class VersionLines implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Conjugo " + Version.CURRENT,
                "Java " + System.getProperty("java.version") + " on " + System.getProperty("os.arch"),
                "SIMD " + Simd.describe()
            };
        }
    }
}
