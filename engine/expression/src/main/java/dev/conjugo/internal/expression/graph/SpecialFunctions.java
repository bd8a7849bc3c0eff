package dev.conjugo.internal.expression.graph;

import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.LogGamma;

/** What compiled formulas call in Commons Numbers. A formula without these functions loads none of its classes. */
public final class SpecialFunctions {
    private SpecialFunctions() {}

    /**
     * NaN below 0, so that a line search steps back from a negative shape parameter. C's log |Γ| has a spurious minimum
     * between each two poles there.
     */
    public static double lgamma(double a) {
        if (a == 0 || a == Double.POSITIVE_INFINITY) {
            return Double.POSITIVE_INFINITY;
        }
        return a > 0 ? LogGamma.value(a) : Double.NaN;
    }

    /** The slope of {@link #lgamma}. */
    public static double digamma(double a) {
        if (a < 0) {
            return Double.NaN;
        }
        // Near 0 the library keeps only ten digits, so take one step of the recurrence here.
        return a < 1 ? Digamma.value(a + 1) - 1 / a : Digamma.value(a);
    }

    public static double erf(double a) {
        return Erf.value(a);
    }

    public static double erfc(double a) {
        return Erfc.value(a);
    }
}
