package dev.conjugo.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conjugo.api.Status;
import dev.conjugo.internal.study.plan.Study;
import dev.conjugo.internal.study.results.ResultFolder;
import dev.conjugo.internal.study.results.Row;
import dev.conjugo.internal.study.results.StoredStudy;
import dev.conjugo.internal.study.results.StudyBundle;
import dev.conjugo.internal.study.run.LocalExecutor;
import dev.conjugo.internal.study.run.StudyRunner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a problem adds to its results goes wherever they go. */
class MeasuresTest {
    private static final String STUDY = """
            methods: hs
            problems: [plane, {name: described, measure: psnr, start: [5, 7]}, {name: described, measure: ssim, start: [5, 9]}]
            stop: {iterations: 0}
            """;

    @TempDir
    Path root;

    private List<Row> run(String yaml) throws IOException {
        Study study = Fixture.study(yaml);
        try (ResultFolder folder = ResultFolder.create(root.resolve("a"), StudyBundle.of(study));
                StudyRunner runner = new StudyRunner(
                        study, Fixture.REGISTRY, folder, new StudyRunner.Settings(1, false, Optional.empty()))) {
            return runner.execute(new LocalExecutor(1), run -> {});
        }
    }

    private void assertHolds(String folder, List<Row> rows) throws IOException {
        assertThat(StoredStudy.read(root.resolve(folder)).runs()).isEqualTo(rows);
        assertThat(root.resolve(folder).resolve("pictures/" + rows.get(2).runId() + "/last.png"))
                .hasBinaryContent(new byte[] {9});
    }

    @Test
    void measuresAreFurtherColumnsAndPicturesAreFiles() throws IOException {
        List<Row> rows = run(STUDY);
        assertThat(rows).extracting(Row::measures).containsExactly(Map.of(), Map.of("psnr", 7.0), Map.of("ssim", 9.0));
        assertThat(Files.readAllLines(root.resolve("a/results.csv")))
                .zipSatisfy(
                        List.of(",message,psnr,ssim", ".,,", ".,7.0,", ".,,9.0"),
                        (line, end) -> assertThat(line).endsWith(end));
        assertHolds("a", rows);
    }

    @Test
    void theySurviveCopyingAnotherStudyAndGoingBack() throws IOException {
        List<Row> rows = run(STUDY);
        StoredStudy.read(root.resolve("a")).copyTo(root.resolve("b"), List.of(), kept -> {});
        assertHolds("b", rows);
        run("{methods: dl, problems: plane}");
        assertHolds("a/earlier/1", rows);
        int made = Fixture.OBJECTIVES.get();
        assertThat(run(STUDY)).isEqualTo(rows);
        assertThat(Fixture.OBJECTIVES).hasValue(made);
        assertHolds("a", rows);
    }

    @Test
    void aMeasureCannotTakeAColumnsName() throws IOException {
        Row row = run("{methods: hs, problems: {name: described, measure: gnorm}}")
                .get(0);
        assertThat(row.status()).isEqualTo(Status.ERROR);
        assertThat(row.message()).contains("'gnorm' is no valid name");
    }
}
