package dev.conjugo.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.study.file.Overrides;
import dev.conjugo.internal.study.file.StudyReader;
import dev.conjugo.internal.study.file.StudyWriter;
import dev.conjugo.internal.study.plan.GridPoint;
import dev.conjugo.internal.study.plan.Run;
import dev.conjugo.internal.study.plan.Study;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridTest {
    private static Study study(String method) {
        return Fixture.study("problems: plane\nmethods:\n  M: " + method);
    }

    private static List<String> described(Study study) {
        return study.methods().entrySet().stream()
                .map(method -> method.getKey() + " "
                        + method.getValue()
                                .describe()
                                .replaceAll("direction |initial-step previous; |line-search |restart ", ""))
                .toList();
    }

    @Test
    void everyCombinationBecomesAMethodWithTheLastAxisFastest() {
        assertThat(described(
                        study("{name: dl, line-search: tuned, grid: {direction.t: [1, 2], line-search: {t: [3, 4]}}}")))
                .containsExactly(
                        "M(direction.t=1, line-search.t=3) dl(t=1); tuned(t=3); none",
                        "M(direction.t=1, line-search.t=4) dl(t=1); tuned(t=4); none",
                        "M(direction.t=2, line-search.t=3) dl(t=2); tuned(t=3); none",
                        "M(direction.t=2, line-search.t=4) dl(t=2); tuned(t=4); none");
    }

    @Test
    void aParameterIsFoundInAPresetTheDefaultsOrATable() {
        assertThat(described(study("{preset: paper, grid: {T: [7]}}")))
                .containsExactly("M(T=7) dl(t=7); secant; always");
        assertThat(
                        described(
                                Fixture.study(
                                        "{problems: plane, defaults: {line-search: tuned}, methods: {M: {direction: hs, grid: {t: 5}}}}")))
                .containsExactly("M(t=5) hs; tuned(t=5); none");
        assertThat(described(study("{constant: c, where: {c: 0, C: 9}, grid: {c: [1]}}")))
                .containsExactly("M(c=1) constant(c, where={c: 1, C: 9}); secant; none");
    }

    @Test
    void wholeStagesVaryAndComeBeforeTheirParameters() {
        assertThat(described(study("{grid: {t: [2], direction: [dl], restart: [none, [always, never]]}}")))
                .containsExactly(
                        "M(t=2, direction=dl, restart=none) dl(t=2); secant; none",
                        "M(t=2, direction=dl, restart=[always, never]) dl(t=2); secant; always or never");
    }

    @Test
    void aWrittenStudyKeepsItsGrid() {
        Study study = study("{direction: dl, grid: {t: [1.10, 2]}}");
        Study again = Fixture.study(StudyWriter.toYaml(StudyWriter.spellOut(study)));
        assertThat(again.runs().stream().map(Run::id))
                .containsExactlyElementsOf(study.runs().stream().map(Run::id).toList());
        assertThat(again.gridPoints())
                .containsEntry("M(t=1.10)", new GridPoint("M", Map.of("t", "1.10")))
                .hasSize(2);
    }

    @Test
    void theCommandLineReachesAnAxisWithDots() {
        Node root = Fixture.yaml("{problems: plane, methods: {M: {direction: dl, grid: {direction.t: [1, 2]}}}}");
        assertThat(new StudyReader(Fixture.REGISTRY)
                        .read(Overrides.apply(root, "methods.M.grid.direction.t=[5]"))
                        .methods())
                .containsOnlyKeys("M(t=5)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{direction: dl, grid: {tt: [1]}} | nor a parameter of dl, previous, secant. Did you mean 't'?",
                "{direction: dl, line-search: tuned, grid: {t: [1]}} | Write direction.t or line-search.t",
                "{grid: {direction: [dl, hs], t: [1]}} | nor a parameter of hs",
                "{direction: dl, grid: {t: [1, -1]}} | t ≥ 0, but is -1",
                "{direction: dl, grid: {t: [0.1, 0.10]}} | same method twice",
                "{direction: dl, grid: {t: []}} | 't' is empty",
                "{direction: dl, grid: {}} | the grid is empty",
                "{direction: dl, grid: [1]} | grid must be a map",
                "{direction: dl, grid: {direction.t: [1], direction: {t: [2]}}} | varies 'direction.t' twice",
                "{grid: {a: &v [1, 2, 3, 4, 5, 6, 7], b: *v, c: *v, d: *v, e: *v}} | 16807 points"
            })
    void aMistakeNamesItsLineAndCause(String method, String cause) {
        assertThatThrownBy(() -> study(method))
                .hasMessageStartingWith("s.yaml:3: ")
                .hasMessageContaining(cause);
    }
}
