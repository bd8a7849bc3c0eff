package dev.conjugo.internal.dist;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.conjugo.Options;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** What {@link Options} refuses beside a solver that has its own loop. */
class SolverFromJavaIT {
    @Test
    void stagesAndTestsOnStepsAreRefusedInEitherOrder() {
        Map.<String, UnaryOperator<Options>>of(
                        "takes no direction", options -> options.beta(step -> 0),
                        "takes no line-search", options -> options.lineSearch((line, trial) -> trial),
                        "'f-change' cannot stop it", options -> options.functionTolerance(1e-6),
                        "'when' cannot stop it", options -> options.stopWhen(step -> true))
                .forEach((message, modifier) -> {
                    assertThatIllegalArgumentException()
                            .isThrownBy(() -> modifier.apply(Options.defaults()).method("commons-math"))
                            .withMessageContaining(message);
                    assertThatIllegalArgumentException()
                            .isThrownBy(() -> modifier.apply(Options.defaults().method("commons-math")))
                            .withMessageContaining(message);
                });
    }
}
