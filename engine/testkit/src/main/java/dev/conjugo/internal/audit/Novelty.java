package dev.conjugo.internal.audit;

import static java.util.stream.Collectors.joining;

import dev.conjugo.api.Kind;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Is a part new? Compares its answers with those of every installed part of its kind. */
final class Novelty {
    private static final String TOPIC = "novelty";
    private static final int FITTED_DIGITS = 7;

    /** A rule that agrees with another on this share of the states is not called new. */
    private static final double NEARLY_ALL = 0.9;

    /** A rival, and the number of states in which it gives the subject's answer. */
    private record Agreement(String rival, long states) {}

    /** Some states, and the subject's answers in them. */
    private record Setting(String description, List<List<Situation>> walks, List<double[]> answers) {}

    private final Subject subject;
    private final List<Subject> rivals;

    Novelty(Subject subject, List<Part<?>> installed) {
        this.subject = subject;
        rivals = new ArrayList<>(installed.stream()
                .filter(part -> !part.name().equals(subject.part().name()))
                .flatMap(part -> Subject.byDefault(part).stream())
                .filter(Novelty::works)
                .toList());
    }

    List<Finding> findings() {
        int compared = rivals.size();
        Setting general = setting("On all " + Walks.size() + " random states", Walks.GENERAL);
        List<Finding> findings = new ArrayList<>(twins(general));
        // Formulas that differ in general may coincide wherever a search leaves them, as d·y > 0 under a Wolfe search.
        Map<String, Setting> inexact = new LinkedHashMap<>(Map.of("random states", general));
        Walks.WOLFE.forEach((kind, walks) -> {
            Setting setting = setting("On all " + Walks.size() + " states under " + kind.description + ",", walks);
            findings.addAll(twins(setting));
            if (kind == SearchKind.STRONG_WOLFE) {
                inexact.put("states under " + kind.description + ",", setting);
            }
        });
        boolean isDirection = subject.part().kind() == Kind.DIRECTION;
        List<Finding> near = new ArrayList<>();
        boolean nearlyAll = false;
        if (isDirection) {
            Set<String> named = new HashSet<>();
            for (Map.Entry<String, Setting> states : inexact.entrySet()) {
                List<Agreement> agreements = agreements(states.getValue()).stream()
                        .filter(each -> named.add(each.rival()) || each.states() >= NEARLY_ALL * Walks.size())
                        .toList();
                nearlyAll |= agreements.stream().anyMatch(each -> each.states() >= NEARLY_ALL * Walks.size());
                describe(states.getKey(), agreements).ifPresent(near::add);
            }
        }
        if (findings.isEmpty() && !nearlyAll) {
            findings.add(Finding.ok(
                    TOPIC,
                    "On " + Walks.size()
                            + " random states, and as many under each kind of Wolfe search, it differs from each of the "
                            + compared + " other installed rules."));
        }
        if (isDirection) {
            findings.addAll(twins(setting("After an exact search (g·d = 0)", Walks.EXACT)));
            findings.addAll(twins(setting(
                    "When this search and the last were exact (g·d = 0 and gp·d = −gp·gp)", Walks.TWICE_EXACT)));
        }
        findings.addAll(near);
        return findings;
    }

    private Setting setting(String description, List<List<Situation>> walks) {
        return new Setting(description, walks, Answers.of(subject, walks).toList());
    }

    /** A rival is named once, in the most general setting in which it is a twin. */
    private List<Finding> twins(Setting setting) {
        List<String> equal = new ArrayList<>();
        List<String> parallel = new ArrayList<>();
        for (Subject rival : List.copyOf(rivals)) {
            Optional<String> twin = agrees(rival, setting, Numbers::areEqual)
                    ? Optional.of(rival.part().name())
                    : tuned(rival, setting);
            if (twin.isPresent()) {
                equal.add(twin.get());
                rivals.remove(rival);
            } else if (subject.part().kind() == Kind.DIRECTION && agrees(rival, setting, Numbers::areParallel)) {
                parallel.add(rival.part().name());
                rivals.remove(rival);
            }
        }
        // Those that need no other parameter come first.
        equal.sort(Comparator.comparing(name -> name.contains(" ")));
        List<Finding> findings = new ArrayList<>();
        if (!equal.isEmpty()) {
            findings.add(Finding.note(
                    TOPIC, setting.description() + " it is the same as " + String.join(", ", equal) + "."));
        }
        if (!parallel.isEmpty()) {
            findings.add(Finding.note(
                    TOPIC,
                    setting.description() + " it differs only in length from " + String.join(", ", parallel) + "."));
        }
        return findings;
    }

