package dev.conjugo.internal.cli;

import static java.util.stream.Collectors.joining;

import dev.conjugo.internal.core.plugin.JarReport;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "plugins",
        customSynopsis = "conjugo plugins [OPTIONS]",
        description = {
            "List the plugin jars that were found, and say why any did not load.",
            "Conjugo looks for jars in its own folder plugins, in ~/.conjugo/plugins, in the folders"
                    + " that the variable CONJUGO_PLUGINS lists, and in those given with --plugins."
        },
        footer = {"%nExample:", "  conjugo plugins", "%nManual: docs/plugins.md"})
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class PluginsCommand implements Callable<Integer> {
    @ParentCommand
    private ConjugoCommand conjugo;

    @Override
    public Integer call() {
        Installation installation = conjugo.installation();
        List<JarReport> jars = installation.registry().jars();
        PrintWriter out = conjugo.out();
        if (jars.isEmpty()) {
            out.println(installation.nothingInstalled());
            return Main.DONE;
        }
        Table table = new Table("lllrl");
        table.add("plugin", "version", "state", "names", "jar");
        for (JarReport jar : jars) {
            table.add(orDash(jar.id()), orDash(jar.version()), jar.state().key(), jar.offers(), jar.jar());
            jar.remarks().forEach(remark -> table.add("", "", "", "", "  " + remark));
        }
        table.print(out, "");
        out.println();
        out.println("Searched: "
                + installation.folders().stream().map(Path::toString).collect(joining(", ")));
        return Main.DONE;
    }

    private static String orDash(String text) {
        return text.isBlank() ? "-" : text;
    }
}
