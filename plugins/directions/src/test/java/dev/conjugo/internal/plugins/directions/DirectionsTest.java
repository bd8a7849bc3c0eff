package dev.conjugo.internal.plugins.directions;

import static dev.conjugo.testkit.TestStep.vector;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.conjugo.api.BetaFormula;
import dev.conjugo.api.Step;
import dev.conjugo.internal.fixtures.Parts;
import dev.conjugo.internal.fixtures.ReferenceDirections;
import dev.conjugo.testkit.TestStep;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class DirectionsTest {
    private final Parts parts =
            new Parts(new SteepestDescent(), new ClassicBetas(), new HybridBetas(), new DaiLiao(), new DescentBetas());

    @TestFactory
    Stream<DynamicTest> directionsMatchTheReference() {
        return ReferenceDirections.tests(parts);
    }

    @Test
    void hagerZhangBoundsBetaByASmallPreviousGradient() {
        // Unbounded, β would be about −1000. The bound is −1/(‖d‖ ‖gp‖), as ‖gp‖ < η.
        Step step = new TestStep(vector(1000, 0), vector(-0.004, 0), vector(1, 0)).step();
        assertThat(parts.create(BetaFormula.class, "hz").beta(step)).isCloseTo(-250, within(1e-10));
        assertThat(parts.create(BetaFormula.class, "hz", Map.of("eta", 0.002)).beta(step))
                .isCloseTo(-500, within(1e-10));
    }

    @Test
    void daiLiaoWeighsItsSecondTermByT() {
        // g·y = 3, g·s = 2, d·y = 4
        Step step = new TestStep(vector(1, 1), vector(-1, 0), vector(2, 0)).step();
        assertThat(parts.create(BetaFormula.class, "dl", Map.of("t", 0.5)).beta(step))
                .isEqualTo(0.5);
        assertThat(parts.create(BetaFormula.class, "dl+", Map.of("t", 2)).beta(step))
                .isEqualTo(-0.25);
    }
}
