package dev.conjugo.internal.plugins.linesearches;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.conjugo.api.InitialStep;
import dev.conjugo.api.Step;
import dev.conjugo.internal.audit.TestLine;
import dev.conjugo.internal.fixtures.Parts;
import dev.conjugo.testkit.TestStep;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProbeTest {
    /** Its values are those of a quadratic, and its α is 1. */
    private static final Step QUADRATIC = new TestStep(new double[] {0}, new double[] {-2}, new double[] {1}).step();

    private static InitialStep probe(Map<String, ?> arguments) {
        return new Parts(new InitialSteps()).create(InitialStep.class, "probe", arguments);
    }

    @Test
    void aGoodEnoughProbeIsKeptUnlessConjugacyNeedsBetter() {
        TestLine kept = TestLine.parabola(1.2);
        assertThat(probe(Map.of("conjugate", false)).next(QUADRATIC, kept)).isEqualTo(1);
        assertThat(kept.trials()).containsExactly(1.0);
        TestLine refined = TestLine.parabola(1.2);
        assertThat(probe(Map.of()).next(QUADRATIC, refined)).isCloseTo(1.2, within(1e-14));
        assertThat(refined.trials()).hasSize(2);
        assertThat(refined.askedForSlope()).isFalse();
    }

    @Test
    void aPowerLawFindsTheMinimiserFromAFarTooLongStep() {
        TestLine line = TestLine.of(a -> 1e12 * Math.pow(a, 4) / 4 - a, a -> 1e12 * Math.pow(a, 3) - 1);
        assertThat(probe(Map.of()).first(line)).isCloseTo(1e-4, withinPercentage(1e-6));
        assertThat(line.trials()).hasSize(3);
    }

    @Test
    void slopesAreUsedWhereValuesDoNotChange() {
        TestLine line = TestLine.of(a -> 1e20, a -> a - 7);
        assertThat(probe(Map.of()).next(QUADRATIC, line)).isCloseTo(7, within(1e-14));
        TestLine untouched = TestLine.of(a -> 1e20, a -> a - 7);
        assertThat(probe(Map.of("conjugate", false)).next(QUADRATIC, untouched)).isEqualTo(1);
        assertThat(untouched.trials()).isEmpty();
    }

    @Test
    void theRoundoffToleranceRemembersTheSizeOfFBeforeItCancelled() {
        RoundoffTolerance roundoffTolerance = new RoundoffTolerance(1e-10);
        assertThat(roundoffTolerance.forLine(TestLine.of(a -> 4000, a -> -1))).isCloseTo(4e-7, withinPercentage(1e-9));
        assertThat(roundoffTolerance.forLine(TestLine.of(a -> 0, a -> -1))).isCloseTo(2e-11, withinPercentage(1e-9));
    }
}
