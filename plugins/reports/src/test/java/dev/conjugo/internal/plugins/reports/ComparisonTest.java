package dev.conjugo.internal.plugins.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.conjugo.internal.plugins.reports.analysis.Claim;
import dev.conjugo.internal.plugins.reports.analysis.Comparison;
import dev.conjugo.internal.plugins.reports.analysis.Estimate;
import dev.conjugo.internal.plugins.reports.analysis.Measure;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
    private static Comparison compare(Made made) {
        return Comparison.of(made.outcomes(), 1, 0, Measure.ITERATIONS, false);
    }

    @Test
    void theSentenceHasTheCountsTheRatioAndItsMeaning() {
        assertThat(compare(Made.pairs("8 4", "8 4", "8 4", "F 4", "3 F", "5 F", "F F"))
                        .sentence())
                .isEqualTo(
                        "B solves 4 of 7 cases (A: 5), wins 4 and loses 2; where both solve, it needs 0.50 times the iterations"
                                + " (95% interval 0.50 to 0.50, over 3 problems): a real gain, though it solves fewer.");
        assertThat(compare(Made.pairs("8 4", "4 8", "8 4", "4 8")).sentence())
                .contains("1.00 times")
                .endsWith("no clear difference.");
        assertThat(compare(Made.pairs("8 4", "8 1")).sentence())
                .contains("0.25 times")
                .endsWith("2 problems are too few to judge by.");
        assertThat(compare(Made.pairs("F 4")).sentence()).contains("no case was solved by both");
    }

    @Test
    void oneFunctionAtManySizesIsOnePieceOfEvidence() {
        Made once = Made.pairs("100 50", "10 11", "10 9", "10 12");
        Made often = Made.pairs("100 50", "10 11", "10 9", "10 12");
        IntStream.range(3, 50).forEach(n -> often.add("p0", n, "100 50"));
        Estimate expected = compare(once).ratio();
        Estimate actual = compare(often).ratio();
        assertThat(new double[] {actual.value(), actual.low(), actual.high()})
                .containsExactly(new double[] {expected.value(), expected.low(), expected.high()}, within(1e-12));
        assertThat(compare(often).finding()).isEqualTo(Comparison.Finding.UNDECIDED);
    }

    @Test
    void theIntervalCoversTheTruthAboutAsOftenAsItSays() {
        Random random = new Random(1);
        long covered = IntStream.range(0, 300)
                .filter(study -> {
                    Estimate ratio = compare(Made.pairs(Stream.generate(
                                            () -> "100000 " + Math.round(80_000 * Math.exp(random.nextGaussian() / 2)))
                                    .limit(40)
                                    .toArray(String[]::new)))
                            .ratio();
                    return ratio.low() <= 0.8 && 0.8 <= ratio.high();
                })
                .count();
        assertThat(covered).isBetween(270L, 296L);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "iterations 50% | 50.0% (50.0% to 50.0%), so the claim is inside",
                "NOI 50.1% | 50.0% (50.0% to 50.0%), so the claim is outside",
                "solved 80% | 75.0% (25.0% to 100.0%), so the claim is inside"
            })
    void aClaimIsSetAgainstTheSameFigure(String claim, String finding) {
        assertThat(Claim.parse("B", claim)
                        .orElseThrow()
                        .check(Made.pairs("8 4", "80 40", "2 1", "1 F").outcomes(), 0)
                        .sentence())
                .contains(finding);
    }
}