    /** A hybrid or a truncation is another rule much of the time. */
    private List<Agreement> agreements(Setting setting) {
        List<Agreement> near = new ArrayList<>();
        for (Subject rival : rivals) {
            List<double[]> theirs = Answers.of(rival, setting.walks()).toList();
            long same = IntStream.range(0, theirs.size())
                    .filter(i ->
                            Numbers.areEqual(theirs.get(i), setting.answers().get(i)))
                    .count();
            if (2 * same >= theirs.size()) {
                near.add(new Agreement(rival.part().name(), same));
            }
        }
        return near;
    }

    private static Optional<Finding> describe(String states, List<Agreement> agreements) {
        return agreements.isEmpty()
                ? Optional.empty()
                : Optional.of(Finding.note(
                        TOPIC,
                        agreements.stream()
                                .map(each -> each.rival() + " (" + Numbers.percent(each.states(), Walks.size()) + ")")
                                .collect(joining(", ", "On most " + states + " it agrees with ", "."))));
    }

    private static boolean agrees(Subject rival, Setting setting, BiPredicate<double[], double[]> same) {
        Iterator<double[]> ours = setting.answers().iterator();
        return Answers.of(rival, setting.walks()).allMatch(theirs -> same.test(theirs, ours.next()));
    }

    /** The rival with another value for one parameter, found by supposing that its answer is linear in it. */
    private static Optional<String> tuned(Subject rival, Setting setting) {
        for (Parameter<?> parameter : rival.part().parameters()) {
            for (Object value : candidates(rival, parameter, setting)) {
                if (rival.with(parameter, value)
                        .filter(changed -> works(changed) && agrees(changed, setting, Numbers::areEqual))
                        .isPresent()) {
                    return Optional.of(rival.part().name() + " with " + parameter.name() + " = "
                            + (value instanceof Double real ? Numbers.show(real, FITTED_DIGITS) : value));
                }
            }
        }
        return Optional.empty();
    }

    private static List<?> candidates(Subject rival, Parameter<?> parameter, Setting setting) {
        List<Object> others = ParameterEffects.otherValues(rival, parameter);
        if (!(rival.value(parameter).orElse("") instanceof Double standard) || others.isEmpty()) {
            return others;
        }
        double other = (Double) others.get(0);
        List<List<Situation>> few = setting.walks().subList(0, 5);
        List<double[]> atStandard = Answers.of(rival, few).toList();
        List<double[]> atOther = rival.with(parameter, other).filter(Novelty::works).stream()
                .flatMap(changed -> Answers.of(changed, few))
                .toList();
        List<Double> fits = new ArrayList<>();
        for (int i = 0; i < atOther.size(); i++) {
            if (Numbers.distance(atStandard.get(i), atOther.get(i)) > 1e-4) {
                double[] effect = Numbers.sum(1, atOther.get(i), -1, atStandard.get(i));
                double share = Numbers.dot(Numbers.sum(1, setting.answers().get(i), -1, atStandard.get(i)), effect)
                        / Numbers.dot(effect, effect);
                double fit = standard + share * (other - standard);
                fits.add(Math.abs(fit) < 1e-9 * Math.abs(other - standard) ? 0 : Numbers.rounded(fit, 10));
            }
        }
        return fits.stream().distinct().limit(3).toList();
    }

    /** Someone else's broken plugin must not spoil this audit. */
    private static boolean works(Subject rival) {
        try {
            Stream.concat(Stream.of(Walks.GENERAL, Walks.EXACT, Walks.TWICE_EXACT), Walks.WOLFE.values().stream())
                    .forEach(walks -> Answers.of(rival, walks.subList(0, 5)).forEach(answer -> {}));
            return true;
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError broken) {
            return false;
        }
    }
}
