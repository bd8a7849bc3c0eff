package dev.conjugo.internal.study.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.conjugo.internal.core.pipeline.BoundSide;
import dev.conjugo.internal.input.yaml.Scalars;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A point as Conjugo saves it, one entry a line, after its name if it has one. Any start file may be read back. */
public final class PointFile {
    /** The row above a point's names and values. */
    public static final List<String> HEADINGS = List.of("name", "value");

    private static final String HEADER = "# A point saved by Conjugo, one entry a line.\n";

    private PointFile() {}

    /** Of a start, or of bounds, which may be infinite. */
    public static String toText(List<Double> entries) {
        return entries.stream().map(BoundSide::format).collect(joining("\n", HEADER, "\n"));
    }

    public static boolean isText(String text) {
        return text.startsWith(HEADER);
    }

    /** Whether writing here would replace anything but an earlier point. */
    public static boolean wouldDestroy(Path file) throws IOException {
        return Files.isRegularFile(file) && Files.size(file) > 0 && !isSavedPoint(file);
    }

    public static boolean isSavedPoint(Path file) throws IOException {
        byte[] header = HEADER.strip().getBytes(UTF_8);
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(header.length), header);
        }
    }

    /** The text of a saved point, with a name for each entry or with none. */
    public static Stream<String> lines(double[] x, List<String> names) {
        return names.isEmpty()
                ? Stream.concat(Stream.of(HEADER), Arrays.stream(x).mapToObj(entry -> Scalars.format(entry) + "\n"))
                : Stream.concat(
                        Stream.of(HEADER, Csv.line(HEADINGS)),
                        IntStream.range(0, x.length).mapToObj(i -> Csv.line(List.of(names.get(i), x[i]))));
    }
}
