package dev.conjugo.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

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
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A study keeps the point of each run whose problem names its unknowns. */
class SavedPointsTest {
    private static final String STUDY = """
            methods: hs
            problems: [plane, {name: named, names: [rate, '=A1'], start: [5, 7]}]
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

    private Path assertHoldsThePoint(String folder, List<Row> rows) throws IOException {
        Path points = root.resolve(folder).resolve("points");
        String name = rows.get(1).runId() + ".csv";
        assertThat(points.toFile().list()).containsExactly(name);
        assertThat(Files.readAllLines(points.resolve(name))).endsWith("name,value", "rate,5.0", "'=A1,7.0");
        return points.resolve(name);
    }

    @Test
    void aPointGoesWhereverItsRunGoes() throws IOException {
        List<Row> rows = run(STUDY);
        StoredStudy.read(root.resolve("a")).copyTo(root.resolve("b"), List.of(), kept -> {});
        assertHoldsThePoint("b", rows);
        run("{methods: dl, problems: plane}");
        assertHoldsThePoint("a/earlier/1", rows);
        int made = Fixture.OBJECTIVES.get();
        run(STUDY);
        assertThat(Fixture.OBJECTIVES).hasValue(made);
        assertHoldsThePoint("a", rows);
    }

    @Test
    void aLostPointIsMadeAgain() throws IOException {
        List<Row> rows = run(STUDY);
        Files.delete(assertHoldsThePoint("a", rows));
        assertHoldsThePoint("a", run(STUDY));
    }
}
