package dev.conjugo.internal.plugins.reports.analysis;

import static java.util.Objects.requireNonNull;

import dev.conjugo.api.Report;
import dev.conjugo.api.RunRecord;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** A table of runs, by method and case. Methods are numbered from 0 in the study's order. */
public record Outcomes(List<String> methods, List<Case> cases) {
    public static Outcomes of(Report.Results results) {
        List<String> methods =
                results.methods().stream().map(Report.Method::label).toList();
        Map<List<Object>, Case> cases = new LinkedHashMap<>();
        Map<String, Integer> numbers = numbers(methods);
        for (RunRecord run : results.runs()) {
            cases.computeIfAbsent(
                            List.of(run.problem(), run.parameters(), run.n(), run.start()),
                            key -> new Case(
                                    new Case.Definition(
                                            run,
                                            results.function(run),
                                            results.perturbation(run),
                                            results.unperturbedStart(run)),
                                    methods.size()))
                    .add(requireNonNull(numbers.get(run.method())), run);
        }
        return new Outcomes(methods, List.copyOf(cases.values()));
    }

    private static Map<String, Integer> numbers(List<String> methods) {
        Map<String, Integer> numbers = new HashMap<>();
        methods.forEach(label -> numbers.put(label, numbers.size()));
        return numbers;
    }

    /** With only these methods, renumbered in this order. */
    Outcomes only(List<String> labels) {
        Map<String, Integer> numbers = numbers(methods);
        int[] kept = labels.stream()
                .mapToInt(label -> requireNonNull(numbers.get(label)))
                .toArray();
        return new Outcomes(labels, cases.stream().map(each -> each.only(kept)).toList());
    }

    public Outcomes where(Predicate<Case> test) {
        return new Outcomes(methods, cases.stream().filter(test).toList());
    }

    public Outcomes runBy(int method) {
        return where(each -> each.run(method).isPresent());
    }

    /** As in 39/40, of the cases that the method ran. */
    public String describeSolved(int method) {
        return solved(method) + "/" + runBy(method).cases.size();
    }

    public int solved(int method) {
        return where(each -> each.isSolvedBy(method)).cases.size();
    }

    /** Over the cases that the method solved. */
    public double total(int method, Measure measure) {
        return cases.stream()
                .flatMap(each -> each.solution(method).stream())
                .mapToDouble(measure::of)
                .sum();
    }

    /** The mean logarithm of the method's cost over the baseline's. Both must have solved every case. */
    double meanLogRatio(int method, int baseline, Measure measure) {
        return cases.stream()
                .mapToDouble(each -> Math.log(each.cost(method, measure) / each.cost(baseline, measure)))
                .average()
                .orElseThrow();
    }

    public Set<String> functions() {
        return cases.stream().map(Case::function).collect(Collectors.toSet());
    }

    /** One number for each function, from its cases. */
    double[] perFunction(ToDoubleFunction<Outcomes> figure) {
        return byFunction().stream().mapToDouble(figure).toArray();
    }

    /** The cases of each function. */
    List<Outcomes> byFunction() {
        Map<String, List<Case>> groups = new TreeMap<>();
        cases.forEach(each -> groups.computeIfAbsent(each.function(), key -> new ArrayList<>())
                .add(each));
        return groups.values().stream()
                .map(group -> new Outcomes(methods, group))
                .toList();
    }
}
