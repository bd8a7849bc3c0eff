package dev.conjugo.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {
    private static final List<String> VALID = List.of(("check engval1 seconds iterations gradient rosen ext-rosenbrock"
                    + " ext-wood problem:eg2 more-thuente powell prp prp+ hs t --n --method")
            .split(" ", -1));

    @ParameterizedTest
    @CsvSource({
        "prpp, prp",
        "tt, t",
        "powl, powell",
        "iter, iterations",
        "max_iterations, iterations",
        "--metod, --method",
        "MoreThuente, more-thuente",
        "Extended Rosenbrok, ext-rosenbrock",
        "problem:eg3, problem:eg2"
    })
    void aNearNameIsSuggested(String wrong, String nearest) {
        assertThat(Names.advice(wrong, VALID)).isEqualTo(" Did you mean '" + nearest + "'?");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "help",
                "study.yaml",
                "f-change",
                "relative-gradient",
                "q",
                "--x",
                "bfgs",
                "ext-foo",
                "problem:abc",
                "Chained Rosenbrock",
                "",
                "?"
            })
    void nothingFarIsSuggested(String wrong) {
        assertThat(Names.advice(wrong, VALID)).isEmpty();
    }

    @Test
    void aFewNamesAreListedWhetherOrNotOneIsNear() {
        assertThat(Names.advice("f-change", List.of("seconds", "norm"))).isEqualTo(" Valid: seconds, norm.");
        assertThat(Names.advice("", List.of("spark"))).isEqualTo(" Valid: spark.");
        assertThat(Names.advice("sprak", List.of("spark"))).isEqualTo(" Did you mean 'spark'?");
    }
}
