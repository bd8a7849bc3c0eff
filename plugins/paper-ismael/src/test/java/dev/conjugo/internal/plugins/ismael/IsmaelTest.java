package dev.conjugo.internal.plugins.ismael;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conjugo.api.DirectionRule;
import dev.conjugo.internal.fixtures.Parts;
import dev.conjugo.internal.fixtures.ReferenceDirections;
import dev.conjugo.testkit.TestStep;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IsmaelTest {
    private final Parts parts = new Parts(new IidukaNarushima(), new SpectralDirections());

    @TestFactory
    Stream<DynamicTest> directionsMatchTheReference() {
        return ReferenceDirections.tests(parts);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sah-1", "sah-2"})
    void theVariantAlongDMatchesTheReference(String name) {
        ReferenceDirections.assertMatches(
                name + "{along: d}", () -> parts.create(DirectionRule.class, name, Map.of("along", "d")));
    }

    @Test
    void theFirstMethodRestartsAlongItsConstantThetaTimesMinusG() {
        TestStep state = new TestStep(TestStep.vector(1, -2), TestStep.vector(3, 1), TestStep.vector(-3, -1));
        assertThat(state.restartDirection(parts.create(DirectionRule.class, "sah-1", Map.of("theta", 2))))
                .containsExactly(-2, 4);
    }

    @Test
    void theSecondMethodRestartsWithItsOwnTheta() {
        // τ = 2, β = (1/2)(1 − 1/2), and θ = (β·2 + 1)/2.
        TestStep state = new TestStep(TestStep.vector(1), TestStep.vector(-1), TestStep.vector(1));
        assertThat(state.restartDirection(parts.create(DirectionRule.class, "sah-2")))
                .containsExactly(-0.75);
    }
}
