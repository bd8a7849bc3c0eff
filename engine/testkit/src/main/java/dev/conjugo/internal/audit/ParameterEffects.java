package dev.conjugo.internal.audit;

import dev.conjugo.api.DirectionRule;
import dev.conjugo.api.Kind;
import dev.conjugo.api.Parameter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Does each parameter matter? */
final class ParameterEffects {
    private static final String TOPIC = "parameters";

    private ParameterEffects() {}

    static List<Finding> findings(Subject subject) {
        List<double[]> usual = behaviour(subject);
        List<Finding> findings = new ArrayList<>();
        for (Parameter<?> parameter :
                usual.isEmpty() ? List.<Parameter<?>>of() : subject.part().parameters()) {
            if (subject.value(parameter).orElse("") instanceof Map<?, ?> table) {
                table.forEach((key, value) -> judge(
                                String.valueOf(key), withEntryChanged(subject, parameter, table, key), usual)
                        .ifPresent(findings::add));
            } else {
                List<Subject> variants = otherValues(subject, parameter).stream()
                        .flatMap(value -> subject.with(parameter, value).stream())
                        .toList();
                judge(parameter.name(), variants, usual).ifPresent(findings::add);
            }
        }
        return findings;
    }

    /** Valid values, near and far. Empty for text, which cannot be varied blindly. */
    static List<Object> otherValues(Subject subject, Parameter<?> parameter) {
        Object value = subject.value(parameter).orElse(0);
        Stream<?> others = switch (parameter.type()) {
            case REAL ->
                around(((Number) value).doubleValue(), parameter)
                        .filter(parameter::allows)
                        .boxed();
            case INTEGER ->
                around(((Number) value).doubleValue(), parameter)
                        .filter(parameter::allows)
                        .mapToObj(other -> (int) other)
                        .filter(parameter::allows);
            case FLAG -> Stream.of(true, false);
            case CHOICE -> parameter.choices().stream();
            default -> Stream.empty();
        };
        return others.<Object>map(other -> other)
                .filter(other -> !other.equals(value))
                .distinct()
                .toList();
    }

    private static DoubleStream around(double value, Parameter<?> parameter) {
        return DoubleStream.of(
                2 * value,
                value / 2,
                value + 1,
                100 * value,
                value / 100,
                (value + 9 * parameter.lowerBound().orElse(value)) / 10,
                (value + 9 * parameter.upperBound().orElse(value)) / 10,
                parameter.lowerBound().orElse(value),
                0.01);
    }

    /** A table's entry that is a number is a parameter in all but name. */
    private static List<Subject> withEntryChanged(
            Subject subject, Parameter<?> parameter, Map<?, ?> table, Object key) {
        double value;
        try {
            value = Double.parseDouble(String.valueOf(table.get(key)));
        } catch (NumberFormatException noNumber) {
            return List.of();
        }
        return DoubleStream.of(2 * value, value / 2, value + 1)
                .boxed()
                .flatMap(other -> {
                    Map<Object, Object> changed = new LinkedHashMap<>(table);
                    changed.put(key, Double.toString(other));
                    return subject.with(parameter, changed).stream();
                })
                .toList();
    }

    private static Optional<Finding> judge(String name, List<Subject> variants, List<double[]> usual) {
        if (variants.isEmpty()) {
            return Optional.empty();
        }
        boolean matters = variants.stream()
                .map(ParameterEffects::behaviour)
                .anyMatch(other -> other.size() != usual.size()
                        || IntStream.range(0, usual.size())
                                .anyMatch(i -> !Numbers.areEqual(usual.get(i), other.get(i))));
        return Optional.of(
                matters
                        ? Finding.ok(TOPIC, name + " matters.")
                        : Finding.note(
                                TOPIC,
                                name + " has no effect: " + variants.size() + " other values gave the same "
                                        + usual.size() + " answers."));
    }

    /** Empty for the kinds whose parameters random trials would not reach. */
    private static List<double[]> behaviour(Subject subject) {
        Kind kind = subject.part().kind();
        if (!Answers.existFor(kind)) {
            return List.of();
        }
        List<double[]> answers =
                new ArrayList<>(Answers.of(subject, Walks.GENERAL).toList());
        if (subject.create(Object.class) instanceof DirectionRule rule) {
            Walks.GENERAL.get(0).forEach(at -> {
                double[] unused = at.rehearse().next(rule);
                answers.add(at.rehearse().restart(rule));
            });
        }
        return answers;
    }
}
