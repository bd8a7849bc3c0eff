package dev.conjugo.internal.plugins.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class NamesTest {
    private static double at2(String formula) {
        return TypedParts.objective(formula, 1).value(new double[] {2});
    }

    @Test
    void anyTextInBackquotesIsAName() {
        assertThat(at2("`time [s], (raw)`*x + `or` where `time [s], (raw)` = 5; `or` = 1"))
                .isEqualTo(11);
        assertThat(at2("`a`*x where a = 3")).isEqualTo(6);
        assertThatThrownBy(() -> at2("x*`a")).hasMessageContaining("column 3: this backquote is never closed");
        assertThatThrownBy(() -> at2("x*``")).hasMessageContaining("column 3: there is no name");
    }

    @Test
    void aDefinitionMayHaveTheNameOfAFunction() {
        assertThat(at2("(x - mean)*prod where mean = 0.5; prod = 4")).isEqualTo(6);
    }
}
