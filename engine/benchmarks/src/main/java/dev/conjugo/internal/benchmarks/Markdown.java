package dev.conjugo.internal.benchmarks;

import java.util.Locale;

/** Prints the lines of the benchmarks' tables. */
final class Markdown {
    private Markdown() {}

    /** Numbers are written alike in every locale. */
    static void row(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
