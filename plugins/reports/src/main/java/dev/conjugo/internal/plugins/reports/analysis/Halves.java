package dev.conjugo.internal.plugins.reports.analysis;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The cases to tune a grid on, and those held out to test its best point on. */
public record Halves(Outcomes tuning, Outcomes heldOut) {
    /** Which functions are for tuning. A study has one such split, which all its grids and verdicts share. */
    record Split(Set<String> tuningFunctions) {
        /** In the order of their names, the functions go to each half in turn. */
        static Split of(Set<String> functions) {
            List<String> names = functions.stream().sorted().toList();
            return new Split(IntStream.range(0, names.size())
                    .filter(i -> i % 2 == 0)
                    .mapToObj(names::get)
                    .collect(Collectors.toSet()));
        }

        Halves apply(Outcomes outcomes) {
            return new Halves(
                    outcomes.where(each -> tuningFunctions.contains(each.function())),
                    outcomes.where(each -> !tuningFunctions.contains(each.function())));
        }
    }
}
