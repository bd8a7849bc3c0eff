package released;

import static dev.conjugo.api.Vec.*;

import dev.conjugo.api.*;
import java.util.*;
import org.pf4j.Extension;

@Extension
public final class OldReport implements PartProvider {
    @Override
    public List<Part<?>> parts() {
        return List.of(Part.of(Report.class, "old-report", "Lists each solved run's measures and pictures")
                .stateless(results -> {
                    StringBuilder text = new StringBuilder("Solved: on " + results.machines().size() + " machine");
                    for (RunRecord run : results.runs()) {
                        if (run.status().isSolved()) {
                            text.append("\n" + run.measures().keySet() + results.problemPictures(run).keySet()
                                    + results.solutionPictures(run).keySet());
                        }
                    }
                    java.nio.file.Files.writeString(results.folder().resolve("solved.txt"), text);
                }));
    }
}
