package dev.conjugo.internal.study.plan;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.conjugo.internal.input.yaml.Scalars;
import java.io.StringWriter;
import java.util.Collection;
import java.util.regex.Pattern;

/** Lines of RFC 4180, with numbers in full precision whatever the locale. */
public final class Csv {
    private static final Pattern RUNS_IN_A_SPREADSHEET = Pattern.compile("^['=+@\\t\\r-]");
    /** A start such as "-1.2 1" is numbers, and needs no guard. */
    private static final Pattern ONLY_NUMBERS = Pattern.compile("(-?\\d[\\d.]*+(e[+-]\\d++)?( |$))++");

    /** Beyond what CSV asks, as a spreadsheet may split at semicolons. */
    private static final QuoteStrategy SEMICOLONS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String value) {
            return value.indexOf(';') >= 0;
        }
    };

    private Csv() {}

    public static String line(Collection<?> cells) {
        StringWriter line = new StringWriter();
        CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(SEMICOLONS)
                .bufferSize(0)
                .build(line)
                .writeRecord(cells.stream().map(Csv::cell).toList());
        return line.toString();
    }

    /** A cell's text without the apostrophe that guards it. */
    public static String unguarded(String cell) {
        return cell.startsWith("'") ? cell.substring(1) : cell;
    }

    private static String cell(Object value) {
        if (value instanceof Number) {
            return value instanceof Double real ? Scalars.format(real) : value.toString();
        }
        String text = value.toString();
        // An apostrophe keeps a label such as =1+1 from running. One that has its own gains another, so this can be
        // undone.
        boolean needsGuard = RUNS_IN_A_SPREADSHEET.matcher(text).find()
                && !ONLY_NUMBERS.matcher(text).matches();
        return needsGuard ? "'" + text : text;
    }
}
