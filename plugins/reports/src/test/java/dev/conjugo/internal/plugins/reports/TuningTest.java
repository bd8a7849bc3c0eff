package dev.conjugo.internal.plugins.reports;

import static dev.conjugo.internal.plugins.reports.Reports.standard;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.conjugo.internal.audit.MadeUpStudy;
import dev.conjugo.internal.plugins.reports.analysis.Comparison;
import dev.conjugo.internal.plugins.reports.analysis.Findings;
import dev.conjugo.internal.plugins.reports.analysis.Measure;
import dev.conjugo.internal.plugins.reports.analysis.Outcomes;
import dev.conjugo.internal.plugins.reports.analysis.Tuning;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TuningTest {
    @TempDir
    Path folder;

    private static Findings findings(MadeUpStudy study, String baseline, int shown) {
        return Findings.of(
                study.methods(),
                Outcomes.of(study),
                new Findings.Rules(baseline, Measure.ITERATIONS, 1e-3, false, List.of(), shown),
                false);
    }

    /** t = 1 is best on a and c, which are for tuning, and worst on the others. */
    private static MadeUpStudy overfitted() {
        return new MadeUpStudy("HS", "G(t=1)", "G(t=2)", "G(t=3)")
                .add("d", 2, "10 160 10 20")
                .add("a", 2, "10 10 20 40")
                .add("b", 2, "10 40 10 20")
                .add("c", 2, "10 10 20 10");
    }

    @Test
    void thePickComesFromOneHalfAndIsJudgedOnTheOther() {
        Findings findings = findings(overfitted(), "HS", 2);
        Tuning tuning = findings.tunings().get(0);
        assertThat(tuning.selected().label()).isEqualTo("G(t=1)");
        assertThat(tuning.selected().heldOutScore()).isCloseTo(8, within(1e-12));
        assertThat(tuning.selected().score()).isCloseTo(Math.sqrt(8), within(1e-12));
        assertThat(tuning.sentence())
                .contains(
                        "held out it ranks 3, with a score of 8.00, where the best setting has 1.00 and the median one 2.00");
        assertThat(findings.comparisons())
                .singleElement()
                .extracting(Comparison::sentence)
                .asString()
                .startsWith("G(t=1) solves 2 of 2 held-out cases")
                .contains("8.00 times");
        assertThat(findings.all().methods()).containsExactly("HS", "G(t=1)", "G(t=2)");
    }

    @Test
    void aTunedBaselineIsMetOnTheHeldOutHalfToo() {
        assertThat(findings(overfitted(), "G", 1).comparisons()).singleElement().satisfies(comparison -> {
            assertThat(comparison.baseline()).isEqualTo("G(t=1)");
            assertThat(comparison.ratio().value()).isCloseTo(1.0 / 8, within(1e-12));
        });
    }

    @Test
    void aClaimAgainstATunedBaselineRestsOnTheHeldOutHalf() throws IOException {
        assertThat(overfitted()
                        .write(
                                folder,
                                standard(Map.of(
                                        "files", "none", "baseline", "G", "claims", Map.of("HS", "iterations 50%"))))
                        .printed())
                .anyMatch(line -> line.contains("We find 10.0% on the held-out half"));
    }

    @Test
    void aFailureIsPenalisedAndEachFunctionWeighsTheSame() {
        MadeUpStudy study = new MadeUpStudy("G(t=1)", "G(t=2)", "G(t=3)")
                .add("a", 2, "F1 1 4")
                .add("a", 4, "1 1 1")
                .add("a", 6, "F F F")
                .add("b", 2, "3 3 3");
        assertThat(findings(study, "G", 1).tunings().get(0).points().get(0).score())
                .isCloseTo(Math.pow(40, 0.25), within(1e-12));
    }

    @Test
    void anEffectAveragesOverTheOtherAxes() {
        MadeUpStudy study =
                new MadeUpStudy("G(t=1, s=a)", "G(t=1, s=b)", "G(t=2, s=a)", "G(t=2, s=b)").add("p", 2, "1 4 2 32");
        Tuning tuning = findings(study, "G", 1).tunings().get(0);
        assertThat(tuning.effect("t").stream()
                        .map(level -> level.value() + " " + Math.round(level.mean()) + " " + Math.round(level.best())))
                .containsExactly("1 2 1", "2 8 2");
        assertThat(tuning.sentence()).endsWith("this may be chance.");
    }

    @Test
    void theFilesRankEveryPointAndKeepLabelsAsText() throws IOException {
        MadeUpStudy study = new MadeUpStudy("<i>(t=<b>_)", "<i>(t=2)")
                .add("a", 2, "2 1")
                .add("b", 2, "1 3")
                .write(folder, standard(Map.of("grid-points", 1)));
        assertThat(study.read("paper/grid-1.md"))
                .contains(
                        "| 1 | 2 | 2/2 | 1.000 | 3.000 | 2 | 1.732 |\n| 2 | \\<b\\>\\_ | 2/2 | 2.000 | 1.000 | 1 | 1.414 |");
        assertThat(study.read("paper/grid-1.tex")).contains("$<$b$>$\\_ & 2/2");
        assertThat(study.read("paper/grid-1-effect-1.tex")).contains("(0,1.41421) (1,1.73205)");
        assertThat(study.read("report.html"))
                .contains("The effect of t", "&lt;i&gt;(t=&lt;b&gt;_)")
                .doesNotContain("<i>(", "<b>_");
    }

    @Test
    void aGridThatSolvesNothingStillGetsAReport() throws IOException {
        assertThat(new MadeUpStudy("G(t=1)", "G(t=2)")
                        .add("a", 2, "F F")
                        .write(folder, standard(Map.of()))
                        .printed())
                .anyMatch(line -> line.contains("none solved"));
    }
}
