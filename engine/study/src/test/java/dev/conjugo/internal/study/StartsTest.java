package dev.conjugo.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.conjugo.internal.core.solve.Observer;
import dev.conjugo.internal.study.file.StudyWriter;
import dev.conjugo.internal.study.file.WrittenStudy;
import dev.conjugo.internal.study.plan.Run;
import dev.conjugo.internal.study.plan.Study;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartsTest {
    private static List<Run> runs(String keys) {
        return Fixture.study("methods: hs\nstop: {iterations: 0}\n" + keys).runs();
    }

    private static double[] point(String start, int n) {
        return runs("problems: {name: pairs, sizes: " + n + ", start: " + start + "}")
                .get(0)
                .execute(Observer.NONE)
                .progress()
                .x;
    }

    @Test
    void theStudysStartsServeProblemsThatSetNone() {
        assertThat(runs("""
                starts: [{scale: [1, 10]}, {perturb: 1e-12, count: 2, seed: 7}, {from: [3, -1], scale: -2, perturb: 0.5}]
                problems: [plane, {name: pairs, start: [5]}]
                """).stream().map(run -> run.testCase().start().label()))
                .containsExactly("standard", "10*x0", "x0~1.0e-12#7", "x0~1.0e-12#8", "-2*(3 -1)~0.5#1", "5");
    }

    @Test
    void scalingMultipliesAndMovesTheOriginToo() {
        assertThat(point("{scale: 100}", 2)).containsExactly(100, 100);
        assertThat(point("{scale: 10, from: [0, -2]}", 4)).containsExactly(0, -20, 0, -20);
        assertThat(point("{scale: 10, from: [0]}", 2)).containsExactly(10, 10);
    }

    @Test
    void aPerturbationFillsItsRangeAndFollowsItsSeed() {
        double[] x = point("{from: [0, 50], perturb: 0.1}", 2000);
        for (int parity = 0; parity < 2; parity++) {
            DoubleSummaryStatistics entries = IntStream.iterate(parity, i -> i < x.length, i -> i + 2)
                    .mapToDouble(i -> x[i])
                    .summaryStatistics();
            double reach = parity == 0 ? 0.1 : 5;
            assertThat(entries.getMin() - 50 * parity).isBetween(-reach, -0.98 * reach);
            assertThat(entries.getMax() - 50 * parity).isBetween(0.98 * reach, reach);
        }
        assertThat(point("{from: [0, 50], perturb: 0.1, seed: 1}", 2000)).isEqualTo(x);
        assertThat(point("{from: [0, 50], perturb: 0.1, seed: 2}", 2000)[0]).isNotCloseTo(x[0], within(1e-3));
    }

    @Test
    void aWrittenStudyGivesTheSameRunsAndKnowsItsPerturbations() {
        Study study = Fixture.study(
                "{methods: hs, problems: plane, starts: [{scale: 10}, {scale: 10, perturb: 1e-9, count: 2}, {from: 2, perturb: 1}]}");
        WrittenStudy written = StudyWriter.spellOut(study);
        assertThat(Fixture.study(StudyWriter.toYaml(written)).runs().stream().map(Run::id))
                .doesNotHaveDuplicates()
                .containsExactlyElementsOf(study.runs().stream().map(Run::id).toList());
        assertThat(written.variedStarts().get("10*x0~1.0e-9#2").unperturbedLabel())
                .isEqualTo("10*x0");
        assertThat(written.variedStarts().get("(2)~1#1").unperturbedLabel()).isEqualTo("2");
    }

    @Test
    void twoLongPatternsAreNotTakenForOne() {
        String start = "{from: [0.123456789, 0.123456789, 0.123456789, 0.123456789, %d], perturb: 1e-12}";
        assertThat(
                        runs("problems: {name: pairs, starts: [" + start.formatted(1) + ", " + start.formatted(2)
                                        + "]}")
                                .stream()
                                .map(run -> run.testCase().start().unperturbedLabel()))
                .hasSize(2)
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "[1, 10] | {scale: [1, 10, 100]}",
                "{scal: 10} | Did you mean 'scale'?",
                "{perturb: 0} | must be above 0",
                "{scale: 2, count: 3} | need 'perturb'",
                "{count: 3} | needs 'scale' or 'perturb'",
                "{scale: 2, file: x.csv} | from 'from'",
                "{perturb: [1, 2], count: 100000} | 200000 starts",
                "[standard, {scale: 1}] | repeats a case"
            })
    void aMistakeNamesItsLineAndCause(String starts, String cause) {
        assertThatThrownBy(() -> runs("problems: {name: plane, starts: " + starts + "}"))
                .hasMessageStartingWith("s.yaml:3: ")
                .hasMessageContaining(cause);
    }
}
