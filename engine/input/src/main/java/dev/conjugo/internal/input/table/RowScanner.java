package dev.conjugo.internal.input.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Place;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Cuts a table's text into rows, and leaves out blank lines, comments, and what stands above the headings. */
final class RowScanner extends Spliterators.AbstractSpliterator<TableRow> {
    /** In characters or cells. A row may be a whole point of millions of entries. */
    private static final int LONGEST_ROW = 1 << 28;

    private static final int CHUNK_LENGTH = 1 << 16;

    private static final Pattern BETWEEN_BLANKS = Pattern.compile("\"((?:[^\"]|\"\")*+)\"|\\S+");

    private final BufferedReader text;
    private final LineReader lines;
    private final Place file;
    private final Separator separator;
    private final int headingLine;
    private final boolean keepsComments;
    private final CsvReader.CsvReaderBuilder parser;
    private int linesRead;
    private int lastWidth;

    /** @param headingLine from 1, or 0 to begin at the top */
    RowScanner(BufferedReader text, Place file, Separator separator, int headingLine, boolean keepsComments) {
        super(Long.MAX_VALUE, ORDERED);
        this.text = text;
        lines = new LineReader(text, CHUNK_LENGTH);
        this.file = file;
        this.separator = separator;
        this.headingLine = headingLine;
        this.keepsComments = keepsComments;
        parser = CsvReader.builder()
                .fieldSeparator(separator.character)
                .trimWhitespacesAroundQuotes(true)
                .maxBufferSize(LONGEST_ROW);
    }

    Stream<TableRow> stream() {
        return StreamSupport.stream(this, false).onClose(() -> {
            try {
                text.close();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }

    @Override
    public boolean tryAdvance(Consumer<? super TableRow> action) {
        boolean followsBlank = false;
        for (String line = nextLine(); line != null; line = nextLine()) {
            if (linesRead < headingLine || (linesRead > headingLine && isComment(line))) {
                if (keepsComments && line.stripLeading().startsWith("#")) {
                    Place place = file.atLine(linesRead);
                    action.accept(new TableRow(place, cellsOfComment(line, place), followsBlank, false));
                    return true;
                }
                // A spreadsheet shows a number that does not fit as ####, so that too may be a lost cell.
                followsBlank = line.matches("#{4,}");
                continue;
            }
            Place place = file.atLine(linesRead);
            TableRow row = new TableRow(
                    place,
                    cells(linesRead == headingLine ? uncommented(line) : line, place),
                    followsBlank,
                    line.startsWith("\""));
            // A lone "" is how a single column holds an empty cell.
            if (row.width() > 0 || line.strip().equals("\"\"")) {
                action.accept(row);
                return true;
            }
            followsBlank = true;
        }
        return false;
    }

    /** NumPy writes the headings as a comment. */
    static String uncommented(String headings) {
        return headings.replaceFirst("^# +(?=\\p{L})", "");
    }

    private boolean isComment(String line) {
        String begun = line.stripLeading();
        return (begun.startsWith("#") && !Cells.beginsWithError(begun))
                || begun.startsWith("```")
                || (linesRead == 1 && Separator.declaredBy(line).isPresent());
    }

    /** A comment is prose, in which a quotation mark need not be closed. */
    private List<String> cellsOfComment(String line, Place place) {
        try {
            return cells(endsInQuotes(line, false) ? line.replace("\"", "") : line, place);
        } catch (InputException malformed) {
            return cells(line.replace("\"", ""), place);
        }
    }

    private List<String> cells(String line, Place place) {
        List<String> ordinary = LineCells.of(line, separator, Math.min(lastWidth, line.length()));
        if (ordinary != null) {
            lastWidth = ordinary.size();
            return ordinary;
        }
        if (separator == Separator.BLANKS) {
            return BETWEEN_BLANKS
                    .matcher(line)
                    .results()
                    .map(cell ->
                            cell.group(1) == null ? cell.group() : cell.group(1).replace("\"\"", "\""))
                    .toList();
        }
        List<String> cells = parseQuoted(line, place);
        cells.replaceAll(Cells::trim);
        return cells;
    }

    private List<String> parseQuoted(String firstLine, Place place) {
        StringBuilder row = new StringBuilder(firstLine);
        for (boolean open = endsInQuotes(firstLine, false); open; ) {
            String line = nextLine();
            if (line == null) {
                throw place.error("a quotation mark opens a cell here, and none closes it");
            }
            row.append('\n').append(line);
            open = endsInQuotes(line, true);
        }
        CsvRecordHandler handler = CsvRecordHandler.of(limits ->
                limits.maxFields(LONGEST_ROW).maxRecordSize(LONGEST_ROW).maxFieldSize(LONGEST_ROW));
        try {
            return new ArrayList<>(
                    parser.ofSingleCsvRecord(handler, row.toString()).getFields());
        } catch (CsvParseException malformed) {
            throw place.error("a quoted cell is malformed. Within quotes, write a quotation mark twice");
        }
    }

    /** Whether a quoted cell goes on in the next line. A mark within a cell, as in 5" disk, opens nothing. */
    private boolean endsInQuotes(String line, boolean beginsInQuotes) {
        boolean quoted = beginsInQuotes;
        boolean mayOpen = true;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == '"' && (quoted || mayOpen)) {
                quoted = !quoted;
                mayOpen = true;
            } else if (!quoted) {
                mayOpen = c == separator.character || (mayOpen && c == ' ');
            }
        }
        return quoted;
    }

    private @Nullable String nextLine() {
        try {
            linesRead++;
            return lines.next();
        } catch (IOException failure) {
            throw file.error("cannot be read: " + InputException.explain(failure));
        }
    }
}
