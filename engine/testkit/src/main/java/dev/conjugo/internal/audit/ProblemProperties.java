package dev.conjugo.internal.audit;

import dev.conjugo.api.SplitObjective;
import dev.conjugo.internal.core.difference.GradientComparison;
import dev.conjugo.internal.core.plugin.ProblemOutputs;
import dev.conjugo.internal.core.solve.StopRule;
import dev.conjugo.internal.kernel.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Properties of a problem that its contract does not require, but that a study's author should know. */
final class ProblemProperties {
    private ProblemProperties() {}

    static List<Finding> findings(Subject subject) {
        ProblemContract contract = new ProblemContract(subject);
        List<Finding> findings = new ArrayList<>();
        findings.add(gradient(contract.samples()));
        List<ProblemContract.Sample> starts = contract.standardStarts();
        ProblemContract.Sample largest = starts.get(starts.size() - 1);
        double[] gradient = new double[largest.x().length];
        largest.objective().valueAndGradient(largest.x().clone(), gradient);
        if (!largest.bounds().isNone()) {
            Arrays.setAll(gradient, i -> largest.bounds().clamp(i, largest.x()[i] - gradient[i]) - largest.x()[i]);
        }
        if (Kernels.largestEntry(gradient) <= StopRule.DEFAULT.gradient()) {
            findings.add(Finding.note(
                    "start",
                    "Its start already meets the default gradient test, so every method solves it in no steps."));
        }
        findings.add(
                largest.objective() instanceof SplitObjective
                        ? Finding.ok("cost", "It can give a value alone.")
                        : Finding.note("cost", "It is not a SplitObjective, so each value costs a gradient too."));
        Map<String, Double> measures = new ProblemOutputs(largest.problem()).measures(largest.x());
        if (!measures.isEmpty()) {
            String values = measures.entrySet().stream()
                    .map(measure -> String.format(Locale.ROOT, "%s is %.4g", measure.getKey(), measure.getValue()))
                    .collect(Collectors.joining(", ", "At its start, ", "."));
            findings.add(
                    measures.values().stream().allMatch(Double::isFinite)
                            ? Finding.ok("measures", values)
                            : Finding.note("measures", values));
        }
        return findings;
    }

    private static Finding gradient(List<ProblemContract.Sample> samples) {
        record Compared(ProblemContract.Sample sample, GradientComparison entry) {}
        List<Compared> comparisons = samples.stream()
                .map(sample -> new Compared(sample, sample.compareGradient()))
                .filter(each -> each.entry.isConclusive())
                .toList();
        return comparisons.stream()
                .max(Comparator.comparingDouble(each -> each.entry.difference().errorRatio(each.entry.computed())))
                .map(worst -> Finding.ok(
                        "gradient",
                        "The worst component at " + comparisons.size() + " points is within rounding: "
                                + worst.sample.describe(worst.entry) + "."))
                .orElse(Finding.note(
                        "gradient",
                        "It could not be compared: "
                                + (areAllFixed(samples)
                                        ? "every variable is fixed."
                                        : "f was not finite around any point near the start.")));
    }

    private static boolean areAllFixed(List<ProblemContract.Sample> samples) {
        return !samples.isEmpty()
                && samples.stream()
                        .allMatch(
                                sample -> IntStream.range(0, sample.x().length).allMatch(sample.bounds()::fixes));
    }
}
