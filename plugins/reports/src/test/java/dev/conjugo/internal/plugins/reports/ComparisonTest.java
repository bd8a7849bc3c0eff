package dev.conjugo.internal.plugins.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.conjugo.internal.audit.MadeUpStudy;
import dev.conjugo.internal.plugins.reports.analysis.Claim;
import dev.conjugo.internal.plugins.reports.analysis.Comparison;
import dev.conjugo.internal.plugins.reports.analysis.Estimate;
import dev.conjugo.internal.plugins.reports.analysis.Measure;
import dev.conjugo.internal.plugins.reports.analysis.Outcomes;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
    private static Comparison compare(MadeUpStudy study) {
        return Comparison.of(Outcomes.of(study), 1, 0, Measure.ITERATIONS, false);
    }

    @Test
    void theSentenceHasTheCountsTheRatioAndItsMeaning() {
        assertThat(compare(MadeUpStudy.pairs("8 4", "8 4", "8 4", "8 4", "F 4", "3 F", "5 F", "F F"))
                        .sentence())
                .isEqualTo(
                        "B solves 5 of 8 cases (A: 6), wins 5 and loses 2; where both solve, it needs 0.50 times the iterations"
                                + " (95% interval 0.50 to 0.50, over 4 problems): a real gain, though it solves fewer.");
        assertThat(compare(MadeUpStudy.pairs("8 4", "4 8", "8 4", "4 8")).sentence())
                .contains("1.00 times")
                .endsWith("no clear difference.");
        assertThat(compare(MadeUpStudy.pairs("8 4", "8 1", "8 2")).sentence())
                .contains("0.25 times")
                .endsWith("3 problems are too few to judge by.");
        assertThat(compare(MadeUpStudy.pairs("8 8", "3 3", "5 5", "1 1")).sentence())
                .endsWith("1.00 times the iterations: the two are level on each of 4 problems.");
        assertThat(compare(MadeUpStudy.pairs("F 4")).sentence()).contains("no case was solved by both");
    }

    @Test
    void oneFunctionAtManySizesIsOnePieceOfEvidence() {
        MadeUpStudy once = MadeUpStudy.pairs("100 50", "10 11", "10 9", "10 12");
        MadeUpStudy often = MadeUpStudy.pairs("100 50", "10 11", "10 9", "10 12");
        IntStream.range(3, 50).forEach(n -> often.add("p0", n, "100 50"));
        Estimate expected = compare(once).ratio();
        Estimate actual = compare(often).ratio();
        assertThat(new double[] {actual.value(), actual.low(), actual.high()})
                .containsExactly(new double[] {expected.value(), expected.low(), expected.high()}, within(1e-12));
        assertThat(compare(often).finding()).isEqualTo(Comparison.Finding.UNDECIDED);
    }

    @Test
    void theIntervalIsStudentsWithItsSkewedSideExtended() {
        // The expected ends are from SciPy's t quantile and skewness.
        Estimate ratio = compare(MadeUpStudy.pairs("100 70", "100 75", "100 80", "100 85", "100 90", "100 120"))
                .ratio();
        assertThat(new double[] {ratio.low(), ratio.high()})
                .containsExactly(new double[] {0.6812384, 1.3693912}, within(1e-6));
    }

    @Test
    void anEndNearOneShowsItsSideAndASmallRatioItsDigits() {
        assertThat(compare(MadeUpStudy.pairs("10000 9997", "10000 9997", "10000 9997", "10000 9997"))
                        .sentence())
                .contains("0.9997 to 0.9997");
        assertThat(compare(MadeUpStudy.pairs("1000 2")).sentence()).contains("0.0020 times");
    }

    @Test
    void aWideIntervalConfirmsNoClaim() {
        assertThat(Claim.parse("B", "iterations 80%")
                        .orElseThrow()
                        .check(Outcomes.of(MadeUpStudy.pairs("8 4", "8 16", "8 9", "8 6")), 0, false, false)
                        .outcome())
                .isEqualTo("inside our interval, but so is no gain at all");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "iterations 50% | 50.0% (50.0% to 50.0%), so the claim is inside",
                "NOI 50.1% | 50.0% (50.0% to 50.0%), so the claim is outside",
                "solved 80% | 80.0% (28.4% to 99.5%), so the claim is inside",
                "time 50% | only rough times, without a warm-up, so the claim cannot be judged"
            })
    void aClaimIsSetAgainstTheSameFigure(String claim, String finding) {
        assertThat(Claim.parse("B", claim)
                        .orElseThrow()
                        .check(Outcomes.of(MadeUpStudy.pairs("8 4", "80 40", "2 1", "6 3", "1 F")), 0, false, false)
                        .sentence())
                .contains(finding);
    }
}
