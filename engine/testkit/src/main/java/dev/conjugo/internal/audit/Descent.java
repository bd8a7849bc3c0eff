package dev.conjugo.internal.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Does a direction go downhill? Each trial starts along −g and follows the rule's own directions, so that a
 * counter-example is one that a run can meet, and a proof by induction is not contradicted.
 */
final class Descent {
    private static final String TOPIC = "descent";
    private static final int TRIALS = 3000;
    private static final int STEPS = 8;

    /** Beyond this ‖d‖/‖g‖, the computed g·d/‖g‖² is mostly rounding error. */
    private static final double MAX_LENGTH_RATIO = 1e5;

    private double worst = Double.NEGATIVE_INFINITY;
    private @Nullable StepState simplestCounterExample;
    private double ratioOfCounterExample;

    private Descent() {}

    static List<Finding> findings(Subject subject) {
        List<Finding> findings = new ArrayList<>();
        String example = "";
        for (SearchKind kind : SearchKind.values()) {
            Descent descent = new Descent();
            SplittableRandom random = new SplittableRandom(1);
            for (int trial = 0; trial < TRIALS; trial++) {
                descent.runTrial(PartOutputs.newEvaluator(subject), kind, random);
            }
            String text = "Under " + kind.description + ", the worst g·d/‖g‖² found is " + Numbers.format(descent.worst)
                    + ".";
            if (descent.simplestCounterExample == null) {
                findings.add(Finding.ok(TOPIC, text));
            } else {
                findings.add(Finding.note(TOPIC, text));
                example = !example.isEmpty()
                        ? example
                        : "It can go uphill. Under " + kind.description + ", a simple example has g·d/‖g‖² = "
                                + Numbers.format(descent.ratioOfCounterExample) + " after "
                                + descent.simplestCounterExample + ".";
            }
        }
        findings.add(
                example.isEmpty()
                        ? Finding.ok(TOPIC, "It always descended, under every kind of search.")
                        : Finding.note(TOPIC, example));
        return findings;
    }

    private void runTrial(Function<StepState, double[]> rule, SearchKind kind, SplittableRandom random) {
        double[] g = new double[random.nextInt(2, 5)];
        g[0] = Math.pow(10, random.nextInt(-3, 4));
        double[] d = Numbers.times(-1, g);
        double f = 0;
        for (int k = 1; k <= STEPS; k++) {
            StepState state = kind.step(random, k, f, g, d);
            g = state.g();
            f = state.f();
            d = rule.apply(state);
            if (!(Numbers.norm(d) <= MAX_LENGTH_RATIO * Numbers.norm(g))) {
                return;
            }
            double ratio = Numbers.dot(g, d) / Numbers.dot(g, g);
            worst = Math.max(worst, ratio);
            if (ratio >= 0) {
                if (simplestCounterExample == null || complexity(state) < complexity(simplestCounterExample)) {
                    simplestCounterExample = state;
                    ratioOfCounterExample = ratio;
                }
                return;
            }
        }
    }

    /** Lower for an example that is easier to check by hand: fewer steps, then fewer variables, then ‖gp‖ nearer 1. */
    private static double complexity(StepState state) {
        return 100.0 * state.k() + 10 * state.g().length + Math.abs(Math.log10(Numbers.norm(state.gp())));
    }
}
