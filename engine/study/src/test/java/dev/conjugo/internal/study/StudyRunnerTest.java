package dev.conjugo.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.conjugo.api.Executor;
import dev.conjugo.api.RunRecord;
import dev.conjugo.api.Status;
import dev.conjugo.internal.study.plan.Study;
import dev.conjugo.internal.study.results.ResultFolder;
import dev.conjugo.internal.study.results.Row;
import dev.conjugo.internal.study.results.StoredStudy;
import dev.conjugo.internal.study.results.StudyBundle;
import dev.conjugo.internal.study.run.FinishedStudy;
import dev.conjugo.internal.study.run.LocalExecutor;
import dev.conjugo.internal.study.run.StudyRunner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudyRunnerTest {
    @TempDir
    Path folder;

    private List<Row> run(String yaml, Executor executor) throws Exception {
        Study study = Fixture.study(yaml);
        try (ResultFolder results = ResultFolder.create(folder, StudyBundle.of(study))) {
            List<Row> runs = new StudyRunner(
                            study, Fixture.REGISTRY, results, new StudyRunner.Settings(1, true, Optional.empty()))
                    .execute(executor, run -> {});
            assertThat(new FinishedStudy(StoredStudy.of(folder, runs), folder, Fixture.REGISTRY, line -> {})
                            .writeReports(study.reports()))
                    .isTrue();
            return runs;
        }
    }

    private List<String> column(int index) throws IOException {
        return Files.readAllLines(folder.resolve("results.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1)[index])
                .toList();
    }

    @Test
    void rowsKeepTheStudysOrderWhateverTheExecutorDoes() throws Exception {
        run(
                "{methods: [hs, dl], problems: pairs, sizes: [2, 4], report: {title: T}}",
                workload ->
                        IntStream.of(3, 1, 3, 0, 0, 2).forEach(index -> workload.finish(index, workload.run(index))));
        assertThat(column(1)).containsExactly("hs", "dl", "hs", "dl");
        assertThat(column(4)).containsExactly("2", "2", "4", "4");
        assertThat(folder.resolve("count.txt")).hasContent("T[hs, dl]4");
    }

    @Test
    void anExecutorThatLosesARunIsCaught() {
        assertThatThrownBy(() -> run("{methods: hs, problems: plane}", workload -> {}))
                .hasMessageContaining("without finishing");
    }

    @Test
    void aBrokenPluginHarmsOnlyItsOwnRuns() throws Exception {
        List<Row> runs = run("{methods: [broken, hs], problems: plane}", new LocalExecutor(2));
        assertThat(runs).extracting(RunRecord::status).containsExactly(Status.ERROR, Status.CONVERGED);
        assertThat(runs.get(0).message()).contains("direction 'broken'", "fixture.jar", "no licence");
    }

    @Test
    void labelsStayText() throws Exception {
        run(
                "{methods: {'=1+1': hs, '-1+2': hs, 'a\"b': hs}, problems: {name: plane, start: [-1.5, 1.0e-9]}}",
                new LocalExecutor(1));
        assertThat(column(1)).containsExactly("'=1+1", "'-1+2", "\"a\"\"b\"");
        assertThat(column(5)).containsOnly("-1.5 1.0e-9");
    }

    @Test
    void aTraceHasARowAStepAndOutlastsItsStudy() throws Exception {
        RunRecord run = run(
                        "{methods: paper, problems: plane, trace: true, stop: {iterations: 2}}", new LocalExecutor(1))
                .get(0);
        Path trace = folder.resolve("traces").resolve(run.runId() + ".csv");
        List<String> lines = Files.readAllLines(trace);
        assertThat(lines)
                .hasSize(4)
                .startsWith("iteration,f_evals,g_evals,restarts,f,gnorm,alpha,a,b,c,restart", "0,1,1,0,3.0,4.0,,,,,");
        assertThat(lines.get(3)).startsWith("2,5,5,1," + run.f()).endsWith(",-1.0,0.0,0.0,always");
        Path notes = Files.writeString(trace.resolveSibling("notes.csv"), "mine");
        run("{methods: hs, problems: plane}", new LocalExecutor(1));
        assertThat(trace).exists();
        assertThat(notes).exists();
    }

    @ParameterizedTest
    @ValueSource(strings = {"study.yaml", "results.csv"})
    void aUsersFileIsNotOverwritten(String name) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "mine");
        assertThatThrownBy(() -> run("{methods: hs, problems: plane}", new LocalExecutor(1)))
                .hasMessageContaining("did not write");
        assertThat(file).hasContent("mine");
    }
}
