package dev.conjugo.internal.plugins.reports;

import static dev.conjugo.internal.plugins.reports.Reports.standard;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conjugo.api.Kind;
import dev.conjugo.internal.audit.MadeUpStudy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No output may say more than the runs show. */
class VerdictTest {
    @TempDir
    Path folder;

    private String printed(MadeUpStudy study, Map<String, ?> options) throws IOException {
        return String.join("\n", study.write(folder, standard(options)).printed());
    }

    private String printed(MadeUpStudy study) throws IOException {
        return printed(study, Map.of("files", "none"));
    }

    private void assertEveryOutputSays(MadeUpStudy study, String sentence) throws IOException {
        assertThat(printed(study, Map.of())).contains(sentence);
        assertThat(study.read("report.html").split("<h3>Totals", 2)[0]).contains(sentence);
        assertThat(study.read("paper/main.tex")).contains(sentence);
    }

    @ParameterizedTest
    @CsvSource({"seed, false", "noise, false", "image, true"})
    void anotherDrawOfOneFunctionIsNoFurtherEvidence(String parameter, boolean isReal) throws IOException {
        MadeUpStudy study = MadeUpStudy.pairs("100 50", "100 51", "100 52", "100 53", "100 54", "100 55");
        List<String> printed = new DescribedStudy(study)
                .with("parameters", run -> parameter + "=" + run.problem())
                .with("function", run -> "one " + parameter + "=" + run.problem())
                .write(folder, Map.of("files", "none"))
                .printed();
        assertThat(String.join("\n", printed).contains("a real gain")).isEqualTo(isReal);
    }

    @Test
    void sixProblemsThatMostlyGainAreNoRealGain() throws IOException {
        assertThat(printed(MadeUpStudy.pairs("100 70", "100 75", "100 80", "100 90", "100 95", "100 105")))
                .contains("no clear difference");
        assertThat(printed(MadeUpStudy.pairs("100 50", "100 55", "100 60", "100 45", "100 70", "100 40")))
                .contains("a real gain");
    }

    @Test
    void totalsThatAWeakRivalShrinksAreNotBoldAndAreExplained() throws IOException {
        MadeUpStudy study = new MadeUpStudy("A", "B", "weak").add("easy", 2, "10 9 10");
        IntStream.range(0, 11).forEach(i -> study.add("hard" + i, 2, "5 " + (9 + i) + " F"));
        assertEveryOutputSays(study, "The total cost of B is lower than that of A all the same.");
        assertThat(study.printed()).anyMatch(line -> line.startsWith("B solves") && line.endsWith("a real loss."));
        for (String table : List.of("paper/table.md", "paper/table.tex")) {
            assertThat(study.read(table).lines().filter(line -> line.matches(".*(\\| Total |\\{Total}).*")))
                    .singleElement()
                    .asString()
                    .doesNotContain("**", "textbf");
        }
    }

    @Test
    void aGainThatSolvesFewerIsNotColouredAsOne() throws IOException {
        assertThat(MadeUpStudy.pairs("8 4", "8 4", "8 4", "8 4")
                        .write(folder, standard(Map.of("files", "html")))
                        .read("report.html"))
                .contains("class=\"card better\"");
        assertThat(MadeUpStudy.pairs("8 4", "8 4", "8 4", "8 4", "8 F")
                        .write(folder, standard(Map.of("files", "html")))
                        .read("report.html"))
                .contains("class=\"card undecided\"");
    }

    @Test
    void otherStagesThatDifferAreNamedBesideTheVerdict() throws IOException {
        assertEveryOutputSays(
                MadeUpStudy.pairs("1 2")
                        .using("A", Kind.DIRECTION, "hs", Map.of())
                        .using("A", Kind.LINE_SEARCH, "wolfe", Map.of("sigma", "0.1", "delta", "0.01"))
                        .using("B", Kind.DIRECTION, "fr", Map.of())
                        .using("B", Kind.LINE_SEARCH, "wolfe", Map.of("sigma", "0.9", "delta", "0.01"))
                        .using("B", Kind.RESTART, "powell", Map.of("nu", "0.2")),
                "B and A also differ in line search (wolfe with sigma = 0.9 against wolfe with sigma = 0.1) and restart"
                        + " (powell against none), so this does not compare their directions alone.");
        assertThat(printed(MadeUpStudy.pairs("1 2").using("B", Kind.PRECONDITIONER, "diagonal", Map.of())))
                .contains("have the same direction, and differ in preconditioner (diagonal against none).");
        assertThat(printed(MadeUpStudy.pairs("1 2").using("B", Kind.SOLVER, "other", Map.of())))
                .contains("compared as whole methods");
    }

