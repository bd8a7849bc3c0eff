package dev.conjugo.internal.benchmarks.evaluations;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Our methods against the peers on one suite, as lines of Markdown. */
final class ScoreTable {
    private static final int COSTLY = 2;

    private final List<TestCase> cases;
    private final List<Results> ours;
    private final List<Results> peers;

    /** The peers are scored only on the cases that our methods ran. */
    ScoreTable(List<Results> ours, List<Results> peers) {
        cases = List.copyOf(ours.get(0).attempts().keySet());
        this.ours = ours;
        this.peers = peers.stream().map(peer -> peer.on(cases)).toList();
    }

    /** A row for each solver, with its cost over that of each column's peer. */
    List<String> table() {
        List<String> lines = new ArrayList<>();
        lines.add("| Solver | Solved, of " + cases.size() + " |"
                + peers.stream()
                        .map(peer -> " Cost against " + peer.solver() + " |")
                        .collect(joining()));
        lines.add("|---|---|" + "---|".repeat(peers.size()));
        everySolver()
                .forEach(solver -> lines.add(
                        "| " + solver.solver() + " | " + solver.solved().size() + " |"
                                + peers.stream()
                                        .map(peer -> " " + format(solver.meanCostRatio(peer)) + " |")
                                        .collect(joining())));
        return lines;
    }

    /** Items of a list: where our methods fail and a peer does not, where they are costly, and where all fail. */
    List<String> losses() {
        List<String> lines = new ArrayList<>();
        for (Results method : ours) {
            for (Results peer : peers) {
                List<TestCase> lost = method.lossesTo(peer);
                if (!lost.isEmpty()) {
                    lines.add(
                            "- " + method.solver() + " fails " + names(lost) + ", which " + peer.solver() + " solves.");
                }
            }
            addCostlyCases(method, peers.get(0), lines);
        }
        List<TestCase> unsolved = cases.stream()
                .filter(each -> everySolver().noneMatch(solver -> solver.solves(each)))
                .toList();
        if (!unsolved.isEmpty()) {
            lines.add("- No solver here solves " + names(unsolved) + ".");
        }
        return lines;
    }

    private void addCostlyCases(Results method, Results peer, List<String> lines) {
        List<Map.Entry<TestCase, Double>> costly = method.costRatios(peer).entrySet().stream()
                .filter(ratio -> ratio.getValue() > COSTLY)
                .sorted(Collections.reverseOrder(Map.Entry.comparingByValue()))
                .toList();
        if (costly.isEmpty()) {
            return;
        }
        TestCase worst = costly.get(0).getKey();
        Results withoutWorst =
                method.on(cases.stream().filter(each -> !each.equals(worst)).toList());
        lines.add("- " + method.solver() + " costs over " + COSTLY + " times as much as " + peer.solver() + " on "
                + costly.stream()
                        .map(ratio -> String.format(Locale.ROOT, "%s (%.1f)", name(ratio.getKey()), ratio.getValue()))
                        .collect(joining(", "))
                + ". Without " + name(worst) + ", its mean ratio is " + format(withoutWorst.meanCostRatio(peer)) + ".");
    }

    private Stream<Results> everySolver() {
        return Stream.concat(ours.stream(), peers.stream());
    }

    private String names(List<TestCase> some) {
        return some.stream().map(this::name).collect(joining(", "));
    }

    /** With its size only where the suite has the problem at several. */
    private String name(TestCase testCase) {
        long sizes = cases.stream()
                .filter(each -> each.problem().equals(testCase.problem()))
                .count();
        return "`" + testCase.problem() + "`"
                + (sizes > 1 ? String.format(Locale.ROOT, " at n = %,d", testCase.n()) : "");
    }

    private static String format(OptionalDouble ratio) {
        return ratio.isPresent() ? String.format(Locale.ROOT, "%.2f", ratio.getAsDouble()) : "none";
    }
}
