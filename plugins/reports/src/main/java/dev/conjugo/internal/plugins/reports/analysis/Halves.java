package dev.conjugo.internal.plugins.reports.analysis;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A holdout split: one half of the problems to tune on, and the other to test on. In the order of their names, they go to each in turn. */
public record Halves(Outcomes tuning, Outcomes heldOut) {
    static Halves of(Outcomes outcomes, Set<String> allFunctions) {
        List<String> names = allFunctions.stream().sorted().toList();
        Set<String> even = IntStream.range(0, names.size())
                .filter(i -> i % 2 == 0)
                .mapToObj(names::get)
                .collect(Collectors.toSet());
        return new Halves(
                outcomes.where(each -> even.contains(each.function())),
                outcomes.where(each -> !even.contains(each.function())));
    }
}
