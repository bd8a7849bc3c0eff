package dev.conjugo.internal.study.results;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Iterator;
import java.util.stream.Stream;

/** Writes a file so that a crash or a full disk leaves the old one whole. For one process at a time in a folder. */
final class Replacement {
    private Replacement() {}

    static void write(Path file, Stream<String> pieces) throws IOException {
        Path draft = draftOf(file);
        try (Writer out = Files.newBufferedWriter(draft)) {
            for (Iterator<String> each = pieces.iterator(); each.hasNext(); ) {
                out.write(each.next());
            }
        } catch (IOException failure) {
            Files.deleteIfExists(draft);
            throw failure;
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    static void write(Path file, byte[] content) throws IOException {
        Files.move(Files.write(draftOf(file), content), file, StandardCopyOption.ATOMIC_MOVE);
    }

    private static Path draftOf(Path file) {
        return file.resolveSibling("." + file.getFileName() + ".conjugo-draft");
    }
}
