package dev.conjugo.internal.plugins.reports.analysis;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A paper's figure for one method, in per cent: its total of some measure over the baseline's, or its share solved.
 *
 * @param measure empty for the share solved
 * @param percent as printed, so that its rounding is known
 */
public record Claim(String method, Optional<Measure> measure, BigDecimal percent) {
    private static final Pattern FORM = Pattern.compile("\\s*(\\p{L}+)\\s+(\\d{1,9}(?:\\.\\d{1,9})?)\\s*%\\s*");

    /**
     * A claim beside the same figure from our runs.
     *
     * @param heldOut whether that figure is from the held-out half alone
     * @param roughTimes whether there is no figure, because the claim is on times and ours are rough
     */
    public record Check(Claim claim, String baseline, Estimate ours, boolean heldOut, boolean roughTimes) {
        public String subject() {
            return claim.measure
                    .map(measure -> "of " + baseline + "'s " + measure.key())
                    .orElse("of the cases solved");
        }

        public String outcome() {
            if (!ours.hasInterval()) {
                return "cannot be judged";
            }
            double rounding = claim.percent.ulp().doubleValue() / 2;
            double claimed = claim.percent.doubleValue();
            if (claimed + rounding < ours.low() || claimed - rounding > ours.high()) {
                return "outside our interval";
            }
            // Otherwise an interval that is merely wide would read as a confirmation.
            boolean allowsNoGain = claim.measure.isPresent() && claimed < 100 && ours.high() >= 100;
            return allowsNoGain ? "inside our interval, but so is no gain at all" : "inside our interval";
        }

        public String describeOurs() {
            if (roughTimes) {
                return "only rough times, without a warm-up";
            }
            if (!Double.isFinite(ours.value())) {
                return "no figure";
            }
            String interval = ours.hasInterval()
                    ? String.format(Locale.ROOT, " (%.1f%% to %.1f%%)", ours.low(), ours.high())
                    : "";
            return String.format(Locale.ROOT, "%.1f%%", ours.value())
                    + interval
                    + (heldOut ? " on the held-out half" : "");
        }

        public String sentence() {
            return "Claimed for " + claim.method + ": " + claim.percent + "% " + subject() + ". We find "
                    + describeOurs() + ", so the claim " + (ours.hasInterval() ? "is " : "") + outcome() + ".";
        }
    }

    /** Reads one such as "iterations 91.7%" or "solved 100%". */
    public static Optional<Claim> parse(String method, String text) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            return Optional.empty();
        }
        Optional<Measure> measure = Measure.named(form.group(1));
        boolean known = measure.isPresent() || form.group(1).equalsIgnoreCase("solved");
        return known ? Optional.of(new Claim(method, measure, new BigDecimal(form.group(2)))) : Optional.empty();
    }

    /** Papers claim ratios of totals, so this is one too, over the cases that the method and the baseline both solved. */
    public Check check(Outcomes outcomes, int baseline, boolean heldOut, boolean fairTimes) {
        int ours = outcomes.methods().indexOf(method);
        boolean roughTimes = measure.isPresent() && !measure.get().isComparable(fairTimes);
        Estimate estimate = roughTimes
                ? Estimate.withoutInterval(Double.NaN, 0)
                : measure.map(amount -> ratioOfTotals(outcomes, ours, baseline, amount))
                        .orElseGet(() -> shareSolved(outcomes.runBy(ours), ours));
        return new Check(
                this, outcomes.methods().get(baseline), estimate.map(share -> 100 * share), heldOut, roughTimes);
    }

    private static Estimate ratioOfTotals(Outcomes outcomes, int method, int baseline, Measure measure) {
        // A case that costs neither method anything adds nothing to the totals, and is no evidence on their ratio.
        Outcomes both = outcomes.where(each -> each.isSolvedBy(method)
                && each.isSolvedBy(baseline)
                && measure.of(each.solution(method).orElseThrow())
                                + measure.of(each.solution(baseline).orElseThrow())
                        > 0);
        return Estimate.ofRatioOfTotals(
                both.perFunction(function -> function.total(method, measure)),
                both.perFunction(function -> function.total(baseline, measure)),
                measure.floor());
    }

    private static Estimate shareSolved(Outcomes outcomes, int method) {
        return Estimate.ofProportion(
                outcomes.perFunction(function -> function.solved(method)),
                outcomes.perFunction(function -> function.cases().size()));
    }
}
