package dev.conjugo.internal.input.yaml;

import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.input.Numbers;
import java.util.regex.Pattern;

/** Reads numbers and flags as people write them, and writes numbers so that any YAML or CSV reader gets them back. */
public final class Scalars {
    private static final Pattern WITH_COMMA = Pattern.compile("[+−-]?\\d++,\\d.*");

    private Scalars() {}

    /** A finite number, in any form that {@link Numbers#parse} takes. */
    public static double real(Node node, String what) {
        String written = node.text(what);
        double value = Numbers.parse(written);
        if (Double.isNaN(value)) {
            String hint =
                    WITH_COMMA.matcher(written).matches() ? ". Write decimals with a point, and no separator" : "";
            throw node.error(what + " must be a number, not '" + written + "'" + hint);
        }
        if (Double.isInfinite(value)) {
            throw node.error(what + " is too large: " + written);
        }
        return value;
    }

    public static long whole(Node node, String what, long least, long most) {
        double value = real(node, what);
        if (value != Math.rint(value)) {
            throw node.error(what + " must be a whole number, not " + node.text(what));
        }
        if (value < (double) least || value > (double) most) {
            String bound = value < (double) least ? "at least " + least : "at most " + most;
            throw node.error(what + " must be " + bound + ", not " + node.text(what));
        }
        return (long) value;
    }

    public static boolean flag(Node node, String what) {
        return switch (Names.fold(node.text(what))) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw node.error(what + " must be true or false, not '" + node.text(what) + "'");
        };
    }

    /** Digits enough to give the same double back, as 1.0e-6 or 1.0e+20: YAML 1.1 needs the point and the sign. */
    public static String format(double value) {
        String text = Double.toString(value);
        return text.contains("E-") ? text.replace('E', 'e') : text.replace("E", "e+");
    }

    /** As {@link #format}, but a whole number goes without its point. */
    public static String brief(double value) {
        boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
        return whole ? Long.toString((long) value) : format(value);
    }
}
