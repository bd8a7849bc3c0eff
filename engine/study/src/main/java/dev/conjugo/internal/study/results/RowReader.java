package dev.conjugo.internal.study.results;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.conjugo.api.RunRecord;
import dev.conjugo.api.Status;
import dev.conjugo.internal.core.yaml.Node;
import dev.conjugo.internal.core.yaml.Scalars;
import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads {@code results.csv} as Conjugo wrote it, or as a spreadsheet saved it again. */
final class RowReader {
    private static final Pattern EXCEL_HINT = Pattern.compile("\\A\"?sep=.\"?");

    private final Map<String, Integer> columns = new HashMap<>();
    private final Place file;
    private final int width;
    private final boolean decimalCommas;
    private final Set<String> methods;

    private RowReader(Place file, List<String> header, boolean decimalCommas, Set<String> methods) {
        this.methods = methods;
        this.file = file;
        this.decimalCommas = decimalCommas;
        this.width = header.size();
        for (int position = 0; position < width; position++) {
            columns.putIfAbsent(Names.fold(header.get(position)), position);
        }
        for (String name : Columns.names()) {
            if (!columns.containsKey(name)) {
                throw file.atLine(1).error("the column '" + name + "' is missing");
            }
        }
    }

    /** A label is spelt as in {@code methods}, however the file composes its accents. */
    static List<RunRecord> read(Path path, Set<String> methods) {
        Place file = Place.argument(path.toString());
        String text;
        try {
            text = TextFiles.decode(Files.readAllBytes(path), file);
        } catch (IOException failure) {
            throw file.error("cannot be read: " + InputException.explain(failure));
        }
        // Emptied and not removed, so that errors keep their line numbers.
        text = EXCEL_HINT.matcher(text).replaceFirst("");
        String firstLine =
                text.lines().filter(line -> !line.isBlank()).findFirst().orElseThrow(() -> file.error("is empty"));
        char separator = firstLine.contains(";") ? ';' : firstLine.contains("\t") ? '\t' : ',';
        List<CsvRecord> records;
        try {
            records = CsvReader.builder()
                    .fieldSeparator(separator)
                    .allowMissingFields(true)
                    .allowExtraFields(true)
                    .trimWhitespacesAroundQuotes(true)
                    .ofCsvRecord(text)
                    .stream()
                    .filter(record -> !String.join("", record.getFields()).isBlank())
                    .toList();
        } catch (CsvParseException malformed) {
            throw file.error("is malformed: "
                    + Objects.requireNonNullElse(malformed.getCause(), malformed)
                            .getMessage());
        }
        if (records.isEmpty()) {
            throw file.error("is empty");
        }
        RowReader reader = new RowReader(file, records.get(0).getFields(), separator != ',', methods);
        return records.stream().skip(1).map(reader::row).toList();
    }

    private RunRecord row(CsvRecord record) {
        if (record.getFieldCount() != width) {
            throw file.atLine((int) record.getStartingLineNumber())
                    .error("this row has " + record.getFieldCount() + " cells, but the header has " + width);
        }
        Node.Scalar status = cell(record, "status");
        return new Row(
                text(record, "run_id"),
                method(text(record, "method")),
                text(record, "problem"),
                text(record, "parameters"),
                (int) Scalars.whole(cell(record, "n"), "n", 1, Integer.MAX_VALUE),
                text(record, "start"),
                Stream.of(Status.values())
                        .filter(each -> each.key().equals(Names.fold(status.text())))
                        .findFirst()
                        .orElseThrow(() -> status.error("'" + status.text() + "' is no status")),
                count(record, "iterations"),
                count(record, "f_evals"),
                count(record, "g_evals"),
                count(record, "restarts"),
                real(record, "f"),
                real(record, "gnorm"),
                real(record, "seconds"),
                text(record, "message"));
    }

    private String method(String label) {
        return methods.contains(label)
                ? label
                : methods.stream()
                        .filter(known -> composed(known).equals(composed(label)))
                        .findFirst()
                        .orElse(label);
    }

    private static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    private Node.Scalar cell(CsvRecord record, String column) {
        return new Node.Scalar(
                file.atLine((int) record.getStartingLineNumber()),
                record.getField(requireNonNull(columns.get(column))).strip());
    }

    private String text(CsvRecord record, String column) {
        return Csv.unguarded(cell(record, column).text());
    }

    private long count(CsvRecord record, String column) {
        return Scalars.whole(cell(record, column), column, 0, Long.MAX_VALUE);
    }

    private double real(CsvRecord record, String column) {
        Node.Scalar cell = cell(record, column);
        String text = decimalCommas ? cell.text().replace(',', '.') : cell.text();
        return switch (Names.fold(text)) {
            case "nan" -> Double.NaN;
            case "inf", "infinity" -> Double.POSITIVE_INFINITY;
            case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
            default -> Scalars.real(new Node.Scalar(cell.place(), text), column);
        };
    }
}
