package dev.conjugo.internal.core.solve;

import dev.conjugo.internal.kernel.Kernels;
import java.util.Arrays;
import java.util.Locale;

/** Checks on a run's first call that the objective leaves x alone and writes the whole gradient. Later calls pay nothing. */
final class ObjectiveContract {
    /** A NaN that no computation gives by itself. Adding to it keeps it, so an entry that is never cleared shows too. */
    private static final long UNWRITTEN = 0x7ff8_0000_c0de_c0deL;
    /** An objective that moves an entry and puts it back may leave this relative error. */
    private static final double ROUNDING = 1e-9;

    /** The objective has broken its contract. The message follows the objective's name. */
    static final class BrokenException extends IllegalStateException {
        private static final long serialVersionUID = 1;

        BrokenException(String format, Object... values) {
            super(String.format(Locale.ROOT, format, values));
        }
    }

    private final double[] start;

    /** @param start equal to the first call's x, but another array */
    ObjectiveContract(double[] start) {
        this.start = start;
    }

    static void markUnwritten(double[] gradient) {
        Arrays.fill(gradient, Double.longBitsToDouble(UNWRITTEN));
    }

    /** If x has changed, it is put back before the error is thrown. */
    void requireUnchanged(double[] x) {
        for (int i = 0; i < x.length; i++) {
            if (!(Math.abs(x[i] - start[i]) <= ROUNDING * Math.abs(start[i]))) {
                System.arraycopy(start, 0, x, 0, x.length);
                throw new BrokenException(
                        "changed x, at index %d. It must leave x alone. Its parameters are (x, gradient), in that order.",
                        i);
            }
        }
    }

    /** Outside its domain an objective need not write a gradient. */
    static void requireWritten(double f, double[] gradient) {
        if (!Double.isFinite(f) || !Double.isNaN(Kernels.largestEntry(gradient))) {
            return;
        }
        for (int i = 0; i < gradient.length; i++) {
            if ((Double.doubleToRawLongBits(gradient[i]) & Long.MAX_VALUE) == UNWRITTEN) {
                throw new BrokenException(
                        "left the gradient unwritten, at index %d. It must set every entry on each call, even one that is 0.",
                        i);
            }
        }
    }
}
