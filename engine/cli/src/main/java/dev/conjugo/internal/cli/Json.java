package dev.conjugo.internal.cli;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import dev.conjugo.internal.input.yaml.Scalars;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Prints maps, lists, arrays, numbers and texts as one line of JSON. A number that is not finite becomes null. */
final class Json {
    private Json() {}

    static void println(Object value, PrintWriter out) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.setFormattingStyle(FormattingStyle.COMPACT.withSpaceAfterSeparators(true));
        write(value, json);
        out.println();
    }

    private static void write(Object value, JsonWriter json) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.beginObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                write(entry.getValue(), json.name(entry.getKey().toString()));
            }
            json.endObject();
        } else if (value instanceof List<?> list) {
            writeAll(list.iterator(), json);
        } else if (value instanceof double[] array) {
            writeAll(Arrays.stream(array).iterator(), json);
        } else if (value instanceof Double real) {
            json.jsonValue(Double.isFinite(real) ? Scalars.format(real) : "null");
        } else if (value instanceof Number || value instanceof Boolean) {
            json.jsonValue(value.toString());
        } else {
            json.value(value.toString());
        }
    }

    private static void writeAll(Iterator<?> items, JsonWriter json) throws IOException {
        json.beginArray();
        while (items.hasNext()) {
            write(items.next(), json);
        }
        json.endArray();
    }
}
