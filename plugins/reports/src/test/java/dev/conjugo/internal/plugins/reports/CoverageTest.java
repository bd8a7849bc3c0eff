package dev.conjugo.internal.plugins.reports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conjugo.internal.audit.MadeUpStudy;
import dev.conjugo.internal.plugins.reports.analysis.Claim;
import dev.conjugo.internal.plugins.reports.analysis.Comparison;
import dev.conjugo.internal.plugins.reports.analysis.Estimate;
import dev.conjugo.internal.plugins.reports.analysis.Findings;
import dev.conjugo.internal.plugins.reports.analysis.Measure;
import dev.conjugo.internal.plugins.reports.analysis.Outcomes;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulates studies with a known answer, and counts how often each kind of 95% interval covers it. */
class CoverageTest {
    private static final int STUDIES = Integer.getInteger("coverage.studies", 1000);
    private static final double RATIO = 0.8;

    /** How a problem's log ratio deviates from the true one. Each has the mean 0 and a deviation of about 0.3. */
    enum Effect {
        NORMAL(random -> 0.3 * random.nextGaussian()),
        UNIFORM(random -> random.nextDouble(-0.5, 0.5)),
        LAPLACE(random -> {
            double first = random.nextExponential();
            return 0.2 * (first - random.nextExponential());
        }),
        SKEWED_RIGHT(random -> 0.3 * (random.nextExponential() - 1)),
        SKEWED_LEFT(random -> 0.3 * (1 - random.nextExponential())),
        RARE_LARGE_LOSS(random -> 0.2 * random.nextGaussian() + (random.nextInt(10) == 0 ? 0.72 : -0.08));

        @SuppressWarnings("ImmutableEnumChecker") // A pure function.
        private final ToDoubleFunction<SplittableRandom> draw;

        Effect(ToDoubleFunction<SplittableRandom> draw) {
            this.draw = draw;
        }
    }

    /** Most problems have one case, and every fourth or so has up to six. */
    private static int cases(SplittableRandom random) {
        return random.nextInt(4) == 0 ? random.nextInt(2, 7) : 1;
    }

    /** The baseline's cost varies between problems by a factor of e^spread. A problem's cases share its effect. */
    private static MadeUpStudy study(SplittableRandom random, int problems, Effect effect, double spread) {
        MadeUpStudy study = new MadeUpStudy("A", "B");
        for (int problem = 0; problem < problems; problem++) {
            double cost = 1e9 * Math.exp(spread * random.nextGaussian());
            double ratio = RATIO * Math.exp(effect.draw.applyAsDouble(random));
            for (int n = cases(random); n > 0; n--) {
                study.add("p" + problem, n, cost, cost * ratio * Math.exp(0.1 * random.nextGaussian()));
            }
        }
        return study;
    }

    private static Estimate verdict(MadeUpStudy study) {
        return Comparison.of(Outcomes.of(study), 1, 0, Measure.ITERATIONS, false)
                .ratio();
    }

    private static Estimate claim(String text, MadeUpStudy study) {
        return Claim.parse("B", text)
                .orElseThrow()
                .check(Outcomes.of(study), 0, false, true)
                .ours();
    }

    private static void assertCovers(String what, double truth, Function<SplittableRandom, Estimate> simulation) {
        SplittableRandom random = new SplittableRandom(1);
        double percent = 100.0
                * Stream.generate(() -> simulation.apply(random))
                        .limit(STUDIES)
                        .filter(estimate -> estimate.low() <= truth && truth <= estimate.high())
                        .count()
                / STUDIES;
        if (Boolean.getBoolean("coverage.print")) {
            System.out.println(what + ": " + percent + "%");
        }
        assertThat(percent).as(what).isGreaterThanOrEqualTo(93);
    }

    @ParameterizedTest
    @EnumSource
    void theVerdict(Effect effect) {
        IntStream.of(4, 6, 10, 30)
                .forEach(problems -> assertCovers(
                        "verdict, " + effect + ", " + problems,
                        RATIO,
                        random -> verdict(study(random, problems, effect, 0))));
    }

    @ParameterizedTest
    @EnumSource(names = {"NORMAL", "SKEWED_RIGHT", "RARE_LARGE_LOSS"})
    void aClaimOnTotalsThatFewProblemsDominate(Effect effect) {
        // The ratio of the expected totals. e^0.005 is the mean factor of the noise between cases.
        SplittableRandom draws = new SplittableRandom(2);
        double truth = 100
                * RATIO
                * IntStream.range(0, 500_000)
                        .mapToDouble(i -> Math.exp(0.005 + effect.draw.applyAsDouble(draws)))
                        .average()
                        .orElseThrow();
        IntStream.of(4, 6, 10, 30)
                .forEach(problems -> assertCovers(
                        "totals, " + effect + ", " + problems,
                        truth,
                        random -> claim("iterations 80%", study(random, problems, effect, 1.5))));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.9, 0.98})
    void aClaimOnTheShareSolvedWhereAProblemsCasesFailTogether(double share) {
        IntStream.of(4, 6, 10, 30)
                .forEach(problems -> assertCovers("solved, " + share + ", " + problems, 100 * share, random -> {
                    MadeUpStudy study = new MadeUpStudy("A", "B");
                    for (int problem = 0; problem < problems; problem++) {
                        String cells = random.nextDouble() < share ? "1 1" : "1 F";
                        for (int n = cases(random); n > 0; n--) {
                            study.add("p" + problem, n, cells);
                        }
                    }
                    return claim("solved 90%", study);
                }));
    }

    /** All points have the same true ratio, so whichever is picked looks better than it is on the tuning half. */
    @ParameterizedTest
    @ValueSource(ints = {4, 6, 10, 30})
    void theVerdictOnAGridsPick(int heldOut) {
        Findings.Rules rules = new Findings.Rules("A", Measure.ITERATIONS, 1e-3, false, List.of(), 1);
        assertCovers("grid, " + heldOut, RATIO, random -> {
            MadeUpStudy study = new MadeUpStudy("A", "G(t=1)", "G(t=2)", "G(t=3)");
            for (int problem = 0; problem < 2 * heldOut; problem++) {
                double[] costs = IntStream.range(0, 4)
                        .mapToDouble(method -> method == 0
                                ? 1e9
                                : 1e9 * RATIO * Math.exp(Effect.SKEWED_RIGHT.draw.applyAsDouble(random)))
                        .toArray();
                study.add("p" + problem, 2, costs);
            }
            return Findings.of(study.methods(), Outcomes.of(study), rules, true)
                    .comparisons()
                    .get(0)
                    .ratio();
        });
    }

    /** An interval that is always wide would pass the tests above. */
    @Test
    void aGainOfAFifthIsUsuallyFoundOnThirtyProblems() {
        SplittableRandom random = new SplittableRandom(1);
        assertThat(Stream.generate(() -> verdict(study(random, 30, Effect.NORMAL, 0)))
                        .limit(300)
                        .filter(ratio -> ratio.high() < 1)
                        .count())
                .isGreaterThan(270);
    }
}
