package dev.conjugo.internal.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Is a rule unchanged when f or x is measured in other units? */
final class Scaling {
    private static final String TOPIC = "scale";

    /** A power of four, so that even square roots round as before. */
    private static final double FACTOR = 1024;

    private Scaling() {}

    /** A rule may give its direction any length, so it follows its own directions, with the same moves in both units. */
    static List<Finding> ofDirection(Subject subject) {
        return inBothUnits((ofF, ofX) -> {
            long changed = 0;
            for (List<Situation> walk : Walks.GENERAL) {
                changed += turnsAlike(subject, walk, ofF, ofX) ? 0 : 1;
            }
            return changed == 0
                    ? ""
                    : "changes its directions in " + Numbers.percent(changed, Walks.GENERAL.size()) + " of short runs";
        });
    }

    static List<Finding> ofRestart(Subject subject) {
        List<double[]> answers = Answers.of(subject, Walks.GENERAL).toList();
        List<Finding> findings = new ArrayList<>(List.of(rate(subject)));
        findings.addAll(inBothUnits((ofF, ofX) -> {
            Iterator<double[]> before = answers.iterator();
            long changed = Answers.of(
                            subject,
                            Walks.GENERAL.stream()
                                    .map(walk -> walk.stream()
                                            .map(at -> at.rescaled(ofF, ofX))
                                            .toList())
                                    .toList())
                    .filter(answer -> answer[0] != before.next()[0])
                    .count();
            return changed == 0
                    ? ""
                    : "changes its answer on " + Numbers.percent(changed, Walks.size()) + " of random states";
        }));
        return findings;
    }

    /** A good search is nearly exact, so a rule that fires after every exact search may fire at most steps of a run. */
    private static Finding rate(Subject subject) {
        long underWolfe = firings(subject, Walks.ORDINARY);
        long afterExact = firings(subject, Walks.TWICE_EXACT);
        String text = "It fires on " + Numbers.percent(underWolfe, Walks.size())
                + " of random states under strong Wolfe, and on " + Numbers.percent(afterExact, Walks.size())
                + " after an exact search.";
        return Math.max(underWolfe, afterExact) < 0.9 * Walks.size()
                ? Finding.ok("rate", text)
                : Finding.note("rate", text + " A method with it may restart at nearly every step.");
    }

    private static long firings(Subject subject, List<List<Situation>> walks) {
        return Answers.of(subject, walks).filter(answer -> answer[0] == 1).count();
    }

    private static List<Finding> inBothUnits(BiFunction<Double, Double, String> effect) {
        return List.of(finding("f", effect.apply(FACTOR, 1.0)), finding("x", effect.apply(1.0, FACTOR)));
    }

    private static Finding finding(String what, String effect) {
        return effect.isEmpty()
                ? Finding.ok(TOPIC, "It is unchanged when " + what + " is rescaled.")
                : Finding.note(
                        TOPIC,
                        "It depends on the scale of " + what + ": a factor of " + Numbers.show(FACTOR, 4) + " " + effect
                                + ".");
    }

    private static boolean turnsAlike(Subject subject, List<Situation> walk, double ofF, double ofX) {
        Function<Situation, double[]> plain = Answers.answerer(subject);
        Function<Situation, double[]> scaled = Answers.answerer(subject);
        SplittableRandom random =
                new SplittableRandom(Arrays.hashCode(walk.get(0).g()));
        double[] g = walk.get(0).gp();
        double[] d = Numbers.times(-1, g);
        double[] scaledD = Numbers.times(ofF / ofX, d);
        double f = walk.get(0).fp();
        for (int k = 1; k <= walk.size() && Numbers.dot(g, d) < 0; k++) {
            Situation at = SearchKind.LOOSE_STRONG_WOLFE.step(random, k, f, g, d);
            Situation twin = at.rescaled(ofF, ofX);
            double alpha = at.alpha() * ofX * (Numbers.norm(d) / Numbers.norm(scaledD));
            scaledD = scaled.apply(new Situation(k, alpha, twin.f(), twin.fp(), twin.g(), twin.gp(), scaledD));
            d = plain.apply(at);
            if (Numbers.distance(Numbers.unit(d), Numbers.unit(scaledD)) > 1e-6) {
                return false;
            }
            g = at.g();
            f = at.f();
        }
        return true;
    }
}
