package dev.conjugo.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.conjugo.api.Report;
import dev.conjugo.api.Status;
import dev.conjugo.internal.core.plugin.ProblemOutputs;
import dev.conjugo.internal.study.plan.Shard;
import dev.conjugo.internal.study.plan.Study;
import dev.conjugo.internal.study.results.MergeResult;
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
import java.util.ArrayList;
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
        return run(yaml, "a", Optional.empty());
    }

    private List<Row> run(String yaml, String into, Optional<Shard> shard) throws IOException {
        Study study = Fixture.study(yaml);
        try (ResultFolder folder = ResultFolder.create(root.resolve(into), StudyBundle.of(study));
                StudyRunner runner =
                        new StudyRunner(study, Fixture.REGISTRY, folder, new StudyRunner.Settings(1, false, shard))) {
            return runner.execute(new LocalExecutor(1), run -> {});
        }
    }

    private Report.Results read(String folder) {
        Path path = root.resolve(folder);
        return new FinishedStudy(StoredStudy.read(path), path, Fixture.REGISTRY, line -> {});
    }

    private void assertHolds(String folder, List<Row> rows) throws IOException {
        Report.Results results = read(folder);
        assertThat(results.runs()).isEqualTo(rows);
        assertThat(results.problemPictures(rows.get(0))).isEmpty();
        assertThat(results.solutionPictures(rows.get(2))).containsOnlyKeys("last");
        assertThat(results.solutionPictures(rows.get(2)).get("last")).hasBinaryContent(Fixture.picture(9));
        Map<String, Path> given = results.problemPictures(rows.get(2));
        assertThat(given.keySet()).containsExactly("original", "noisy");
        assertThat(given.get("noisy")).hasBinaryContent(Fixture.picture(101));
        assertThat(Files.isSameFile(
                        given.get("noisy"), results.problemPictures(rows.get(1)).get("noisy")))
                .as("equal pictures are one file")
                .isTrue();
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
    void theySurviveShardsAndMerging() throws IOException {
        List<StoredStudy> shards = new ArrayList<>();
        for (int number = 1; number <= 3; number++) {
            run(STUDY, "shard" + number, Optional.of(new Shard(number, 3)));
            shards.add(StoredStudy.read(root.resolve("shard" + number)));
        }
        List<Row> rows = MergeResult.of(shards)
                .merged()
                .copyTo(root.resolve("b"), List.of(), kept -> {})
                .runs();
        assertThat(rows).extracting(Row::measures).containsExactly(Map.of(), Map.of("psnr", 7.0), Map.of("ssim", 9.0));
        assertHolds("b", rows);
    }

    @Test
    void resumingMakesOnlyTheRunWhosePictureIsGone() throws IOException {
        List<Row> rows = run(STUDY);
        Files.delete(read("a").problemPictures(rows.get(2)).get("noisy"));
        int made = Fixture.OBJECTIVES.get();
        assertHolds("a", run(STUDY));
        assertThat(Fixture.OBJECTIVES).hasValue(made + 1);
    }

    @Test
    void badNamesAreLeftOutAndValuesThatAreNotFiniteAreKept() throws IOException {
        String study = "{methods: hs, problems: {name: described, measure: odd}}";
        Row row = run(study).get(0);
        assertThat(row.status()).isEqualTo(Status.CONVERGED);
        assertThat(row.measures())
                .containsExactly(entry("high", 1 / 0.0), entry("low", -1 / 0.0), entry("nan", Double.NaN));
        assertThat(row.message()).contains("'gnorm'", "'A b'", "'../last'", "'text' is not a PNG");
        assertThat(read("a").solutionPictures(row)).containsOnlyKeys("last");
        assertThat(read("a").runs()).containsExactly(row);
        assertThat(run(study)).containsExactly(row);
    }

    @Test
    void anExceptionCostsNeitherTheRunNorItsPictures() throws IOException {
        Row row = run("{methods: hs, problems: {name: described, measure: throws}}")
                .get(0);
        assertThat(row.status()).isEqualTo(Status.CONVERGED);
        assertThat(row.message()).contains("no measure today");
        assertThat(read("a").solutionPictures(row)).containsOnlyKeys("last");
    }

    /** {@code check} cannot see the columns, and has a list of its own. */
    @Test
    void noColumnsNameIsOfferedToMeasures() throws IOException {
        assertThat(run("{methods: hs, problems: plane}").get(0).cells().keySet())
                .isNotEmpty()
                .noneMatch(ProblemOutputs::isMeasureName);
    }
}
