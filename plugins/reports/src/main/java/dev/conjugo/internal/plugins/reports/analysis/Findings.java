package dev.conjugo.internal.plugins.reports.analysis;

import dev.conjugo.api.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The results of the analysis, which the terminal, the page and the paper's files only present.
 *
 * @param all every case, with the methods that are shown
 * @param included the cases that profiles, totals and comparisons rest on
 * @param solvedByAll those of them that every method solved, which totals cover
 * @param measure what the verdicts compare
 * @param noise sentences on what tiny perturbations of the starts change
 * @param caveats what a reader must see beside the verdict
 */
public record Findings(
        Outcomes all,
        Outcomes included,
        Outcomes solvedByAll,
        int baseline,
        Measure measure,
        double minimumTolerance,
        boolean fairTimes,
        List<Tuning> tunings,
        List<Verdict> verdicts,
        List<String> noise,
        List<Claim.Check> claims,
        List<Caveat> caveats) {

    /**
     * The options that decide what is compared, and how.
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
        Outcomes included(Outcomes all) {
            return all.where(each -> !omitsDifferentMinima || !each.hasDifferentMinima(minimumTolerance));
        }
    }

    public static Findings of(List<Report.Method> methods, Outcomes allMethods, Rules rules, boolean fairTimes) {
        Measure measure = rules.measure().isComparable(fairTimes) ? rules.measure() : Measure.COST;
        Halves.Split split = Halves.Split.of(allMethods.functions());
        List<Tuning> tunings = Tuning.all(methods, rules.included(allMethods), split, measure);
        MethodSelection selection = MethodSelection.of(methods, tunings, rules);
        Outcomes all = allMethods.only(selection.shown());
        Outcomes included = rules.included(all);
        Outcomes solvedByAll = included.where(Case::isSolvedByAll);
        int baseline = all.methods().indexOf(selection.baseline());
        List<Verdict> verdicts = new ArrayList<>();
        List<String> noise = new ArrayList<>();
        Outcomes heldOutHalf = split.apply(included).heldOut();
        RoundingNoise noiseOfAll = RoundingNoise.of(included);
        RoundingNoise noiseHeldOut = RoundingNoise.of(heldOutHalf);
        noiseOfAll.ofRuns(measure).ifPresent(noise::add);
        for (String label : selection.compared()) {
            int method = all.methods().indexOf(label);
            boolean heldOut = selection.isHeldOut(label);
            Comparison comparison = Comparison.of(heldOut ? heldOutHalf : included, method, baseline, measure, heldOut);
            List<String> qualifications = new ArrayList<>();
            StageDifferences.describe(labelled(label, methods), labelled(selection.baseline(), methods))
                    .ifPresent(qualifications::add);
            contraryTotal(comparison, solvedByAll, method, baseline).ifPresent(qualifications::add);
            verdicts.add(new Verdict(comparison, qualifications));
            (heldOut ? noiseHeldOut : noiseOfAll)
                    .ofRatio(method, baseline, measure)
                    .ifPresent(noise::add);
        }
        List<Claim.Check> claims = new ArrayList<>();
        for (Claim claim : rules.claims()) {
            // A tuned baseline was selected for doing well on the tuning half, so that half would bias the figure.
            boolean heldOut = claim.measure().isPresent() && selection.tuned().contains(selection.baseline());
            claims.add(claim.check(heldOut ? heldOutHalf : included, baseline, heldOut, fairTimes));
        }
        return new Findings(
                all,
                included,
                solvedByAll,
                baseline,
                measure,
                rules.minimumTolerance(),
                fairTimes,
                tunings,
                verdicts,
                noise,
                claims,
                caveats(all, rules, tunings, fairTimes));
    }

    private static Report.Method labelled(String label, List<Report.Method> methods) {
        return methods.stream()
                .filter(method -> method.label().equals(label))
                .findFirst()
                .orElseThrow();
    }

    /** A sentence if the totals, which a reader sees next, point the other way from a real gain or loss. */
    private static Optional<String> contraryTotal(
            Comparison comparison, Outcomes solvedByAll, int method, int baseline) {
        double ratio =
                solvedByAll.total(method, comparison.measure()) / solvedByAll.total(baseline, comparison.measure());
        boolean contrary = switch (comparison.finding()) {
            case BETTER -> ratio > 1;
            case WORSE -> ratio < 1;
            case UNDECIDED -> false;
        };
        return contrary
                ? Optional.of("The total " + comparison.measure().key() + " of " + comparison.method() + " is "
                        + (ratio < 1 ? "lower" : "higher") + " than that of " + comparison.baseline()
                        + " all the same. Totals cover only the "
                        + cases(solvedByAll.cases().size())
                        + " that every method solved, and the costliest cases dominate them.")
                : Optional.empty();
    }

    private static List<Caveat> caveats(Outcomes all, Rules rules, List<Tuning> tunings, boolean fairTimes) {
        List<Caveat> caveats = new ArrayList<>();
        if (!rules.measure().isComparable(fairTimes)) {
            caveats.add(new Caveat(
                    "Times are rough, so cost is compared in their place.",
                    "Set 'timing: {warm-up: 1}' to compare times."));
        }
        IntStream.range(0, all.methods().size())
                .forEach(method ->
                        FrequentRestarts.describe(all, method).map(Caveat::new).ifPresent(caveats::add));
        if (all.cases().stream().allMatch(each -> each.solutions().findAny().isEmpty())) {
            caveats.add(new Caveat("Nothing was solved."));
        }
        StopRulesMet.describe(all).stream().map(Caveat::new).forEach(caveats::add);
        int different = all.where(each -> each.hasDifferentMinima(rules.minimumTolerance()))
                .cases()
                .size();
        if (different > 0) {
            caveats.add(new Caveat(
                    "In " + cases(different) + " the methods "
                            + (StopRulesMet.haveAllConverged(all) ? "converged to" : "stopped at")
                            + " different values of f"
                            + (rules.omitsDifferentMinima() ? ", and those are left out." : "."),
                    rules.omitsDifferentMinima()
                            ? ""
                            : "To leave those out, set 'different-minima: omit' under 'report'."));
        }
        int incomplete = all.where(each -> !each.isRunByAll()).cases().size();
        if (incomplete > 0) {
            caveats.add(new Caveat(
                    "Profiles and totals leave out " + cases(incomplete) + " on which not every method was run."));
        }
        if (!tunings.isEmpty()) {
            boolean cut = tunings.stream().anyMatch(tuning -> tuning.points().size() > rules.gridPoints());
            caveats.add(new Caveat(
                    "The profiles and totals include the tuning half, which flatters a grid's best settings."
                            + (cut ? " They show only the best " + rules.gridPoints() + " of each grid." : ""),
                    cut ? "'grid-points' under 'report' sets how many." : ""));
        }
        return caveats;
    }

    private static String cases(int count) {
        return count + (count == 1 ? " case" : " cases");
    }

    public String scopeOfTotals() {
        if (solvedByAll.cases().isEmpty()) {
            return "There are no totals, as they cover only the cases that every method solved.";
        }
        return "Totals cover the " + solvedByAll.cases().size() + " of "
                + cases(all.cases().size()) + " that every method solved"
                + (included.cases().size() < all.cases().size() ? " with the same minimum." : ".");
    }

    public List<Comparison> comparisons() {
        return verdicts.stream().map(Verdict::comparison).toList();
    }

    /** A total as a percentage of the baseline's. A dash if there is none, and for rough times. */
    public String percentOfBaseline(int method, Measure measure) {

        double percent = 100 * solvedByAll.total(method, measure) / solvedByAll.total(baseline, measure);
        return Double.isFinite(percent) && measure.isComparable(fairTimes)
                ? String.format(Locale.ROOT, "%.1f", percent)
                : "–";
    }
}
