package dev.conjugo.internal.plugins.reports.analysis;

import dev.conjugo.api.RunRecord;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * For each method, the share of cases that it solved within some amount.
 *
 * @param amounts for each method, what each of its solved cases took, ascending and at least 1
 * @param end where an axis from 1 should end: a little beyond the last step, and never so early that it has no width
 */
public record Profile(List<String> methods, List<List<Double>> amounts, int cases, double end) {
    /** Dolan and Moré: the amount is the ratio to the best method on the case. Every case counts, solved or not. */
    public static Profile ofPerformance(Outcomes outcomes, Measure measure) {
        return of(
                outcomes,
                (each, run) -> measure.floored(run)
                        / each.solutions().mapToDouble(measure::floored).min().orElseThrow());
    }

    /** Moré and Wild: the amount is in simplex gradients, of n + 1 numbers. A gradient yields n of them. */
    public static Profile ofData(Outcomes outcomes) {
        return of(
                outcomes,
                (each, run) -> Math.max(
                        1,
                        (run.valueEvaluations() + (double) each.n() * run.gradientEvaluations()) / (each.n() + 1.0)));
    }

    private static Profile of(Outcomes outcomes, BiFunction<Case, RunRecord, Double> amount) {
        List<Case> cases = outcomes.where(Case::isRunByAll).cases();
        List<List<Double>> amounts = IntStream.range(0, outcomes.methods().size())
                .mapToObj(method -> cases.stream()
                        .flatMap(each -> each.solution(method).map(run -> amount.apply(each, run)).stream())
                        .sorted()
                        .toList())
                .toList();
        double largest = amounts.stream().flatMap(List::stream).reduce(1.0, Math::max);
        return new Profile(outcomes.methods(), amounts, cases.size(), Math.max(2, Math.pow(largest, 1.05)));
    }

    public double share(int method, double within) {
        List<Double> sorted = amounts.get(method);
        // The place at which something just larger would be inserted.
        int count = -1 - Collections.binarySearch(sorted, within, (amount, limit) -> amount <= limit ? -1 : 1);
        return count == 0 ? 0 : (double) count / cases;
    }

    public boolean isEmpty() {
        return amounts.stream().allMatch(List::isEmpty);
    }
}