    @Test
    void typedStagesThatDifferAreNotPrintedAsCode() throws IOException {
        assertEveryOutputSays(
                MadeUpStudy.pairs("1 2")
                        .using("A", Kind.RESTART, "formula", Map.of("formula", "k > t", "where", "{t: \"1\"}"))
                        .using("B", Kind.RESTART, "formula", Map.of("formula", "k > t", "where", "{t: \"2\"}"))
                        .using("A", Kind.INITIAL_STEP, "formula", Map.of("formula", "2*alpha"))
                        .using("B", Kind.INITIAL_STEP, "formula", Map.of("formula", "a", "where", "{a: alpha}")),
                "restart (formula with t = 2 against formula with t = 1) and initial step (one formula against another).");
    }

    @Test
    void theSameRestartsInAnotherOrderAreNoDifference() throws IOException {
        assertThat(printed(MadeUpStudy.pairs("1 2")
                        .using("A", Kind.DIRECTION, "hs", Map.of())
                        .using("A", Kind.RESTART, "powell", Map.of())
                        .using("A", Kind.RESTART, "every", Map.of())
                        .using("B", Kind.RESTART, "every", Map.of())
                        .using("B", Kind.RESTART, "powell", Map.of())))
                .contains("B solves")
                .doesNotContain("differ");
    }

    @ParameterizedTest
    @CsvSource({"20r18, true", "F1000r900, true", "20r17, false", "19r19, false", "1000r899, false"})
    void restartsAtNearlyEveryStepBeginAtNinetyPerCentOfTwenty(String run, boolean pointedOut) throws IOException {
        assertThat(printed(MadeUpStudy.pairs("50r0 " + run)).contains("B restarts at nearly every step"))
                .isEqualTo(pointedOut);
    }

    @Test
    void runsThatDoNotRestartCannotHideOneThatDoes() throws IOException {
        assertEveryOutputSays(
                MadeUpStudy.pairs("9178r9173 5", "90000r0 5"),
                "A restarts at nearly every step in 1 of 2 runs of 20 iterations or more (9,173 restarts in 9,178 steps)");
    }

    @Test
    void roughTimesAreNotBoldProfiledOrCompared() throws IOException {
        Map<String, ?> options = Map.of("measure", "time", "columns", List.of("iterations", "time"));
        MadeUpStudy fair = MadeUpStudy.pairs("1 2").withFairTimes();
        assertThat(printed(fair, options)).contains("2.00 times the time");
        assertThat(fair.read("paper/table.md")).contains("| **1**/**1.0000** |", "| 200.0/200.0 |");
        assertThat(folder.resolve("paper/profile-time.pdf")).exists();

        MadeUpStudy rough = MadeUpStudy.pairs("1 2");
        assertThat(printed(rough, options)).contains("2.00 times the cost", "cost is compared in their place");
        assertThat(rough.read("paper/table.md")).contains("| **1**/1.0000 |", "| 200.0/– |");
        assertThat(rough.read("paper/main.tex")).doesNotContain("profile-time");
        assertThat(folder.resolve("paper")).isDirectoryNotContaining("glob:**profile-time*");
    }

    @Test
    void roughTimesPickNoPointOfAGrid() throws IOException {
        MadeUpStudy grid = new MadeUpStudy("G(t=1)", "G(t=2)")
                .add("p", 2, "2 1")
                .write(folder, standard(Map.of("measure", "time")));
        assertThat(grid.read("paper/grid-1.md")).contains("a setting's cost divided by");
    }

    @Test
    void aLabelThatThePdfCannotShowIsPointedOut() throws IOException {
        assertThat(printed(new MadeUpStudy("新PRP", "طريقة", "שלי", "β-Поляк").add("p", 2, "1 2 3 4"), Map.of()))
                .contains("cannot show '新PRP', 'طريقة', 'שלי' and have ? in their place", "SVG");
        assertThat(printed(new MadeUpStudy("β-Поляк").add("p", 2, "1"), Map.of()))
                .doesNotContain("SVG");
    }
}
