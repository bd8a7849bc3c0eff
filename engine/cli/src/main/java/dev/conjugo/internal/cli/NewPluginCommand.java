package dev.conjugo.internal.cli;

import dev.conjugo.api.Kind;
import dev.conjugo.internal.cli.scaffold.PluginName;
import dev.conjugo.internal.cli.scaffold.Template;
import dev.conjugo.internal.core.plugin.InstalledPart;
import dev.conjugo.internal.core.plugin.Origin;
import dev.conjugo.internal.core.plugin.Preset;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.input.Place;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "new-plugin",
        customSynopsis = "conjugo new-plugin DIR [OPTIONS]",
        description = {
            "Start a plugin: write a Maven project with a working example to edit.",
            "The project has one part in Java, its test, a study that uses it and a README."
        },
        footer = {
            "%nExamples:",
            "  conjugo new-plugin my-beta",
            "  conjugo new-plugin my-search --kind line-search",
            "%nManual: docs/tutorial-plugin.md and docs/plugins.md"
        })
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class NewPluginCommand implements Callable<Integer> {
    @ParentCommand
    private ConjugoCommand conjugo;

    @Parameters(paramLabel = "DIR", description = "The folder for the project. It must be new or empty.")
    private Path folder;

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            order = OptionHeadings.OWN,
            description = "The kind of part to write: beta, direction, line-search, restart or problem. Default: beta.")
    private String kind = Template.KINDS.get(0);

    @Option(
            names = "--name",
            paramLabel = "NAME",
            order = OptionHeadings.OWN,
            description = "The name by which studies will refer to the part. Default: the folder's name.")
    private @Nullable String name;

    @Override
    public Integer call() {
        if (!Template.KINDS.contains(Names.fold(kind))) {
            throw Place.argument("--kind")
                    .error("there is no template for '" + kind + "'." + Names.advice(kind, Template.KINDS));
        }
        PluginName chosen = name == null ? PluginName.afterFolder(folder) : PluginName.of(name);
        Template template = new Template(Names.fold(kind), chosen);
        refuseIfTaken(template.partKind(), chosen, conjugo.installation().registryWithWarnings());
        try {
            template.writeTo(folder);
        } catch (IOException failure) {
            throw Place.argument(folder.toString()).error("cannot be written: " + InputException.explain(failure));
        }
        String jar = "target/" + chosen.id() + ".jar";
        Table next = new Table("ll");
        next.add("mvn package", "# tests it, and builds " + jar);
        next.add("conjugo check " + jar, "# checks it");
        next.add("conjugo run study.yaml --plugins target", "# runs a study with it");
        conjugo.out()
                .println("Wrote " + folder + ". Edit " + template.source()
                        + ", and the value that its test expects. Then, in that folder:");
        next.print(conjugo.out(), "  ");
        return Main.DONE;
    }

    private static void refuseIfTaken(Kind kind, PluginName name, Registry registry) {
        registry.find(kind, name.text())
                .map(InstalledPart::origin)
                .or(() -> registry.preset(name.text()).map(Preset::origin).filter(origin -> kind == Kind.DIRECTION))
                .or(() -> registry.jars().stream()
                        .filter(jar -> jar.id().equals(name.id()))
                        .map(jar -> new Origin(jar.id(), jar.version(), jar.jar()))
                        .findFirst())
                .ifPresent(owner -> {
                    throw new InputException(
                            "the name '" + name.text() + "' belongs to " + owner + ". Choose another with --name");
                });
    }
}
