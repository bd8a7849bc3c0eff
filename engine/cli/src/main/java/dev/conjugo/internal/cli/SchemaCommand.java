package dev.conjugo.internal.cli;

import dev.conjugo.internal.study.schema.StudySchema;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "schema",
        customSynopsis = "conjugo schema [OPTIONS]",
        description = {
            "Print a JSON Schema with which an editor can complete and check study files.",
            "The schema holds the names that are installed, so print it again after you add a plugin."
        },
        footer = {"%nExample:", "  conjugo schema > study.schema.json", "%nManual: docs/command-line.md"})
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class SchemaCommand implements Callable<Integer> {
    @ParentCommand
    private ConjugoCommand conjugo;

    @Override
    public Integer call() throws IOException {
        Json.println(new StudySchema(conjugo.installation().registryWithWarnings()).toJson(), conjugo.out());
        return Main.DONE;
    }
}
