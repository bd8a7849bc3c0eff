package dev.conjugo.internal.audit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Can a direction be NaN, or jump, on states that a strong Wolfe search gives? */
final class Continuity {
    private static final String TOPIC = "continuity";
    private static final int SEGMENTS = 8;
    private static final int BISECTIONS = 40;

    /** A relative change above this, over the tiny interval that bisection leaves, is a discontinuity. */
    private static final double JUMP = 1e-5;

    private Continuity() {}

    static List<Finding> findings(Subject subject) {
        return List.of(finiteness(subject), continuity(subject));
    }

    private static Finding finiteness(Subject subject) {
        List<StepState> states =
                StepSequences.ORDINARY.stream().flatMap(List::stream).toList();
        List<double[]> answers =
                PartOutputs.onAll(subject, StepSequences.ORDINARY).toList();
        List<StepState> bad = IntStream.range(0, states.size())
                .filter(i -> !Numbers.isFinite(answers.get(i)))
                .mapToObj(states::get)
                .toList();
        return bad.stream()
                .min(Comparator.comparingInt(state -> state.g().length))
                .map(example -> Finding.note(
                        TOPIC,
                        "It is NaN or infinite on " + Numbers.percent(bad.size(), states.size())
                                + " of random states, as at " + example + "."))
                .orElse(Finding.ok(TOPIC, "It is finite on all " + states.size() + " random states."));
    }

    /** The states that meet the strong Wolfe conditions on one line form a convex set, so a path between two stays in it. */
    private static Finding continuity(Subject subject) {
        SplittableRandom random = new SplittableRandom(1);
        List<StepState> origins = StepSequences.ORDINARY.stream()
                .map(sequence -> sequence.get(0))
                .sorted(Comparator.comparingInt(state -> state.g().length))
                .toList();
        for (StepState from : origins) {
            StepState to = SearchKind.STRONG_WOLFE.step(random, from.k(), from.fp(), from.gp(), from.d());
            for (int segment = 0; segment < SEGMENTS; segment++) {
                Optional<Finding> jump = jumpWithin(
                        subject,
                        from.interpolate(to, (double) segment / SEGMENTS),
                        from.interpolate(to, (segment + 1.0) / SEGMENTS));
                if (jump.isPresent()) {
                    return jump.get();
                }
            }
        }
        return Finding.ok(
                TOPIC, "It neither jumps nor has a pole on " + origins.size() + " paths between random states.");
    }

    /** The relative change between two directions. The divisor is at least ‖g‖, or a direction that passes through zero would seem to jump. */
    private static double change(double[] one, double[] other, StepState state) {
        double length = Math.max(Numbers.norm(state.g()), Math.max(Numbers.norm(one), Numbers.norm(other)));
        return Numbers.norm(Numbers.combination(1, one, -1, other)) / length;
    }

    private static Optional<Finding> jumpWithin(Subject subject, StepState from, StepState to) {
        double[] left = PartOutputs.newEvaluator(subject).apply(from);
        double[] right = PartOutputs.newEvaluator(subject).apply(to);
        double usualLength = Math.max(Numbers.norm(left), Numbers.norm(right));
        for (int bisection = 0; bisection < BISECTIONS; bisection++) {
            if (!Numbers.isFinite(left) || !Numbers.isFinite(right) || change(left, right, from) < JUMP) {
                return Optional.empty();
            }
            StepState middle = from.interpolate(to, 0.5);
            double[] answer = PartOutputs.newEvaluator(subject).apply(middle);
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
                : "It jumps by " + Numbers.format(100 * change(left, right, from), 2) + "% of its length";
        return Optional.of(Finding.note(TOPIC, what + " at a random state: " + from + "."));
    }
}
