package released;

import static dev.conjugo.api.Vec.*;

import dev.conjugo.api.*;
import java.nio.file.Files;
import java.util.*;
import org.pf4j.Extension;

@Extension
public final class OldReport implements PartProvider {
    private static final Parameter<String> HEADING = Parameter.text("old-heading", "the first line").byDefault("");

    @Override
    public List<Part<?>> parts() {
        return List.of(Part.of(Report.class, "old-report", "Counts what each method solved")
                .parameters(HEADING)
                .factory(arguments -> results -> {
                    StringBuilder text = new StringBuilder(arguments.get(HEADING));
                    for (Report.Method method : results.methods()) {
                        long solved = results.runs().stream()
                                .filter(run -> run.method().equals(method.label()) && run.status() == Status.CONVERGED)
                                .count();
                        text.append("\n" + method.label() + ": " + solved);
                    }
                    Files.writeString(results.folder().resolve("solved.txt"), text);
                    results.print("Counted.");
                }));
    }
}
