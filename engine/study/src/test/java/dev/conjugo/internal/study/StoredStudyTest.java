package dev.conjugo.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.conjugo.api.RunRecord;
import dev.conjugo.internal.study.file.StudyReader;
import dev.conjugo.internal.study.plan.Run;
import dev.conjugo.internal.study.plan.Study;
import dev.conjugo.internal.study.results.ResultFolder;
import dev.conjugo.internal.study.results.Row;
import dev.conjugo.internal.study.results.StoredStudy;
import dev.conjugo.internal.study.results.StudyBundle;
import dev.conjugo.internal.study.run.LocalExecutor;
import dev.conjugo.internal.study.run.StudyRunner;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredStudyTest {
    @TempDir
    Path root;

    private StoredStudy run(String name, String yaml) throws Exception {
        Study study = Fixture.study(yaml);
        try (ResultFolder folder = ResultFolder.create(root.resolve(name), StudyBundle.of(study))) {
            return StoredStudy.of(
                    root.resolve(name),
                    new StudyRunner(
                                    study,
                                    Fixture.REGISTRY,
                                    folder,
                                    new StudyRunner.Settings(1, true, Optional.empty()))
                            .execute(new LocalExecutor(1), run -> {}));
        }
    }

    @Test
    void rowsReadBackAsTheyWereEvenFromASpreadsheet() throws Exception {
        StoredStudy written =
                run("a", "{methods: {'=1+1': hs, \"'x\": broken}, problems: {name: plane, start: [-1.5, 2]}}");
        assertThat(StoredStudy.read(root.resolve("a")).runs()).isEqualTo(written.runs());
        StoredStudy plain = run("b", "{methods: hs, problems: plane}");
        Path file = root.resolve("b/results.csv");
        Files.writeString(
                file,
                "\ufeff"
                        + Files.readString(file)
                                .replace(',', ';')
                                .replaceAll("(?<=;\\d{1,3})\\.", ",")
                                .replace("\n", "\r\n"));
        assertThat(StoredStudy.read(root.resolve("b")).runs()).isEqualTo(plain.runs());
    }

    @Test
    void rowsSurviveSpacesAnExcelHintAndDecomposedAccents() throws Exception {
        StoredStudy written = run("a", "{methods: {Größe: hs}, problems: plane}");
        Path file = root.resolve("a/results.csv");
        String edited = Files.readString(file)
                .replace(",", ", ")
                .replace("\n", "\n  \n")
                .replace("ö", "o\u0308");
        Files.writeString(file, "sep=,\n" + edited);
        assertThat(StoredStudy.read(root.resolve("a")).runs()).isEqualTo(written.runs());
        Files.writeString(file, "sep=,\n" + edited + "total, 3\n");
        assertThatThrownBy(() -> StoredStudy.read(root.resolve("a")))
                .hasMessageContaining("results.csv:6: this row has 2 cells, but the header has 15");
    }

    @Test
    void aMergedFolderIsAStudyOfAllItsMethodsAndCases() throws Exception {
        StoredStudy first =
                run("a", "{methods: [hs], problems: pairs, sizes: [2, 4], trace: true, timing: {warm-up: 1}}");
        StoredStudy second =
                run("b", "{methods: {hs: hs, 'a: b': {constant: 'x, y'}}, problems: pairs, sizes: [4, 6]}");
        first.merge(second).copyTo(root.resolve("both"), List.of(), kept -> {});
        StoredStudy both = StoredStudy.read(root.resolve("both"));
        assertThat(both.runs().stream().map(run -> run.method() + run.n()))
                .containsExactly("hs2", "hs4", "a: b4", "hs6", "a: b6");
        assertThat(both.attachments().values())
                .filteredOn(files -> !files.isEmpty())
                .hasSize(2);
        assertThat(List.of(first.study().hasFairTimes(), both.study().hasFairTimes()))
                .containsExactly(true, false);
        assertThat(new StudyReader(Fixture.REGISTRY)
                        .read(both.study().root()).runs().stream().map(Run::id))
                .hasSize(6)
                .containsAll(both.runs().stream().map(RunRecord::runId).toList());
    }

    @Test
    void studiesThatCannotBeComparedAreNotMerged() throws Exception {
        StoredStudy first = run("a", "{methods: {m: hs}, problems: {name: plane, label: p}}");
        assertThatThrownBy(() -> first.merge(run("b", "{methods: {m: dl}, problems: plane}")))
                .hasMessageContaining("the label 'm' stands for another pipeline");
        assertThatThrownBy(() -> first.merge(run("c", "{methods: dl, problems: plane, stop: {norm: 2}}")))
                .hasMessageContaining("stop rule differs");
        assertThatThrownBy(
                        () -> first.merge(run("d", "{methods: {m: hs}, problems: {name: pairs, sizes: 2, label: p}}")))
                .hasMessageContaining("is another case");
    }

    @Test
    void aDamagedRowIsNamedByItsLine() throws Exception {
        run("a", "{methods: hs, problems: plane}");
        Path file = root.resolve("a/results.csv");
        Files.writeString(file, Files.readString(file).replace("converged", "fine"));
        assertThatThrownBy(() -> StoredStudy.read(root.resolve("a")))
                .hasMessageContaining("results.csv:2: 'fine' is not a status");
    }

    @ParameterizedTest
    @CsvSource({
        "13, inf, seconds must be",
        "13, NaN, seconds must be",
        "13, -1, seconds must be",
        "13, 1e300, seconds must be",
        "11, NaN, a solved run must",
        "7, 1e18, iterations must be",
        "12, #NUM!, gnorm must be"
    })
    void aCellThatNoRunCanHaveIsRefused(int column, String cell, String cause) throws Exception {
        run("a", "{methods: hs, problems: plane}");
        Path file = root.resolve("a/results.csv");
        List<String> lines = Files.readAllLines(file);
        String[] cells = lines.get(1).split(",", -1);
        cells[column] = cell;
        Files.write(file, List.of(lines.get(0), String.join(",", cells)));
        assertThatThrownBy(() -> StoredStudy.read(root.resolve("a"))).hasMessageContaining("results.csv:2: " + cause);
    }

    @Test
    void textThatLooksLikeANumberStaysQuoted() throws Exception {
        run("a", "{methods: {1.10: {constant: 2}}, problems: {name: plane, label: 1.10}, report: {title: true}}\n---\n")
                .copyTo(root.resolve("b"), List.of(), kept -> {});
        for (String folder : List.of("a", "b")) {
            assertThat(root.resolve(folder).resolve("study.yaml"))
                    .content()
                    .contains(
                            "\"1.10\":",
                            "constant: \"2\"",
                            "label: \"1.10\", sizes: [2]",
                            "title: \"true\"",
                            "trace: false");
        }
    }

    @Test
    void warmUpsAndRepeatsRunAgainButAreCountedOnce() throws Exception {
        Row once = run("a", "{methods: hs, problems: plane}").runs().get(0);
        int before = Fixture.OBJECTIVES.get();
        List<Row> timed = run("b", "{methods: hs, problems: plane, timing: {warm-up: 2, repeats: 3}}")
                .runs();
        assertThat(Fixture.OBJECTIVES.get() - before).isEqualTo(5);
        Map<String, Object> expected = once.cells();
        expected.put("seconds", timed.get(0).seconds());
        assertThat(timed).singleElement().extracting(Row::cells).isEqualTo(expected);
    }

    @Test
    void timedMethodsTakeTurnsToBeFirstAndAreStoredInOrder() throws Exception {
        Study study =
                Fixture.study("{methods: {a: hs, b: hs}, problems: pairs, sizes: [2, 4, 6, 8], timing: {warm-up: 1}}");
        StringBuilder made = new StringBuilder();
        try (ResultFolder folder = ResultFolder.create(root, StudyBundle.of(study))) {
            List<Row> rows = new StudyRunner(
                            study, Fixture.REGISTRY, folder, new StudyRunner.Settings(1, true, Optional.empty()))
                    .execute(new LocalExecutor(1), run -> made.append(run.method()));
            assertThat(rows).extracting(Row::method).containsExactly("abababab".split("", 8));
        }
        assertThat(made).hasToString("ab" + "ba" + "ba" + "ab");
    }

    @Test
    void casesThatOnlyLookAlikeAreNotMerged() throws Exception {
        String study =
                "{methods: %s, problems: {name: pairs, sizes: 6, start: [0.123456789, 0.123456789, 0.123456789, 0.123456789, %d]}}";
        StoredStudy first = run("a", study.formatted("hs", 1));
        assertThat(first.merge(run("b", study.formatted("dl", 1))).runs()).hasSize(2);
        assertThatThrownBy(() -> first.merge(run("c", study.formatted("dl", 2))))
                .hasMessageContaining("would show them as one");
    }

    @Test
    void aMergeTakesTheResultAndNotTheError() throws Exception {
        StoredStudy good = run("a", "{methods: hs, problems: plane}");
        run("b", "{methods: hs, problems: plane}");
        Path file = root.resolve("b/results.csv");
        Files.writeString(file, Files.readString(file).replace("converged", "error"));
        assertThat(StoredStudy.read(root.resolve("b")).merge(good).runs()).isEqualTo(good.runs());
    }

    @Test
    void earlierRunsKeepTheirStudyWhenItIsEditedInPlace() throws Exception {
        run("a", "{methods: hs, problems: plane}");
        Path study = root.resolve("a/study.yaml");
        String original = Files.readString(study);
        String edited = original.replace("gradient: 1.0e-6", "gradient: 0.5");
        Files.writeString(study, edited);
        run("a", edited);
        assertThat(root.resolve("a/earlier/1/study.yaml")).hasContent(original);
        assertThat(root.resolve("a/earlier/1/study-as-edited.yaml")).hasContent(edited);
    }
}
