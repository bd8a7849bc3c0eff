package dev.conjugo.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.conjugo.api.RunRecord;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.study.plan.Run;
import dev.conjugo.internal.study.plan.Shard;
import dev.conjugo.internal.study.plan.Study;
import dev.conjugo.internal.study.results.MergeResult;
import dev.conjugo.internal.study.results.ResultFolder;
import dev.conjugo.internal.study.results.StoredStudy;
import dev.conjugo.internal.study.results.StudyBundle;
import dev.conjugo.internal.study.run.LocalExecutor;
import dev.conjugo.internal.study.run.StudyRunner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShardsTest {
    private static final String STUDY =
            "{methods: [hs, dl, paper], problems: pairs, sizes: [6, 2, 4], stop: {iterations: 3}, trace: true}";

    @TempDir
    Path root;

    private StoredStudy run(String yaml, String folder, Optional<Shard> shard) throws IOException {
        Study study = Fixture.study(yaml);
        try (ResultFolder results = ResultFolder.create(root.resolve(folder), StudyBundle.of(study));
                StudyRunner runner =
                        new StudyRunner(study, Fixture.REGISTRY, results, new StudyRunner.Settings(1, false, shard))) {
            runner.execute(new LocalExecutor(1), run -> {});
        }
        return StoredStudy.read(root.resolve(folder));
    }

    private StoredStudy shard(int number, int count) throws IOException {
        return run(STUDY, number + "-of-" + count, Optional.of(new Shard(number, count)));
    }

    private static List<String> ids(StoredStudy study) {
        return study.runs().stream().map(RunRecord::runId).toList();
    }

    @Property(tries = 40, seed = "1")
    void shardsShareTheRunsEvenlyAndEachSizeToo(
            @ForAll @IntRange(min = 1, max = 40) int count, @ForAll @IntRange(min = 1, max = 9) int starts) {
        Study study =
                Fixture.study("{methods: [hs, dl, paper], problems: pairs, sizes: [6, 2], starts: {perturb: 1, count: "
                        + starts + "}}");
        List<Run> runs = study.runs();
        List<Integer> all = new ArrayList<>();
        for (int number = 1; number <= count; number++) {
            List<Integer> own = Shard.positions(Optional.of(new Shard(number, count)), study);
            assertThat((double) own.size()).isCloseTo((double) runs.size() / count, within(0.999));
            assertThat((double) own.stream()
                            .filter(i -> runs.get(i).testCase().n() == 6)
                            .count())
                    .isCloseTo(runs.size() / 2.0 / count, within(0.999));
            all.addAll(own);
        }
        assertThat(all)
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.range(0, runs.size()).boxed().toList());
    }

    @Test
    void asManyShardsAsMethodsDoNotGetAMethodEach() {
        Study study = Fixture.study("{methods: [hs, dl], problems: plane, starts: {perturb: 1, count: 200}}");
        assertThat(Shard.positions(Optional.of(new Shard(1, 2)), study).stream()
                        .filter(i -> i % 2 == 0)
                        .count())
                .isBetween(80L, 120L);
    }

    @Test
    void missingShardsAreNamedAndCanJoinLater() throws IOException {
        MergeResult some = MergeResult.of(List.of(shard(6, 7), shard(2, 7), shard(2, 7)));
        assertThat(some.warnings()).containsExactly("Missing: shards 1, 3-5, 7 of 7.");
        some.merged().copyTo(root.resolve("some"), List.of(), kept -> {});

        MergeResult all = MergeResult.of(List.of(
                shard(7, 7),
                StoredStudy.read(root.resolve("some")),
                shard(1, 7),
                shard(3, 7),
                shard(5, 7),
                shard(4, 7)));
        assertThat(all.warnings()).isEmpty();
        assertThat(ids(all.merged())).isEqualTo(ids(run(STUDY, "whole", Optional.empty())));
        assertThat(all.merged()
                        .copyTo(root.resolve("some"), List.of(), kept -> {})
                        .attachments()
                        .values())
                .hasSize(9)
                .allMatch(files -> files.size() == 1);
        assertThat(root.resolve("some/shards.txt")).doesNotExist();
    }

    @Test
    void anUnfinishedShardIsNamedButAnEmptyOneIsComplete() throws IOException {
        shard(1, 2);
        Path rows = root.resolve("1-of-2/results.csv");
        Files.write(rows, Files.readAllLines(rows).subList(0, 1));
        assertThat(MergeResult.of(List.of(StoredStudy.read(root.resolve("1-of-2")), shard(2, 2)))
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("Unfinished: shard 1 of 2, with 5 runs missing");
        assertThat(MergeResult.of(List.of(shard(1, 10), shard(10, 10))).warnings())
                .containsExactly("Missing: shards 2-9 of 10.");
    }

    @Test
    void shardsOfAnEditedStudyDoNotPassForOneStudy() throws IOException {
        StoredStudy edited = run(STUDY.replace("[6, 2, 4]", "[6, 2, 8]"), "edited", Optional.of(new Shard(2, 2)));
        assertThat(MergeResult.of(List.of(shard(1, 2), edited)).warnings())
                .hasSize(3)
                .contains("Missing: shard 2 of 2.", "Missing: shard 1 of 2.");
    }

    @Test
    void aShardReplacesNoOtherButMayGrowIntoTheWhole() throws IOException {
        List<String> first = ids(shard(1, 2));
        assertThatThrownBy(() -> run(STUDY, "1-of-2", Optional.of(new Shard(2, 2))))
                .hasMessageContaining("holds shard 1 of 2");
        assertThat(ids(StoredStudy.read(root.resolve("1-of-2")))).isEqualTo(first);

        int begun = Fixture.OBJECTIVES.get();
        assertThat(run(STUDY, "1-of-2", Optional.empty()).shards()).isEmpty();
        assertThat(Fixture.OBJECTIVES.get() - begun).isEqualTo(4);
        assertThatThrownBy(() -> shard(1, 2)).hasMessageContaining("holds a whole study");
    }

    @ParameterizedTest
    @CsvSource({
        "0/3, I must be from 1 to 3",
        "4/3, I must be from 1 to 3",
        "1/0, N must be from 1",
        "2, write I/N",
        "/8, write I/N"
    })
    void aBadShardIsRefused(String text, String cause) {
        assertThatThrownBy(() -> Shard.parse(text, Place.argument("--shard")))
                .hasMessageStartingWith("--shard: " + cause);
    }
}
