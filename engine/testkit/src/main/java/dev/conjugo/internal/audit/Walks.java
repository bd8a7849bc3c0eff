package dev.conjugo.internal.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Seeded runs of a few random steps, in which each step starts from the gradient of the one before. One instance of a
 * part sees a whole walk, so a part that keeps state shows it.
 */
final class Walks {
    private static final int COUNT = 250;
    private static final int STEPS = 4;
    private static final List<SearchKind> INEXACT = Stream.of(SearchKind.values())
            .filter(kind -> kind != SearchKind.EXACT)
            .toList();

    /** After any search, along any downhill direction. */
    static final List<List<Situation>> GENERAL = draw(random -> INEXACT.get(random.nextInt(INEXACT.size())), false);

    /** For each kind of Wolfe search, from the loosest, the steps that it gives along any downhill direction. */
    static final Map<SearchKind, List<List<Situation>>> WOLFE = wolfeWalks();

    /** With g·d = 0. */
    static final List<List<Situation>> EXACT = draw(random -> SearchKind.EXACT, false);

    /** With gp·d = −gp·gp too, as follows for −g + βd if the search before was exact. */
    static final List<List<Situation>> TWICE_EXACT = draw(random -> SearchKind.EXACT, true);

    /** What a well-behaved run meets. */
    static final List<List<Situation>> ORDINARY = draw(random -> SearchKind.STRONG_WOLFE, true);

    private Walks() {}

    private static Map<SearchKind, List<List<Situation>>> wolfeWalks() {
        Map<SearchKind, List<List<Situation>>> walks = new LinkedHashMap<>();
        Stream.of(SearchKind.WEAK_WOLFE, SearchKind.LOOSE_STRONG_WOLFE, SearchKind.STRONG_WOLFE)
                .forEach(kind -> walks.put(kind, draw(random -> kind, false)));
        return walks;
    }

    static int size() {
        return COUNT * STEPS;
    }

    /** States in which quotients are 0/0 or overflow. */
    static List<Situation> degenerate() {
        double[] zero = {0, 0, 0};
        double[] gp = {1, -2, 3};
        double[] d = {-1, 2, -3};
        Situation plain = new Situation(1, 1, 0, 1, new double[] {2, 1, 0}, gp, d);
        return List.of(
                new Situation(1, 1, 0, 1, gp, gp, d),
                new Situation(1, 1, 1, 1, zero, gp, d),
                new Situation(Integer.MAX_VALUE + 2L, 1, 0, 1, d, gp, d),
                new Situation(1, 1, 0, 1, new double[] {0.5}, new double[] {1}, new double[] {-1}),
                plain.rescaled(1e150, 1),
                plain.rescaled(1e-150, 1));
    }

    private static List<List<Situation>> draw(Function<SplittableRandom, SearchKind> kinds, boolean afterExact) {
        SplittableRandom random = new SplittableRandom(1);
        return Stream.generate(() -> walk(random, kinds.apply(random), afterExact))
                .limit(COUNT)
                .toList();
    }

    private static List<Situation> walk(SplittableRandom random, SearchKind kind, boolean afterExact) {
        double[] gp = Numbers.times(Numbers.powerOfTen(random, -4, 3), Numbers.gaussian(random, random.nextInt(2, 10)));
        double fp = Numbers.dot(gp, gp) * random.nextGaussian();
        long first = random.nextBoolean() ? 1 : (long) Numbers.powerOfTen(random, 0, 4);
        List<Situation> walk = new ArrayList<>();
        for (long k = first; k < first + STEPS; k++) {
            double downhill = afterExact ? 1 : Numbers.powerOfTen(random, -0.7, 0.7);
            double sideways = Numbers.norm(gp) * Numbers.powerOfTen(random, -1.5, 1.3);
            double[] d = Numbers.sum(-downhill, gp, sideways, Numbers.across(random, gp));
            Situation step = kind.step(random, k, fp, gp, d);
            walk.add(step);
            gp = step.g();
            fp = step.f();
        }
        return List.copyOf(walk);
    }
}
