package dev.conjugo.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PartTest {
    private static final Parameter<Double> SIGMA =
            Parameter.real("sigma", "a share").byDefault(0.1).above(0).atMost(1);
    private static final Parameter<Integer> PERIOD =
            Parameter.integer("period", "some steps").optional().atLeast(1);
    private static final Parameter<String> FILE = Parameter.text("file", "what to read");

    private final AtomicReference<Arguments> seen = new AtomicReference<>();
    private final Part<BetaFormula> part = Part.of(BetaFormula.class, "MINE", "A test")
            .parameters(SIGMA, PERIOD, FILE)
            .factory(arguments -> {
                seen.set(arguments);
                return step -> 0;
            });

    @Test
    void theTypeDecidesTheKindAndNamesLoseTheirCase() {
        assertThat(part.kind()).isEqualTo(Kind.DIRECTION);
        assertThat(part.name()).isEqualTo("mine");
    }

    @Test
    void defaultsFillIn() {
        part.create(Map.of("file", "a"));
        assertThat(seen.get().get(SIGMA)).isEqualTo(0.1);
        assertThat(seen.get().find(PERIOD)).isEmpty();
        part.create(Map.of("file", "a", "sigma", 1, "period", 3));
        assertThat(seen.get().get(SIGMA)).isEqualTo(1.0);
        assertThat(seen.get().find(PERIOD)).contains(3);
    }

    @Test
    void badValuesNameTheirParameter() {
        assertThatThrownBy(() -> part.create(Map.of())).hasMessage("file is required: what to read");
        assertThatThrownBy(() -> part.create(Map.of("file", "a", "sigma", 0)))
                .hasMessage("sigma must satisfy 0 < sigma ≤ 1, but is 0");
        assertThatThrownBy(() -> part.create(Map.of("file", "a", "sigma", Double.NaN)))
                .hasMessageEndingWith("but is NaN");
        assertThatThrownBy(() -> part.create(Map.of("file", "a", "sgima", 1)))
                .hasMessageStartingWith("sgima is not a parameter");
        assertThatThrownBy(() -> part.create(Map.of("file", 1))).hasMessageStartingWith("file must be a String");
    }

    @Test
    void dataIsAFileOrACopyOfItsColumns() {
        Parameter<Parameter.Data> data = Parameter.data("data", "what to fit");
        Parameter.Data file = data.check(Path.of("a.csv"));
        assertThat(file.file()).contains(Path.of("a.csv"));
        assertThat(file.columns()).isEmpty();
        assertThat(data.check(file)).isSameAs(file);

        List<Object> cells = new ArrayList<>(List.of(1.5, "red"));
        Parameter.Data listed = data.check(Map.of("t", cells));
        cells.clear();
        assertThat(listed.file()).isEmpty();
        assertThat(listed.columns()).isEqualTo(Map.of("t", List.of(1.5, "red")));
        assertThatThrownBy(() -> listed.columns().clear()).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> data.check(Map.of("t", 1))).hasMessageStartingWith("data must be a Path, or a Map");
    }

    @Test
    void badDeclarationsAreRefusedAtOnce() {
        assertThatThrownBy(() -> Parameter.real("Label", "")).hasMessageContaining("study files use that key");
        assertThatThrownBy(() -> Part.of(BetaFormula.class, "my beta", "")).hasMessageContaining("not a valid name");
        assertThatThrownBy(() -> Part.of(String.class, "text", "")).hasMessageContaining("not a kind of part");
        assertThatThrownBy(() -> Part.of(BetaFormula.class, "b", "").parameters(SIGMA, SIGMA))
                .hasMessageContaining("twice");
        assertThatThrownBy(() -> Part.of(BetaFormula.class, "b", "").parameters(SIGMA.byDefault(2.0)))
                .hasMessageContaining("must satisfy");
    }

    @Test
    void sizesRoundDownToAValidOne() {
        assertThat(IntStream.of(1, 4, 7, 8).map(Sizes.multiplesOf(4)::roundDown))
                .containsExactly(4, 4, 4, 8);
        assertThat(IntStream.of(1, 3, 7).map(Sizes.atLeast(3)::roundDown)).containsExactly(3, 3, 7);
        assertThat(IntStream.range(-1, 9).filter(Sizes.exactly(2)::allows)).containsExactly(2);
    }
}
