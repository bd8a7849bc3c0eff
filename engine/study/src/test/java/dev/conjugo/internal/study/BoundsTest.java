package dev.conjugo.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.conjugo.internal.core.solve.Observer;
import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.study.file.Overrides;
import dev.conjugo.internal.study.file.StudyReader;
import dev.conjugo.internal.study.file.StudyWriter;
import dev.conjugo.internal.study.plan.Case;
import dev.conjugo.internal.study.plan.Run;
import dev.conjugo.internal.study.plan.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundsTest {
    private static final String NAMED = "name: named, names: [a, b, file], ";

    private static Study study(String problems) {
        return Fixture.study("methods: [hs]\nproblems: [" + problems + "]\nstop: {iterations: 0}");
    }

    private static List<String> ids(Study study) {
        return study.runs().stream().map(Run::id).toList();
    }

    private static double[] startOf(Run run) {
        return run.execute(Observer.NONE).progress().x;
    }

    /** The standard start is 1 everywhere, so where it is moved to shows the bounds. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "lower: 2; [2.0, 2.0, 2.0]; lower=2",
                "upper: -0.0; [0.0, 0.0, 0.0]; upper=0",
                "lower: [2, -inf]; [2.0, 1.0, 2.0]; lower=[2, -inf]",
                "lower: [-.inf, 3, -Infinity], upper: {A: 0}; [0.0, 3.0, 1.0]; lower={b: 3}, upper={a: 0}",
                "lower: {file: 4}; [1.0, 1.0, 4.0]; lower={file: 4}",
                "upper: {unknowns: {b: -1, a: inf}}; [1.0, -1.0, 1.0]; upper={b: -1}"
            })
    void eachFormIsKeptToShownAndWritten(String keys, String start, String label) {
        Study study = study("{" + NAMED + keys + "}");
        assertThat(Arrays.toString(startOf(study.runs().get(0)))).isEqualTo(start);
        assertThat(study.cases().get(0).parameters()).endsWith(", " + label);
        Study again = Fixture.study(StudyWriter.toYaml(StudyWriter.spellOut(study)));
        assertThat(ids(again)).isEqualTo(ids(study));
        assertThat(again.cases().get(0).parameters())
                .isEqualTo(study.cases().get(0).parameters());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "-inf|2|-inf",
                "-Inf,2,-Inf",
                "lower|-inf|2|-inf",
                "1,-inf|2,2|3,-inf",
                "b,2",
                "b=2",
                "b|2",
                "name,lower|b,2|a,-inf",
                "b,a|2,-inf"
            })
    void aFileCountsByItsNumbers(String lines, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("least.csv"), lines.replace('|', '\n'));
        List<String> expected = ids(study("{" + NAMED + "lower: {b: 2}}"));
        assertThat(ids(study("{" + NAMED + "lower: '" + file + "'}"))).isEqualTo(expected);
        assertThat(ids(study("{" + NAMED + "lower: {file: '" + file + "'}}"))).isEqualTo(expected);
    }

    @Test
    void eachBoxIsACaseAndInfiniteBoundsAreNone() {
        Study study = study("plane, {name: plane, lower: 0}, {name: plane, upper: 0}, {name: plane, lower: {x: 1}}");
        assertThat(ids(study)).doesNotHaveDuplicates();
        assertThat(study.cases()).map(Case::parameters).containsExactly("", "lower=0", "upper=0", "lower=1");
        assertThat(ids(study("{name: plane, lower: -inf, upper: [inf, inf]}")))
                .containsExactly(ids(study).get(0));
    }

    @Test
    void aSuiteTakesBoundsAndSetChangesThem() {
        Study study = new StudyReader(Fixture.REGISTRY)
                .read(Overrides.apply(
                        Fixture.yaml("methods: [hs]\nproblems: [{suite: small, sizes: 4, lower: 2}]"),
                        "problems.1.lower=[3, -inf]"));
        assertThat(study.cases()).map(Case::parameters).containsExactly("lower=[3, -inf]", "lower=[3, -inf]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "lower: [0, 3], upper: 2; the lower bound of w2, 3, is above its upper bound, 2",
                "lower: [0, .nan]; entry 2 of the lower bound must be a number, not '.nan'",
                "upper: .nan; the upper bound must be a number, not '.nan'",
                "upper: {w2: NaN}; the upper bound of 'w2' must be a number",
                "upper: -inf; the upper bound is -inf, which leaves no finite value",
                "lower: {w5: 0}; the lower bound names 'w5', which is not an unknown",
                "lower: [0, 0, 0, 0, 0]; the lower bound has 5 entries, and the problem has n = 4",
                "lower: []; 'lower' is empty",
                "lower: absent.csv; absent.csv cannot be read"
            })
    void badBoundsAreRefusedAtTheirLine(String keys, String message) {
        assertThatThrownBy(() -> study("{name: weights, sizes: 4, " + keys + "}"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("s.yaml:2: ")
                .hasMessageContaining(message);
    }

    @Test
    void aSolverWithoutBoundsIsRefusedOnlyWhereThereAreSome() {
        assertThat(Fixture.study("methods: [idle]\nproblems: [{name: plane, lower: -inf}]")
                        .runs())
                .hasSize(1);
        assertThatThrownBy(() -> Fixture.study("problems: [quads, {name: plane, lower: 0}]\nmethods: [hs, idle]"))
                .hasMessageContainingAll("s.yaml:2: ", "idle cannot keep to bounds", "'plane'");
    }

    /** The standard start lies outside, and the box is narrower than the larger perturbation. */
    @ParameterizedTest
    @CsvSource({"1e-10", "1"})
    void perturbedStartsDifferWithinTheBounds(String size) {
        Study study = study("{name: plane, lower: 2, upper: 2.01, starts: [{perturb: " + size + ", count: 10}]}");
        double[] entries = study.runs().stream()
                .flatMapToDouble(run -> Arrays.stream(startOf(run)))
                .toArray();
        assertThat(entries).hasSize(20).doesNotHaveDuplicates();
        assertThat(Arrays.stream(entries))
                .allMatch(entry -> entry > 2 && entry < 2.01 && entry <= 2 + 2 * Double.parseDouble(size));
    }
}
