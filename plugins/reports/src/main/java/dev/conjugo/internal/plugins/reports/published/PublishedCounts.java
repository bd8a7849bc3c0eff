package dev.conjugo.internal.plugins.reports.published;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.conjugo.internal.plugins.reports.analysis.Measure;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A table with the columns {@code problem}, perhaps {@code n}, and some such as {@code hs_noi}. */
public record PublishedCounts(List<Column> columns, List<Row> rows) {
    /** The cell of a reported failure. An unreadable one is NaN. */
    public static final double FAILED = Double.POSITIVE_INFINITY;

    private static final int MOST_BYTES = 4 << 20;
    /** Western words have few accents in a row. Other scripts, read as Windows-1252, have little else. */
    private static final Pattern OTHER_SCRIPT = Pattern.compile("[^\\x00-\\x7f]{3}|\ufffd");

    private static final Pattern TOTAL = Pattern.compile("(?i)(totals?|sum):?");
    private static final Pattern COUNT = Pattern.compile("\\d{1,15}(\\.\\d+)?([eE][+-]?\\d{1,2})?");

    /** A column of counts, with its method as the paper's table calls it. */
    public record Column(String method, Measure measure) {}

    /** A row, with n = 0 if it is a sum over all sizes. */
    public record Row(String problem, int n, List<Double> cells) {}

    /** A mistake throws an {@link IllegalArgumentException} with its line and cause. */
    public static PublishedCounts read(Path file) throws IOException {
        List<CsvRecord> records = records(file);
        int headerAt = IntStream.range(0, records.size())
                .filter(line -> names(records.get(line)).contains("problem"))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no line has a column called 'problem'"));
        List<String> header = names(records.get(headerAt));
        List<CsvRecord> body = records.subList(headerAt + 1, records.size());
        Map<Integer, Column> columns = new LinkedHashMap<>();
        for (int position = 0; position < header.size(); position++) {
            String name = header.get(position);
            int split = Math.max(name.lastIndexOf('_'), name.lastIndexOf(' '));
            Optional<Measure> measure = split > 0 ? Measure.named(name.substring(split + 1)) : Optional.empty();
            if (measure.isPresent()) {
                columns.put(position, new Column(name.substring(0, split), measure.get()));
            } else if (!Set.of("problem", "n", "row", "").contains(name) && holdsCounts(body, position)) {
                throw mistake(
                        records.get(headerAt), "the column '" + name + "' should read like hs_noi, hs_nof or hs_time");
            }
        }
        if (columns.isEmpty()) {
            throw mistake(records.get(headerAt), "there is no column of counts, such as hs_noi");
        }
        List<Row> rows = body.stream()
                .filter(record ->
                        !TOTAL.matcher(cell(record, header.indexOf("problem"))).matches())
                .map(record -> row(record, header, columns))
                .toList();
        if (rows.isEmpty()) {
            throw mistake(records.get(headerAt), "no row of counts follows this header");
        }
        return new PublishedCounts(List.copyOf(columns.values()), rows);
    }

    /** Tells a misspelt column of counts from one of remarks. */
    private static boolean holdsCounts(List<CsvRecord> body, int position) {
        return body.stream()
                .anyMatch(record -> COUNT.matcher(cell(record, position)).matches());
    }

    private static String cell(CsvRecord record, int position) {
        return position < record.getFieldCount() ? record.getField(position).strip() : "";
    }

    private static List<CsvRecord> records(Path file) throws IOException {
        if (Files.size(file) > MOST_BYTES) {
            throw new IllegalArgumentException("it is larger than the limit of 4 MB");
        }
        byte[] bytes = Files.readAllBytes(file);
        // A byte-order mark of UTF-16 begins with FE or FF, which UTF-8 never does.
        String text =
                new String(bytes, bytes.length > 0 && (bytes[0] & 0xfe) == 0xfe ? StandardCharsets.UTF_16 : UTF_8);
        if (text.contains("\ufffd")) {
            boolean partlyUtf8 = text.chars().anyMatch(c -> c > 0x7f && c != 0xfffd);
            text = new String(bytes, Charset.forName("windows-1252"));
            if (partlyUtf8 || OTHER_SCRIPT.matcher(text).find()) {
                throw new IllegalArgumentException("its encoding cannot be told. Save the file as UTF-8");
            }
        }
        text = Normalizer.normalize(text.replace("\ufeff", ""), Normalizer.Form.NFC);
        String header = text.lines()
                .filter(line -> line.toLowerCase(Locale.ROOT).contains("problem"))
                .findFirst()
                .orElse("");
        try {
            return CsvReader.builder()
                    .fieldSeparator(header.contains(";") ? ';' : header.contains("\t") ? '\t' : ',')
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .ofCsvRecord(text)
                    .stream()
                    .filter(record -> !String.join("", record.getFields()).isBlank()
                            && !record.getField(0).startsWith("#"))
                    .toList();
        } catch (CsvParseException malformed) {
            throw new IllegalArgumentException(malformed.getMessage(), malformed);
        }
    }

    private static List<String> names(CsvRecord record) {
        return record.getFields().stream()
                .map(name -> name.strip().toLowerCase(Locale.ROOT))
                .toList();
    }

    private static Row row(CsvRecord record, List<String> header, Map<Integer, Column> columns) {
        if (record.getFields().stream().skip(header.size()).anyMatch(extra -> !extra.isBlank())) {
            throw mistake(record, "it has more cells than the header");
        }

        String n = header.contains("n") ? cell(record, header.indexOf("n")) : "0";
        if (!isWhole(n) || Double.parseDouble(n) > Integer.MAX_VALUE) {
            throw mistake(record, "n must be a whole number, not '" + n + "'");
        }
        List<Double> cells = columns.entrySet().stream()
                .map(column ->
                        count(cell(record, column.getKey()), column.getValue().measure(), record))
                .toList();
        return new Row(cell(record, header.indexOf("problem")), (int) Double.parseDouble(n), cells);
    }

    private static double count(String written, Measure measure, CsvRecord record) {
        if (written.isEmpty() || written.equalsIgnoreCase("F") || written.equals("*")) {
            return written.isEmpty() ? Double.NaN : FAILED;
        }
        String text = measure == Measure.TIME ? written.replace(',', '.') : written;
        if (measure == Measure.TIME ? !COUNT.matcher(text).matches() : !isWhole(text)) {
            throw mistake(record, "'" + written + "' is no count. Write plain digits, F for a failure, or nothing");
        }
        return Double.parseDouble(text);
    }

    /** 1.000 is not, as it may well mean a thousand. */
    private static boolean isWhole(String text) {
        return COUNT.matcher(text).matches() && !text.matches(".*\\.(?!0$)\\d+") && Double.parseDouble(text) % 1 == 0;
    }

    private static IllegalArgumentException mistake(CsvRecord record, String cause) {
        return new IllegalArgumentException("line " + record.getStartingLineNumber() + ": " + cause);
    }
}
