package dev.conjugo.internal.input.table;

import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.TextFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A text file of rows and columns, in whichever encoding, separator and style of numbers it was saved. Rows are read as
 * they are asked for, so a large file need not fit in memory. Every fault, a failure to read too, is an {@link
 * InputException} that names the file and the line.
 */
public final class TableFile {
    /** The separator and the style of numbers are told from this many lines. */
    static final int SAMPLE_LINES = 1000;

    private final Path path;
    private final Place file;
    private final Charset charset;
    private final Separator separator;
    private final NumberStyle numbers;

    /** The line of the headings, or 0 if the reader is to find them. Only that line can begin with # and be no comment. */
    private final int headingLine;

    private TableFile(Path path, Place file, Charset charset, Separator separator, int headingLine) {
        this.path = path;
        this.file = file;
        this.charset = charset;
        this.separator = separator;
        this.headingLine = headingLine;
        try (Stream<TableRow> rows = rows()) {
            numbers = new NumberStyle(
                    separator,
                    rows.limit(SAMPLE_LINES).flatMap(row -> row.cells().stream().limit(SAMPLE_LINES)));
        }
    }

    /** A table of numbers, whose rows begin with any title and headings. */
    public static TableFile open(Path path) {
        return open(path, lines -> Optional.empty());
    }

    /** As {@link #open}, for a table that may have columns of text, and notes below it. */
    static TableFile ofData(Path path) {
        return open(path, HeadingAlignment::separator);
    }

    /** @param firstGuess tells the separator from the first lines, unless the file declares it */
    private static TableFile open(Path path, Function<List<String>, Optional<Separator>> firstGuess) {
        Place file = Place.argument(path.toString());
        Charset charset = charsetOf(path, file);
        List<String> lines = firstLines(path, charset, file);
        Separator separator = lines.stream()
                .findFirst()
                .flatMap(Separator::declaredBy)
                .or(() -> firstGuess.apply(lines))
                .orElseGet(() -> Separator.of(lines, file));
        return new TableFile(path, file, charset, separator, 0);
    }

    /** A table that has a column of this name, in any letter case. Its first row is the headings: titles above are left out. */
    public static TableFile withColumn(Path path, String name) {
        return withColumn(path, name, any -> false);
    }

    /** Likewise, but if no line has that name, the headings are those of which one passes the test. */
    public static TableFile withColumn(Path path, String name, Predicate<String> otherwise) {
        Place file = Place.argument(path.toString());
        Charset charset = charsetOf(path, file);
        List<String> lines = firstLines(path, charset, file);
        // Blanks come last, and comments after all else, since either may be a sentence with that word in it.
        for (Predicate<String> isKnown : List.<Predicate<String>>of(name::equals, otherwise)) {
            for (boolean inComment : new boolean[] {false, true}) {
                for (Separator separator :
                        List.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA, Separator.BLANKS)) {
                    OptionalInt heading = headingAmong(lines, separator, isKnown, inComment);
                    if (heading.isPresent()) {
                        return new TableFile(path, file, charset, separator, heading.getAsInt() + 1);
                    }
                }
            }
        }
        throw file.error(
                lines.stream().allMatch(String::isBlank) ? "is empty" : "no line has a column called '" + name + "'");
    }

    /** Of the lines with that cell, the last one before the numbers, as a title may hold the word too. */
    private static OptionalInt headingAmong(
            List<String> lines, Separator separator, Predicate<String> isKnown, boolean inComment) {
        OptionalInt heading = OptionalInt.empty();
        for (int index = 0; index < lines.size(); index++) {
            List<String> cells = Stream.of(
                            RowScanner.uncommented(lines.get(index)).split(String.valueOf(separator.character), -1))
                    .map(cell -> Names.fold(cell.replace("\"", "")))
                    .toList();
            if (cells.size() > 1
                    && cells.stream().anyMatch(isKnown)
                    && cells.stream().noneMatch(Cells::isNumber)
                    && lines.get(index).startsWith("#") == inComment) {
                heading = OptionalInt.of(index);
            } else if (heading.isPresent() && cells.stream().anyMatch(Cells::isNumber)) {
                break;
            }
        }
        return heading;
    }

    private static Charset charsetOf(Path path, Place file) {
        try {
            return TextFiles.charsetOf(path, file);
        } catch (IOException failure) {
            throw unreadable(file, failure);
        }
    }

    private static List<String> firstLines(Path path, Charset charset, Place file) {
        try (BufferedReader text = TextFiles.open(path, charset)) {
            return text.lines().limit(SAMPLE_LINES).toList();
        } catch (IOException failure) {
            throw unreadable(file, failure);
        }
    }

    private static InputException unreadable(Place file, IOException failure) {
        return file.error("cannot be read: " + InputException.explain(failure));
    }

    /** Whether the cells count up from 0 or 1, as an index column does, and the headings that pandas makes up. */
    public static boolean isCounting(List<String> cells) {
        int first = !cells.isEmpty() && cells.get(0).equals("0") ? 0 : 1;
        return IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(first + i)));
    }

    public Place place() {
        return file;
    }

    Separator separator() {
        return separator;
    }

    public NumberStyle numbers() {
        return numbers;
    }

    /** All rows at once. */
    public List<TableRow> readRows() {
        try (Stream<TableRow> rows = rows()) {
            return rows.toList();
        }
    }

    /** The rows in order. The stream holds the file open until it is closed. */
    public Stream<TableRow> rows() {
        return scan(false);
    }

    /** With the lines that begin with # too, since one may hold the headings or be a row after all. */
    Stream<TableRow> rowsAndComments() {
        return scan(true);
    }

    private Stream<TableRow> scan(boolean keepsComments) {
        try {
            return new RowScanner(TextFiles.open(path, charset), file, separator, headingLine, keepsComments).stream();
        } catch (IOException failure) {
            throw unreadable(file, failure);
        }
    }
}
