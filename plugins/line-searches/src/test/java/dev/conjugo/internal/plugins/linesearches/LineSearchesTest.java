package dev.conjugo.internal.plugins.linesearches;

import static dev.conjugo.testkit.TestStep.vector;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.conjugo.api.InitialStep;
import dev.conjugo.api.LineSearch;
import dev.conjugo.api.Step;
import dev.conjugo.internal.audit.TestLine;
import dev.conjugo.internal.fixtures.Parts;
import dev.conjugo.testkit.TestStep;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LineSearchesTest {
    private final Parts parts = new Parts(new LineSearches(), new InitialSteps());

    private LineSearch search(String name) {
        return parts.create(LineSearch.class, name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"strong-wolfe", "wolfe", "more-thuente", "hager-zhang", "exact"})
    void oneInterpolationSolvesAParabola(String name) {
        TestLine line = TestLine.parabola(3);
        assertThat(search(name).search(line, 10)).isCloseTo(3, within(1e-12));
        assertThat(line.trials()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"strong-wolfe", "wolfe", "more-thuente", "hager-zhang", "exact"})
    void slopesFindTheMinimiserWhereValuesDifferOnlyByRounding(String name) {
        TestLine line = TestLine.of(a -> a == 0 ? 1e20 : Math.nextUp(1e20), a -> 2 * (a - 3));
        assertThat(search(name).search(line, 10)).isCloseTo(3, within(1e-12));
    }

    @Test
    void withoutARoundoffToleranceSuchALineFails() {
        TestLine line = TestLine.of(a -> a == 0 ? 1e20 : Math.nextUp(1e20), a -> 2 * (a - 3));
        assertThat(parts.create(LineSearch.class, "strong-wolfe", Map.of("rounding", 0))
                        .search(line, 10))
                .isNaN();
    }

    @Test
    void exactSettlesForASignChangeWhenXHasNoFinerPoint() {
        // x moves in steps of 1e-4, and the minimiser lies between two of them.
        DoubleUnaryOperator offset = a -> Math.rint(a * 1e4) / 1e4 - 1.00003;
        TestLine line = TestLine.of(a -> Math.pow(offset.applyAsDouble(a), 2), a -> 2 * offset.applyAsDouble(a));
        assertThat(search("exact").search(line, 5)).isCloseTo(1.00003, within(1.5e-4));
        assertThat(line.trials()).hasSizeLessThan(8);
    }

    @Test
    void exactTrustsASignChangeOverNoisyValues() {
        TestLine line =
                TestLine.of(a -> Math.pow(a - 1, 4) - 1 + 1e-4 * Math.sin(1e7 * a), a -> 4 * Math.pow(a - 1, 3));
        assertThat(search("exact").search(line, 3)).isCloseTo(1, within(3e-3));
    }

    @Test
    void armijoHalvesAndGoldsteinDoublesOnValuesAlone() {
        TestLine backwards = TestLine.parabola(1);
        TestLine forwards = TestLine.parabola(1);
        search("armijo").search(backwards, 8);
        search("goldstein").search(forwards, 0.1);
        assertThat(backwards.trials()).containsExactly(8.0, 4.0, 2.0, 1.0);
        assertThat(forwards.trials()).containsExactly(0.1, 0.2, 0.4, 0.8);
        assertThat(backwards.askedForSlope() || forwards.askedForSlope()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"strong-wolfe", "wolfe", "more-thuente", "hager-zhang"})
    void sigmaMustExceedDelta(String name) {
        assertThatThrownBy(() -> parts.create(LineSearch.class, name, Map.of("delta", 0.2, "sigma", 0.2)))
                .hasMessageStartingWith("sigma must exceed delta");
    }

    @ParameterizedTest
    @CsvSource({
        "unit, 1, 1",
        "previous, 0.25, 2",
        "shanno-phua, 0.25, 2.5",
        "slope-ratio, 0.25, 1",
        "quadratic-probe, 3, 3"
    })
    void firstTrials(String name, double first, double next) {
        // α = 2, ‖s‖ = 10 and gp·s = −6. The new line has ‖d‖ = 4 and φ′(0) = −6.
        Step step = new TestStep(vector(0, 0), vector(-1, 0), vector(3, 4))
                .after(1, 2)
                .step();
        TestLine line = new TestLine("a parabola", a -> (a - 3) * (a - 3), a -> 2 * (a - 3), 4);
        InitialStep rule = parts.create(InitialStep.class, name);
        assertThat(rule.first(line)).isEqualTo(first);
        assertThat(rule.next(step, line)).isEqualTo(next);
        assertThat(line.askedForSlope()).isFalse();
    }

    @Test
    void theProbeShortensAfterNaNAndDoublesOnAConcaveLine() {
        InitialStep probe = parts.create(InitialStep.class, "quadratic-probe");
        assertThat(probe.first(TestLine.of(a -> a == 0 ? 0 : Double.NaN, a -> -1)))
                .isEqualTo(0.1);
        assertThat(probe.first(TestLine.of(a -> -a - a * a, a -> -1 - 2 * a))).isEqualTo(2);
    }
}
