package dev.conjugo.internal.input;

import java.util.regex.Pattern;

/** Numbers as people type them, with a decimal point and no grouping. */
public final class Numbers {
    private static final Pattern NUMBER =
            Pattern.compile("[+−-]?(\\d[\\d_]*+(\\.[\\d_]*+)?|\\.\\d++)([eEdD][+−-]?\\d++)?");

    private Numbers() {}

    /** Takes 1e6, Fortran's 1D-6, 10_000 and a typeset minus. It is NaN for anything else, and infinite if too large. */
    public static double parse(String text) {
        if (!NUMBER.matcher(text).matches()) {
            return Double.NaN;
        }
        return Double.parseDouble(
                text.replace('−', '-').replace("_", "").replace('d', 'e').replace('D', 'e'));
    }
}
