package dev.conjugo.internal.audit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Can a direction be NaN, or jump, on states that a strong Wolfe search gives? */
final class Smoothness {
    private static final String TOPIC = "continuity";
    private static final int CELLS = 8;
    private static final int HALVINGS = 40;

    /** A relative change that a continuous rule does not show over what is left after the halvings. */
    private static final double JUMP = 1e-5;

    private Smoothness() {}

    static List<Finding> findings(Subject subject) {
        return List.of(finiteness(subject), continuity(subject));
    }

    private static Finding finiteness(Subject subject) {
        List<Situation> states = Walks.ORDINARY.stream().flatMap(List::stream).toList();
        List<double[]> answers = Answers.of(subject, Walks.ORDINARY).toList();
        List<Situation> bad = IntStream.range(0, states.size())
                .filter(i -> !Numbers.isFinite(answers.get(i)))
                .mapToObj(states::get)
                .toList();
        return bad.stream()
                .min(Comparator.comparingInt(at -> at.g().length))
                .map(example -> Finding.note(
                        TOPIC,
                        "It is NaN or infinite on " + Numbers.percent(bad.size(), states.size())
                                + " of ordinary states, as at " + example + "."))
                .orElse(Finding.ok(TOPIC, "It is finite on all " + states.size() + " ordinary states."));
    }

    /** The states that meet the strong Wolfe conditions on one line form a convex set, so a path between two stays in it. */
    private static Finding continuity(Subject subject) {
        SplittableRandom random = new SplittableRandom(1);
        List<Situation> origins = Walks.ORDINARY.stream()
                .map(walk -> walk.get(0))
                .sorted(Comparator.comparingInt(at -> at.g().length))
                .toList();
        for (Situation from : origins) {
            Situation to = SearchKind.STRONG_WOLFE.step(random, from.k(), from.fp(), from.gp(), from.d());
            for (int cell = 0; cell < CELLS; cell++) {
                Optional<Finding> jump = jumpWithin(
                        subject, from.towards(to, (double) cell / CELLS), from.towards(to, (cell + 1.0) / CELLS));
                if (jump.isPresent()) {
                    return jump.get();
                }
            }
        }
        return Finding.ok(
                TOPIC, "It neither jumps nor has a pole on " + origins.size() + " paths between ordinary states.");
    }

    /** Relative to g at least, or a direction that passes through zero would seem to jump. */
    private static double change(double[] one, double[] other, Situation at) {
        double length = Math.max(Numbers.norm(at.g()), Math.max(Numbers.norm(one), Numbers.norm(other)));
        return Numbers.norm(Numbers.sum(1, one, -1, other)) / length;
    }

    private static Optional<Finding> jumpWithin(Subject subject, Situation from, Situation to) {
        double[] left = Answers.answerer(subject).apply(from);
        double[] right = Answers.answerer(subject).apply(to);
        double usualLength = Math.max(Numbers.norm(left), Numbers.norm(right));
        for (int halving = 0; halving < HALVINGS; halving++) {
            if (!Numbers.isFinite(left) || !Numbers.isFinite(right) || change(left, right, from) < JUMP) {
                return Optional.empty();
            }
            Situation middle = from.towards(to, 0.5);
            double[] answer = Answers.answerer(subject).apply(middle);
            if (change(left, answer, from) >= change(answer, right, from)) {
                to = middle;
                right = answer;
            } else {
                from = middle;
                left = answer;
            }
        }
        String what = Math.max(Numbers.norm(left), Numbers.norm(right)) > 1e4 * usualLength
                ? "It has a pole"
                : "It jumps by " + Numbers.show(100 * change(left, right, from), 2) + "% of its length";
        return Optional.of(Finding.note(TOPIC, what + " at an ordinary state: " + from + "."));
    }
}
