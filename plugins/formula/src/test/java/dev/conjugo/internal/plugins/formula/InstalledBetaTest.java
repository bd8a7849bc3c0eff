package dev.conjugo.internal.plugins.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.conjugo.api.BetaFormula;
import dev.conjugo.api.DirectionRule;
import dev.conjugo.api.Kind;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.api.Step;
import dev.conjugo.api.Vec;
import dev.conjugo.internal.fixtures.ReferenceDirections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstalledBetaTest {
    private static final Step STEP = ReferenceDirections.state(1).step();
    private static final Parameter<Double> T = Parameter.real("t", "a weight").above(0);
    private static final List<Part<?>> INSTALLED = List.of(
            Part.of(BetaFormula.class, "two", "").stateless(step -> 2),
            Part.of(BetaFormula.class, "two+", "").stateless(step -> 3),
            Part.of(BetaFormula.class, "two-calls", "").stateless(step -> 7),
            Part.of(BetaFormula.class, "alpha", "").stateless(step -> -1),
            Part.of(BetaFormula.class, "calls", "").factory(arguments -> {
                AtomicInteger calls = new AtomicInteger();
                return step -> calls.incrementAndGet();
            }),
            Part.of(BetaFormula.class, "weighted", "")
                    .parameters(T)
                    .factory(arguments -> step -> 100 * arguments.get(T)),
            Part.of(DirectionRule.class, "whole", "").stateless((step, sum) -> sum.add(-1, Vec.G)));

    private static BetaFormula beta(String formula) {
        return (BetaFormula) TypedParts.part(Kind.DIRECTION)
                .withInstalledParts((kind, name) -> INSTALLED.stream()
                        .filter(part -> part.name().equals(name))
                        .findFirst())
                .create(Map.of("formula", formula));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            10*two + `two+` # 23
            TWO # 2
            weighted(t = 3) + `weighted`(t = t/2) where t = 1 # 350
            two - calls + `two-calls` + two+two # 12
            two where two = 5 # 5
            two where TWO = 5 # 5
            """)
    void itIsReadByItsNameUnlessTheUserHasThatName(String formula, double value) {
        assertThat(beta(formula).beta(STEP)).isEqualTo(value);
    }

    @Test
    void itCannotHideAPredefinedName() {
        assertThat(beta("Alpha").beta(STEP)).isEqualTo(STEP.alpha());
    }

    @Test
    void itIsAskedOnceAStepAndEachRunHasItsOwn() {
        BetaFormula rule = beta("calls + 10*calls");
        assertThat(List.of(
                        rule.beta(STEP),
                        rule.beta(STEP),
                        beta("calls + 10*calls").beta(STEP)))
                .containsExactly(11.0, 22.0, 11.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            2*whole # is a whole direction
            2*weighted # whose t is required
            2*tow # an installed β such as hs
            2*two-calls # write `two-calls` in backquotes
            two+ - calls # write `two+` in backquotes
            max(0, two+) # a name such as `prp+` in backquotes
            weighted(0.5) # by name, as in weighted(t = …)
            weighted(t = -1) # whose t must satisfy
            weighted(t = alpha) # must be a constant
            weighted where t = 1 # which where does not set. Write weighted(t = t)
            two(1) # has no parameters
            """)
    void whatIsNoBetaIsRefused(String formula, String message) {
        assertThatThrownBy(() -> beta(formula)).hasMessageContaining(message);
    }
}
