package dev.conjugo.internal.core.pipeline;

import dev.conjugo.internal.input.Numbers;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.table.Cells;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.input.yaml.Scalars;
import java.util.List;
import java.util.stream.IntStream;

/** The lower or the upper bounds, as a user writes them. */
public enum BoundSide {
    LOWER("lower", Double.NEGATIVE_INFINITY),
    UPPER("upper", Double.POSITIVE_INFINITY);

    private final String key;
    private final double none;

    BoundSide(String key, double none) {
        this.key = key;
        this.none = none;
    }

    public String key() {
        return key;
    }

    /** The value that stands for no bound. */
    public double none() {
        return none;
    }

    /** A number, or a list of them. */
    public List<Double> readPattern(Node node) {
        List<Node> items = node.list();
        if (items.isEmpty()) {
            throw node.error("'" + key + "' is empty. No bound is " + format(none));
        }
        return IntStream.range(0, items.size())
                .mapToObj(i -> read(
                        items.get(i), (items.size() == 1 ? "" : "entry " + (i + 1) + " of ") + "the " + key + " bound"))
                .toList();
    }

    /** A finite number, or this side's infinity. {@code what} is the subject of the error's sentence. */
    public double read(Node node, String what) {
        String text = node.text(what);
        return isInfinite(text) ? readInfinite(text, node.place(), what) : Scalars.real(node, what);
    }

    /** Refuses the other side's infinity, which no variable could reach. */
    public double readInfinite(String text, Place place, String what) {
        boolean isNegative = text.startsWith("-") || text.startsWith("−");
        if (isNegative != (this == LOWER)) {
            throw place.error(what + " is " + text + ", which leaves no finite value. No bound is " + format(none));
        }
        return none;
    }

    public static boolean isNumberOrInfinite(String text) {
        return isInfinite(text) || !Double.isNaN(Numbers.parse(text));
    }

    /** YAML's own spelling is .inf. */
    private static boolean isInfinite(String text) {
        return Cells.isInfinite(text.replace(".", ""));
    }

    /** As {@link #read} takes it back. */
    public static String format(double bound) {
        return Double.isInfinite(bound) ? (bound < 0 ? "-inf" : "inf") : Scalars.brief(bound);
    }
}
