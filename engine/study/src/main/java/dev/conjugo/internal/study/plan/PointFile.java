package dev.conjugo.internal.study.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.conjugo.internal.core.yaml.Node;
import dev.conjugo.internal.core.yaml.Scalars;
import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A point as a text or CSV file: one column or one row of numbers, perhaps under a heading. */
public final class PointFile {
    private static final String HEADER = "# A point saved by Conjugo, one entry a line.\n";
    private static final long MOST_BYTES = 256 << 20;

    /** Of the heap, for each byte of the file. */
    private static final int EXPANSION = 24;

    private PointFile() {}

    public static List<Double> read(Node name) {
        Path path = name.place().folder().resolve(name.text(Start.FILE));
        Place place = Place.argument(path.toString());
        String text;
        try {
            if (Files.size(path) > Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / EXPANSION)) {
                throw name.error(path + " is larger than the limit of " + (MOST_BYTES >> 20) + " MB, or than 1/"
                        + EXPANSION + " of the heap");
            }
            text = TextFiles.decode(Files.readAllBytes(path), place);
        } catch (IOException failure) {
            throw name.error(path + " cannot be read: " + InputException.explain(failure));
        }
        List<Node.Scalar> rows = new ArrayList<>();
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            Node.Scalar row = new Node.Scalar(
                    place.atLine(++number),
                    lines.next()
                            .replaceFirst("#.*", "")
                            .replaceFirst("[,;\\s]+$", "")
                            .strip());
            boolean isHeading = rows.isEmpty() && row.text().matches("(?i)\"?(?!nan|inf)\\p{L}.*");
            if (!row.text().isEmpty() && !isHeading) {
                rows.add(row);
            }
        }
        return (rows.size() == 1 ? cells(rows.get(0)) : rows.stream().map(PointFile::onlyCell))
                .map(cell -> Scalars.real(
                        new Node.Scalar(cell.place(), cell.text().replace("\"", "")), "each entry of a start"))
                .toList();
    }

    /** Between semicolons or tabs, a comma is a decimal one. */
    private static Stream<Node.Scalar> cells(Node.Scalar row) {
        boolean decimalCommas = row.text().contains(";") || row.text().contains("\t");
        return Pattern.compile(decimalCommas ? " *[;\\t] *" : "\\s*,\\s*|\\s+")
                .splitAsStream(row.text())
                .map(cell -> new Node.Scalar(row.place(), decimalCommas ? cell.replace(',', '.') : cell));
    }

    private static Node.Scalar onlyCell(Node.Scalar row) {
        if (row.text().chars().anyMatch(c -> c == ',' || c == ';' || Character.isWhitespace(c))) {
            throw row.error("a start is one column or one row, with decimal points, and this line is '"
                    + row.text().substring(0, Math.min(40, row.text().length())) + "'");
        }
        return row;
    }

    public static String toText(List<Double> entries) {
        return entries.stream().map(Scalars::brief).collect(joining("\n", HEADER, "\n"));
    }

    /** Whether writing here would replace anything but an earlier point. */
    public static boolean wouldDestroy(Path file) throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) == 0) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return !Arrays.equals(in.readNBytes(HEADER.length()), HEADER.getBytes(UTF_8));
        }
    }

    public static void write(double[] x, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(HEADER);
            for (double entry : x) {
                out.write(Scalars.format(entry) + "\n");
            }
        }
    }
}
