package dev.conjugo.internal.benchmarks.evaluations;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * One solver's attempts on a suite.
 *
 * @param solver its name, as Markdown
 * @param attempts in the suite's order
 */
record Results(String solver, Map<TestCase, Attempt> attempts) {
    /** On these cases alone, each of which it must have attempted. */
    Results on(Collection<TestCase> cases) {
        Map<TestCase, Attempt> kept = new LinkedHashMap<>();
        cases.forEach(each -> kept.put(each, attempt(each)));
        return new Results(solver, kept);
    }

    boolean solves(TestCase testCase) {
        return attempt(testCase).isSolved();
    }

    List<TestCase> solved() {
        return attempts.keySet().stream().filter(this::solves).toList();
    }

    /** The cases that the peer solves and this solver does not. */
    List<TestCase> lossesTo(Results peer) {
        return attempts.keySet().stream()
                .filter(each -> peer.solves(each) && !solves(each))
                .toList();
    }

    /** Its cost over the peer's, for each case that both solve. */
    Map<TestCase, Double> costRatios(Results peer) {
        Map<TestCase, Double> ratios = new LinkedHashMap<>();
        solved().stream()
                .filter(peer::solves)
                .forEach(each -> ratios.put(
                        each, (double) attempt(each).cost() / peer.attempt(each).cost()));
        return ratios;
    }

    /** The geometric mean of {@link #costRatios}, if there are any. */
    OptionalDouble meanCostRatio(Results peer) {
        return costRatios(peer).values().stream().mapToDouble(Math::log).average().stream()
                .map(Math::exp)
                .findFirst();
    }

    private Attempt attempt(TestCase testCase) {
        return requireNonNull(attempts.get(testCase), testCase::toString);
    }
}
