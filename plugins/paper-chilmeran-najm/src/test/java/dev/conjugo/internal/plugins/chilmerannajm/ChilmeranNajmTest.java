package dev.conjugo.internal.plugins.chilmerannajm;

import static dev.conjugo.testkit.TestStep.vector;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conjugo.api.BetaFormula;
import dev.conjugo.internal.fixtures.Parts;
import dev.conjugo.internal.fixtures.ReferenceDirections;
import dev.conjugo.testkit.TestStep;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ChilmeranNajmTest {
    private final Parts parts = new Parts(new ChilmeranNajmParts());

    @TestFactory
    Stream<DynamicTest> directionsMatchTheReference() {
        return ReferenceDirections.tests(parts);
    }

    @Test
    void tauGrowsAfterEachBetaAndWrapsAtOne() {
        // g·s = −1 and d·y = 2, so β = 1/(2 − τ).
        TestStep state = new TestStep(vector(-1), vector(-3), vector(1));
        BetaFormula rule =
                parts.create(BetaFormula.class, "chilmeran-najm", Map.of("m", 0, "tau0", 0.25, "increment", 0.25));
        int k = 0;
        for (double tau : new double[] {0.25, 0.5, 0.75, 0.5, 0.75}) {
            assertThat(rule.beta(state.after(++k, 1).step())).isEqualTo(1 / (2 - tau));
        }
    }
}
