package dev.conjugo.internal.study.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.conjugo.internal.study.plan.Run;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;

/** A run's outcome as one line of ASCII that loses nothing, for the journal and for a worker's answer. */
public final class RowCodec {
    private RowCodec() {}

    /** As in {@code status=CONVERGED iterations=12 …}. */
    public static String encode(Row row) {
        StringJoiner line = new StringJoiner(" ");
        for (Column column : Column.values()) {
            if (column.source instanceof Column.OfOutcome) {
                line.add(
                        column.heading + "=" + URLEncoder.encode(row.get(column).toString(), UTF_8));
            }
        }
        row.measures().forEach((name, value) -> line.add(name + "=" + value));
        return line.toString();
    }

    /** The line must be from this build. */
    public static Row decode(String line, Run run) {
        EnumMap<Column, Object> values = Row.valuesOf(run);
        Map<String, Double> measures = new LinkedHashMap<>();
        for (String field : line.split(" ", -1)) {
            String name = field.substring(0, field.indexOf('='));
            String text = field.substring(name.length() + 1);
            Column.headed(name)
                    .ifPresentOrElse(
                            column -> values.put(column, column.type.parseExact(URLDecoder.decode(text, UTF_8))),
                            () -> measures.put(name, Double.valueOf(text)));
        }
        return new Row(values, measures);
    }
}
