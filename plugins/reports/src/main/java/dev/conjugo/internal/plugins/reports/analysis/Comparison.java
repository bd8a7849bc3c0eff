package dev.conjugo.internal.plugins.reports.analysis;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/**
 * One method against the baseline, on the cases that both ran.
 *
 * @param heldOut whether the cases are only those on which neither was tuned
 * @param wins cases where it cost less, or solved what the baseline did not
 * @param ratio the geometric mean of its cost over the baseline's where both solved, each function weighing the same
 */
public record Comparison(
        String method,
        String baseline,
        Measure measure,
        boolean heldOut,
        int cases,
        int solved,
        int baselineSolved,
        int wins,
        int losses,
        Estimate ratio) {
    /** Whether the interval lies below 1, above it, or around it. */
    public enum Finding {
        BETTER,
        WORSE,
        UNDECIDED
    }

    public static Comparison of(Outcomes study, int method, int baseline, Measure measure, boolean heldOut) {
        Outcomes outcomes = study.runBy(method).runBy(baseline);
        Outcomes both = outcomes.where(each -> each.isSolvedBy(method) && each.isSolvedBy(baseline));

        return new Comparison(
                study.methods().get(method),
                study.methods().get(baseline),
                measure,
                heldOut,
                outcomes.cases().size(),
                outcomes.solved(method),
                outcomes.solved(baseline),
                outcomes.where(each -> each.isWonBy(method, baseline, measure))
                        .cases()
                        .size(),
                outcomes.where(each -> each.isWonBy(baseline, method, measure))
                        .cases()
                        .size(),
                Estimate.ofGeometricMean(
                        both.perFunction(function -> function.meanLogRatio(method, baseline, measure))));
    }

    public Finding finding() {
        return ratio.high() < 1 ? Finding.BETTER : ratio.low() > 1 ? Finding.WORSE : Finding.UNDECIDED;
    }

    /** Whether the number of cases solved points the other way from the interval. */
    public boolean isMixed() {
        return switch (finding()) {
            case BETTER -> solved < baselineSolved;
            case WORSE -> solved > baselineSolved;
            case UNDECIDED -> false;
        };
    }

    public String sentence() {
        if (cases == 0) {
            return method + " and " + baseline + " were run on no " + (heldOut ? "held-out " : "") + "case in common.";
        }
        String counts = String.format(
                Locale.ROOT,
                "%s solves %d of %d %scases (%s: %d), wins %d and loses %d",
                method,
                solved,
                cases,
                heldOut ? "held-out " : "",
                baseline,
                baselineSolved,
                wins,
                losses);
        if (ratio.problems() == 0) {
            return counts + "; no case was solved by both, so their " + measure.key() + " cannot be compared.";
        }
        String needs = counts + "; where both solve, it needs " + format(ratio.value()) + " times the " + measure.key();
        if (ratio.problems() < Estimate.FEWEST_PROBLEMS) {
            return needs + ", but " + (ratio.problems() == 1 ? "1 problem is" : ratio.problems() + " problems are")
                    + " too few to judge by.";
        }
        if (!ratio.hasInterval()) {
            return needs + ": the two are level on each of " + ratio.problems() + " problems.";
        }
        String meaning = switch (finding()) {
            case BETTER -> isMixed() ? "a real gain, though it solves fewer" : "a real gain";
            case WORSE -> isMixed() ? "a real loss, though it solves more" : "a real loss";
            case UNDECIDED -> "no clear difference";
        };
        return needs + " (95% interval " + end(ratio.low()) + " to " + end(ratio.high()) + ", over " + ratio.problems()
                + " problems): " + meaning + ".";
    }

    /** With two decimals, or two significant digits of a small ratio. */
    public static String format(double ratio) {
        return String.format(Locale.ROOT, ratio < 0.095 ? "%.2g" : "%.2f", ratio);
    }

    /** With more decimals where two would hide which side of 1 it is on. */
    private static String end(double value) {
        double gap = Math.abs(value - 1);
        return gap == 0 || gap >= 0.005
                ? format(value)
                : BigDecimal.valueOf(value)
                        .setScale((int) Math.ceil(-Math.log10(gap)), RoundingMode.HALF_EVEN)
                        .toPlainString();
    }
}
