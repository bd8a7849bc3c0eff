package dev.conjugo.internal.input.yaml;

import static java.util.stream.Collectors.joining;

import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.input.Place;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Writes maps, lists, texts, numbers and flags as one line of YAML that any reader types the same way. */
public final class YamlWriter {
    private static final Place WRITTEN = Place.argument("what Conjugo wrote");
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z][A-Za-z0-9+._-]*");
    private static final Pattern NUMBER_OR_FLAG = Pattern.compile("true|false|-?\\d++(\\.\\d++(e[+-]\\d++)?)?");
    private static final Set<String> NOT_TEXT = Set.of("y", "n", "yes", "no", "on", "off", "true", "false", "null");

    private YamlWriter() {}

    /** A {@link Node}'s scalars count as numbers and flags if they look like ours, so equal content gives equal text. */
    public static String flow(Object value) {
        if (value instanceof Node node) {
            return flow(node, false);
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> flow(entry.getKey()) + ": " + flow(entry.getValue()))
                    .collect(joining(", ", "{", "}"));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(YamlWriter::flow).collect(joining(", ", "[", "]"));
        }
        if (value instanceof Double real) {
            return Scalars.brief(real);
        }
        return value instanceof Number || value instanceof Boolean ? value.toString() : text(value.toString());
    }

    /** For a file: a text such as the label 1.10 keeps its quotes. */
    public static String typedFlow(Node node) {
        return flow(node, true);
    }

    private static String flow(Node node, boolean keepsText) {
        if (node instanceof Node.Mapping map) {
            return map.entries().stream()
                    .map(entry -> text(entry.key().text()) + ": " + flow(entry.value(), keepsText))
                    .collect(joining(", ", "{", "}"));
        }
        if (node instanceof Node.Scalar scalar) {
            boolean isBare = !(keepsText && scalar.isText())
                    && NUMBER_OR_FLAG.matcher(scalar.text()).matches();
            return isBare ? scalar.text() : text(scalar.text());
        }
        return node.list().stream().map(item -> flow(item, keepsText)).collect(joining(", ", "[", "]"));
    }

    /** The same values as a tree. */
    public static Node toNode(Object value) {
        if (value instanceof Map<?, ?> map) {
            return new Node.Mapping(
                    WRITTEN,
                    map.entrySet().stream()
                            .map(entry -> new Node.Entry(
                                    new Node.Scalar(WRITTEN, entry.getKey().toString()), toNode(entry.getValue())))
                            .toList());
        }
        if (value instanceof List<?> list) {
            return new Node.Sequence(
                    WRITTEN, list.stream().map(YamlWriter::toNode).toList());
        }
        return new Node.Scalar(
                WRITTEN,
                value instanceof Double real ? Scalars.brief(real) : value.toString(),
                !(value instanceof Number || value instanceof Boolean));
    }

    private static String text(String text) {
        return PLAIN.matcher(text).matches() && !NOT_TEXT.contains(Names.fold(text)) ? text : quoted(text);
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c) || c == '\u2028' || c == '\u2029' || c >= '\ufffe') {
                quoted.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return quoted.append('"').toString();
    }
}
