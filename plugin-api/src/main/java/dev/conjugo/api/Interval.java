package dev.conjugo.api;

import java.math.BigDecimal;
import java.util.Locale;

/** The valid values of a numeric parameter. */
record Interval(double low, boolean holdsLow, double high, boolean holdsHigh) {
    static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);

    private static final int LONGEST_PLAIN = 12;

    Interval from(double bound, boolean included) {
        return new Interval(bound, included, high, holdsHigh);
    }

    Interval to(double bound, boolean included) {
        return new Interval(low, holdsLow, bound, included);
    }

    boolean contains(double value) {
        return (holdsLow ? value >= low : value > low) && (holdsHigh ? value <= high : value < high);
    }

    String describe(String name) {
        if (Double.isInfinite(high)) {
            return Double.isInfinite(low) ? "" : name + (holdsLow ? " ≥ " : " > ") + plain(low);
        }
        String lower = Double.isInfinite(low) ? "" : plain(low) + (holdsLow ? " ≤ " : " < ");
        return lower + name + (holdsHigh ? " ≤ " : " < ") + plain(high);
    }

    private static String plain(double bound) {
        BigDecimal exact = BigDecimal.valueOf(bound).stripTrailingZeros();
        return exact.toPlainString().length() > LONGEST_PLAIN
                ? exact.toString().toLowerCase(Locale.ROOT)
                : exact.toPlainString();
    }
}
