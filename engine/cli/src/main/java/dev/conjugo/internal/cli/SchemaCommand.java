package dev.conjugo.internal.cli;

import dev.conjugo.internal.study.schema.StudySchema;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "schema",
        description = "Print the JSON Schema of a study file, with every installed part, for editors.")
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
