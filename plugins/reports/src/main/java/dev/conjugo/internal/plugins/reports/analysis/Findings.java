package dev.conjugo.internal.plugins.reports.analysis;

import dev.conjugo.api.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * All that the outputs share.
 *
 * @param all every case, with the methods that are shown
 * @param judged the cases that profiles, totals and comparisons rest on
 * @param common those of them that every method solved, which totals cover
 * @param noise sentences on what tiny perturbations of the starts change
 * @param caveats sentences that a reader must see beside the verdict
 */
public record Findings(
        Outcomes all,
        Outcomes judged,
        Outcomes common,
        int baseline,
        double minimumTolerance,
        boolean fairTimes,
        List<Tuning> tunings,
        List<Comparison> comparisons,
        List<String> noise,
        List<Claim.Check> claims,
        List<String> caveats) {
    /**
     * How to judge.
     *
     * @param baseline the label of a method or of a grid
     * @param gridPoints how many of a grid's best points are shown
     */
    public record Rules(
            String baseline,
            Measure measure,
            double minimumTolerance,
            boolean omitsDifferentMinima,
            List<Claim> claims,
            int gridPoints) {
        Outcomes judged(Outcomes all) {
            return all.where(each -> !omitsDifferentMinima || !each.hasDifferentMinima(minimumTolerance));
        }
    }

    public static Findings of(List<Report.Method> methods, Outcomes whole, Rules rules, boolean fairTimes) {
        Set<String> functions = whole.functions();
        List<Tuning> tunings = Tuning.all(methods, rules.judged(whole), functions, rules.measure());
        Lineup lineup = Lineup.of(methods, tunings, rules);
        Outcomes all = whole.only(lineup.shown());
        Outcomes judged = rules.judged(all);
        int baseline = all.methods().indexOf(lineup.baseline());

        List<Comparison> comparisons = new ArrayList<>();
        List<String> noise = new ArrayList<>();
        Noise.of(judged).ofRuns(rules.measure()).ifPresent(noise::add);
        for (String contender : lineup.contenders()) {
            int method = all.methods().indexOf(contender);
            Outcomes scope =
                    lineup.isHeldOut(contender) ? Halves.of(judged, functions).heldOut() : judged;
            comparisons.add(Comparison.of(scope, method, baseline, rules.measure(), lineup.isHeldOut(contender)));
            Noise.of(scope).ofRatio(method, baseline, rules.measure()).ifPresent(noise::add);
        }
        return new Findings(
                all,
                judged,
                judged.where(Case::isSolvedByAll),
                baseline,
                rules.minimumTolerance(),
                fairTimes,
                tunings,
                comparisons,
                noise,
                rules.claims().stream()
                        .map(claim -> {
                            // A baseline that was tuned would be flattered by the tuning half.
                            boolean heldOut = claim.measure().isPresent()
                                    && lineup.tuned().contains(lineup.baseline());
                            return claim.check(
                                    heldOut ? Halves.of(judged, functions).heldOut() : judged,
                                    baseline,
                                    heldOut,
                                    fairTimes);
                        })
                        .toList(),
                caveats(all, rules, tunings));
    }

    private static List<String> caveats(Outcomes all, Rules rules, List<Tuning> tunings) {
        List<String> caveats = new ArrayList<>();
        if (all.cases().stream().allMatch(each -> each.solutions().findAny().isEmpty())) {
            caveats.add("Nothing was solved.");
        }
        int different = all.where(each -> each.hasDifferentMinima(rules.minimumTolerance()))
                .cases()
                .size();
        if (different > 0) {
            caveats.add("In " + cases(different) + " the methods converged to different values of f"
                    + (rules.omitsDifferentMinima()
                            ? ", and those are left out."
                            : ". 'different-minima: omit' leaves those out."));
        }
        int incomplete = all.where(each -> !each.isRunByAll()).cases().size();
        if (incomplete > 0) {
            caveats.add("Profiles and totals leave out " + cases(incomplete) + " on which not every method was run.");
        }
        if (!tunings.isEmpty()) {
            boolean cut = tunings.stream().anyMatch(tuning -> tuning.points().size() > rules.gridPoints());
            caveats.add("The report's profiles and totals include the tuning half, which flatters a grid's best points."
                    + (cut ? " They show " + rules.gridPoints() + " points of a grid: see 'grid-points'." : ""));
        }
        return caveats;
    }

    private static String cases(int count) {
        return count + (count == 1 ? " case" : " cases");
    }

    public String scopeOfTotals() {
        return "Totals cover the " + common.cases().size() + " of "
                + cases(all.cases().size()) + " that every method solved"
                + (judged.cases().size() < all.cases().size() ? " with the same minimum." : ".");
    }

    /** A total as a percentage of the baseline's, or a dash. */
    public String percentOfBaseline(int method, Measure measure) {

        double percent = 100 * common.total(method, measure) / common.total(baseline, measure);
        return Double.isFinite(percent) ? String.format(Locale.ROOT, "%.1f", percent) : "–";
    }
}
