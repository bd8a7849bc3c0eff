package dev.conjugo.internal.study.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.conjugo.api.RunRecord;
import dev.conjugo.internal.study.plan.Run;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * The outcomes of finished runs, by a key for all that they depend on. A line ends in its checksum, so one that a crash
 * cut short is passed over. results.csv cannot serve, as people edit it.
 */
public final class Journal implements Closeable {
    private final Path file;
    private final Map<String, String> lines = new HashMap<>();
    private Writer out = Writer.nullWriter();

    Journal(Path file) throws IOException {
        this.file = file;
        if (Files.exists(file)) {
            try (Stream<String> all = Files.lines(file, StandardCharsets.ISO_8859_1)) {
                all.filter(Journal::isWhole).forEach(line -> lines.put(line.substring(0, line.indexOf(' ')), line));
            }
        }
    }

    public Optional<Row> find(String key, Run run) {
        return Optional.ofNullable(lines.get(key)).map(line -> OutcomeLine.read(line.substring(key.length() + 1), run));
    }

    /** Forgets all but these, and gets ready to add more. */
    public void keepOnly(Collection<String> keys) throws IOException {
        Replacement.write(file, keys.stream().map(key -> lines.get(key) + "\n"));
        lines.clear();
        out = Files.newBufferedWriter(file, StandardOpenOption.APPEND);
    }

    public void add(String key, RunRecord run) throws IOException {
        out.write(withChecksum(key + " " + OutcomeLine.of(run)) + "\n");
        out.flush();
    }

    private static boolean isWhole(String line) {
        return line.contains(" ") && line.equals(withChecksum(line.substring(0, line.lastIndexOf(' '))));
    }

    private static String withChecksum(String content) {
        CRC32 checksum = new CRC32();
        checksum.update(content.getBytes(UTF_8));
        return content + " " + checksum.getValue();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
