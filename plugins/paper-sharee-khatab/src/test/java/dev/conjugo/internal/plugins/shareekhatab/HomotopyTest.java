package dev.conjugo.internal.plugins.shareekhatab;

import static dev.conjugo.testkit.TestStep.vector;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conjugo.api.BetaFormula;
import dev.conjugo.api.Step;
import dev.conjugo.internal.fixtures.Parts;
import dev.conjugo.internal.fixtures.ReferenceDirections;
import dev.conjugo.testkit.TestStep;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class HomotopyTest {
    private final Parts parts = new Parts(new Homotopy());

    @TestFactory
    Stream<DynamicTest> directionsMatchTheReference() {
        return ReferenceDirections.tests(parts);
    }

    @Test
    void aZeroDenominatorGivesHestenesStiefel() {
        // (g·y)(gp·d) + (g·g)(d·y) = 2·(−1) + 1·2, and HS = 2/2.
        Step step = new TestStep(vector(1, 0), vector(-1, 5), vector(1, 0)).step();
        assertThat(parts.create(BetaFormula.class, "hs-cd-homotopy").beta(step)).isEqualTo(1);
    }
}
