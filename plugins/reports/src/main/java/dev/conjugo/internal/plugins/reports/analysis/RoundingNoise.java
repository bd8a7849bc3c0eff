package dev.conjugo.internal.plugins.reports.analysis;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * Estimates how much rounding errors change the results, from runs whose starts differ by tiny perturbations.
 *
 * @param replicates groups of equal size, each of cases that differ only by such a perturbation
 */
record RoundingNoise(List<String> methods, List<List<Case>> replicates) {
    /** About the square root of the rounding unit. */
    private static final double LARGEST_PERTURBATION = 1e-8;

    static RoundingNoise of(Outcomes outcomes) {
        Map<List<Object>, List<Case>> groups = new LinkedHashMap<>();
        outcomes.cases().stream()
                .filter(each -> each.perturbation() <= LARGEST_PERTURBATION)
                .forEach(each -> groups.computeIfAbsent(
                                List.of(each.problem(), each.parameters(), each.n(), each.unperturbedStart()),
                                any -> new ArrayList<>())
                        .add(each));
        List<List<Case>> replicates =
                groups.values().stream().filter(group -> group.size() > 1).toList();
        int starts = replicates.stream().mapToInt(List::size).min().orElse(0);
        return new RoundingNoise(
                outcomes.methods(),
                replicates.stream().map(group -> group.subList(0, starts)).toList());
    }

    /** A sentence on how much the cost of a run varies within its group. Empty if there are no groups. */
    Optional<String> ofRuns(Measure measure) {
        double[] spreads = IntStream.range(0, methods.size())
                .boxed()
                .flatMapToDouble(method -> solvedBy(method, method).stream().mapToDouble(group -> {
                    DoubleSummaryStatistics costs = group.stream()
                            .mapToDouble(each -> each.cost(method, measure))
                            .summaryStatistics();
                    return costs.getMax() / costs.getMin();
                }))
                .sorted()
                .toArray();
        if (spreads.length == 0) {
            return Optional.empty();
        }
        double size = replicates.stream()
                .flatMap(List::stream)
                .mapToDouble(Case::perturbation)
                .max()
                .orElseThrow();
        return Optional.of(String.format(
                Locale.ROOT,
                "Rounding noise: over %d starts perturbed by %.0e at most, one run's %s varies by a factor of %.2f in the median, and of %.2f at worst.",
                replicates.get(0).size(),
                size,
                measure.key(),
                Statistics.median(spreads),
                spreads[spreads.length - 1]));
    }

    /** A sentence on how much the ratio of two methods varies, when it is computed from one replicate of each group at a time. */
    Optional<String> ofRatio(int method, int baseline, Measure measure) {
        List<List<Case>> solved = solvedBy(method, baseline);
        if (solved.isEmpty()) {
            return Optional.empty();
        }

        double[] logs = IntStream.range(0, solved.get(0).size())
                .mapToDouble(start -> Statistics.mean(new Outcomes(
                                methods,
                                solved.stream().map(group -> group.get(start)).toList())
                        .perFunction(function -> function.meanLogRatio(method, baseline, measure))))
                .sorted()
                .toArray();
        double mean = Statistics.mean(logs);
        double noise = TDistribution.of(logs.length - 1).inverseSurvivalProbability(Estimate.TAIL)
                * Statistics.standardDeviation(logs);
        long changes = replicates.stream()
                .filter(group -> group.stream().anyMatch(each -> each.isWonBy(method, baseline, measure))
                        && group.stream().anyMatch(each -> each.isWonBy(baseline, method, measure)))
                .count();
        return Optional.of(String.format(
                Locale.ROOT,
                "%s over %s ranges from %.2f to %.2f with the start, and the winner changes on %d of %d cases. The difference of %.1f%% is %s the rounding noise of ±%.1f%%.",
                methods.get(method),
                methods.get(baseline),
                Math.exp(logs[0]),
                Math.exp(logs[logs.length - 1]),
                changes,
                replicates.size(),
                100 * Math.abs(Math.expm1(mean)),
                Math.abs(mean) <= noise ? "within" : "beyond",
                100 * Math.expm1(noise)));
    }

    private List<List<Case>> solvedBy(int method, int other) {
        return replicates.stream()
                .filter(group -> group.stream().allMatch(each -> each.isSolvedBy(method) && each.isSolvedBy(other)))
                .toList();
    }
}
