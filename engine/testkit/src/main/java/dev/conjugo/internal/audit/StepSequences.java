package dev.conjugo.internal.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Seeded sequences of a few random steps, in which each step starts from the gradient of the one before. One instance of
 * a part sees a whole sequence, so a part that keeps state shows it.
 */
final class StepSequences {
    private static final int COUNT = 250;
    private static final int STEPS = 4;
    private static final List<SearchKind> INEXACT = Stream.of(SearchKind.values())
            .filter(kind -> kind != SearchKind.EXACT)
            .toList();

    /** Steps of any inexact search, along any descent direction. */
    static final List<List<StepState>> GENERAL = draw(random -> INEXACT.get(random.nextInt(INEXACT.size())), false);

    /** For each kind of Wolfe search, from the loosest, the steps that it gives along any downhill direction. */
    static final Map<SearchKind, List<List<StepState>>> WOLFE = wolfeSequences();

    /** With g·d = 0. */
    static final List<List<StepState>> EXACT = draw(random -> SearchKind.EXACT, false);

    /** With gp·d = −gp·gp too, as follows for −g + βd if the search before was exact. */
    static final List<List<StepState>> TWO_EXACT_SEARCHES = draw(random -> SearchKind.EXACT, true);

    /** The steps of a typical run: strong Wolfe with σ = 0.1, along a direction with gp·d = −gp·gp. */
    static final List<List<StepState>> ORDINARY = draw(random -> SearchKind.STRONG_WOLFE, true);

    private StepSequences() {}

    private static Map<SearchKind, List<List<StepState>>> wolfeSequences() {
        Map<SearchKind, List<List<StepState>>> sequences = new LinkedHashMap<>();
        Stream.of(SearchKind.WEAK_WOLFE, SearchKind.LOOSE_STRONG_WOLFE, SearchKind.STRONG_WOLFE)
                .forEach(kind -> sequences.put(kind, draw(random -> kind, false)));
        return sequences;
    }

    static int size() {
        return COUNT * STEPS;
    }

    /** States in which quotients are 0/0 or overflow. */
    static List<StepState> degenerate() {
        double[] zero = {0, 0, 0};
        double[] gp = {1, -2, 3};
        double[] d = {-1, 2, -3};
        StepState plain = new StepState(1, 1, 0, 1, new double[] {2, 1, 0}, gp, d);
        return List.of(
                new StepState(1, 1, 0, 1, gp, gp, d),
                new StepState(1, 1, 1, 1, zero, gp, d),
                new StepState(Integer.MAX_VALUE + 2L, 1, 0, 1, d, gp, d),
                new StepState(1, 1, 0, 1, new double[] {0.5}, new double[] {1}, new double[] {-1}),
                plain.rescaled(1e150, 1),
                plain.rescaled(1e-150, 1));
    }

    private static List<List<StepState>> draw(Function<SplittableRandom, SearchKind> kinds, boolean afterExact) {
        SplittableRandom random = new SplittableRandom(1);
        return Stream.generate(() -> sequence(random, kinds.apply(random), afterExact))
                .limit(COUNT)
                .toList();
    }

    private static List<StepState> sequence(SplittableRandom random, SearchKind kind, boolean afterExact) {
        double[] gp = Numbers.times(Numbers.logUniform(random, -4, 3), Numbers.gaussian(random, random.nextInt(2, 10)));
        double fp = Numbers.dot(gp, gp) * random.nextGaussian();
        long first = random.nextBoolean() ? 1 : (long) Numbers.logUniform(random, 0, 4);
        List<StepState> sequence = new ArrayList<>();
        for (long k = first; k < first + STEPS; k++) {
            double alongGradient = afterExact ? 1 : Numbers.logUniform(random, -0.7, 0.7);
            double orthogonal = Numbers.norm(gp) * Numbers.logUniform(random, -1.5, 1.3);
            double[] d = Numbers.combination(-alongGradient, gp, orthogonal, Numbers.randomOrthogonal(random, gp));
            StepState step = kind.step(random, k, fp, gp, d);
            sequence.add(step);
            gp = step.g();
            fp = step.f();
        }
        return List.copyOf(sequence);
    }
}
