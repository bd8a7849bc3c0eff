package dev.conjugo.internal.study.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.conjugo.internal.core.pipeline.Choice;
import dev.conjugo.internal.study.file.WrittenStudy;
import dev.conjugo.internal.study.plan.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The long starts of a study, and the files that its reports read. A result folder keeps copies, so that it opens anywhere. */
final class Inputs {
    private final Map<String, byte[]> files = new HashMap<>();

    /** The study, pointing at the copies. */
    WrittenStudy takeFrom(WrittenStudy study, List<Choice> reports) throws IOException {
        WrittenStudy redirected = study.withLongStartsIn(text -> keep(text.getBytes(UTF_8), ".txt"));
        for (Choice report : reports) {
            for (Map.Entry<String, Object> argument : report.arguments().entrySet()) {
                if (argument.getValue() instanceof Path file && Files.isRegularFile(file)) {
                    String ending = String.valueOf(file.getFileName()).replaceFirst("^.*?(\\.\\w+)?$", "$1");
                    redirected = redirected.withReportOption(argument.getKey(), keep(Files.readAllBytes(file), ending));
                }
            }
        }
        return redirected;
    }

    /** Named by its content, so that a copy never replaces a different file. */
    private String keep(byte[] content, String ending) {
        String name = "inputs/" + Run.hash(content) + ending;
        files.put(name, content);
        return name;
    }

    void copyInto(Path folder) throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path copy = folder.resolve(file.getKey());
            if (!Files.exists(copy)) {
                Files.createDirectories(requireNonNull(copy.getParent()));
                Replacement.write(copy, file.getValue());
            }
        }
    }
}
