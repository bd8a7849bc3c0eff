package dev.conjugo.internal.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Is a rule unchanged when f or x is measured in other units? */
final class ScaleInvariance {
    private static final String TOPIC = "scale";

    /** A power of four, so that rescaling is exact and even square roots round as before. */
    private static final double FACTOR = 1024;

    private ScaleInvariance() {}

    /** Follows the rule's own directions in both units with the same steps in x, and compares them after normalising their length. */
    static List<Finding> ofDirection(Subject subject) {
        return forScalesOfFAndX((scaleOfF, scaleOfX) -> {
            long changed = 0;
            for (List<StepState> sequence : StepSequences.GENERAL) {
                changed += givesSameDirections(subject, sequence, scaleOfF, scaleOfX) ? 0 : 1;
            }
            return changed == 0
                    ? ""
                    : "changes its directions in " + Numbers.percent(changed, StepSequences.GENERAL.size())
                            + " of short runs";
        });
    }

    static List<Finding> ofRestart(Subject subject) {
        List<double[]> answers =
                PartOutputs.onAll(subject, StepSequences.GENERAL).toList();
        List<Finding> findings = new ArrayList<>(List.of(rate(subject)));
        findings.addAll(forScalesOfFAndX((scaleOfF, scaleOfX) -> {
            Iterator<double[]> before = answers.iterator();
            long changed = PartOutputs.onAll(
                            subject,
                            StepSequences.GENERAL.stream()
                                    .map(sequence -> sequence.stream()
                                            .map(state -> state.rescaled(scaleOfF, scaleOfX))
                                            .toList())
                                    .toList())
                    .filter(answer -> answer[0] != before.next()[0])
                    .count();
            return changed == 0
                    ? ""
                    : "changes its answer on " + Numbers.percent(changed, StepSequences.size()) + " of random states";
        }));
        return findings;
    }

    /** A good search is nearly exact, so a rule that fires after every exact search may fire at most steps of a run. */
    private static Finding rate(Subject subject) {
        long underWolfe = firings(subject, StepSequences.ORDINARY);
        long afterExact = firings(subject, StepSequences.TWO_EXACT_SEARCHES);
        String text = "It fires on " + Numbers.percent(underWolfe, StepSequences.size())
                + " of random states under strong Wolfe, and on " + Numbers.percent(afterExact, StepSequences.size())
                + " after an exact search.";
        return Math.max(underWolfe, afterExact) < 0.9 * StepSequences.size()
                ? Finding.ok("rate", text)
                : Finding.note("rate", text + " A method with it may restart at nearly every step.");
    }

    private static long firings(Subject subject, List<List<StepState>> sequences) {
        return PartOutputs.onAll(subject, sequences)
                .filter(answer -> answer[0] == 1)
                .count();
    }

    private static List<Finding> forScalesOfFAndX(BiFunction<Double, Double, String> effect) {
        return List.of(finding("f", effect.apply(FACTOR, 1.0)), finding("x", effect.apply(1.0, FACTOR)));
    }

    private static Finding finding(String what, String effect) {
        return effect.isEmpty()
                ? Finding.ok(TOPIC, "It is unchanged when " + what + " is rescaled.")
                : Finding.note(
                        TOPIC,
                        "It depends on the scale of " + what + ": a factor of " + Numbers.format(FACTOR, 4) + " "
                                + effect + ".");
    }

    private static boolean givesSameDirections(
            Subject subject, List<StepState> sequence, double scaleOfF, double scaleOfX) {
        Function<StepState, double[]> plain = PartOutputs.newEvaluator(subject);
        Function<StepState, double[]> scaled = PartOutputs.newEvaluator(subject);
        SplittableRandom random =
                new SplittableRandom(Arrays.hashCode(sequence.get(0).g()));
        double[] g = sequence.get(0).gp();
        double[] d = Numbers.times(-1, g);
        double[] scaledD = Numbers.times(scaleOfF / scaleOfX, d);
        double f = sequence.get(0).fp();
        for (int k = 1; k <= sequence.size() && Numbers.dot(g, d) < 0; k++) {
            StepState state = SearchKind.LOOSE_STRONG_WOLFE.step(random, k, f, g, d);
            StepState rescaled = state.rescaled(scaleOfF, scaleOfX);
            double alpha = state.alpha() * scaleOfX * (Numbers.norm(d) / Numbers.norm(scaledD));
            scaledD = scaled.apply(
                    new StepState(k, alpha, rescaled.f(), rescaled.fp(), rescaled.g(), rescaled.gp(), scaledD));
            d = plain.apply(state);
            if (Numbers.distance(Numbers.unit(d), Numbers.unit(scaledD)) > 1e-6) {
                return false;
            }
            g = state.g();
            f = state.f();
        }
        return true;
    }
}
