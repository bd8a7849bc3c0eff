package dev.conjugo.internal.plugins.mgh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.conjugo.api.ArgumentException;
import dev.conjugo.api.Part;
import dev.conjugo.api.Problem;
import dev.conjugo.internal.fixtures.Parts;
import dev.conjugo.internal.fixtures.ReferenceValues;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MghProblemsTest {
    private static Parts parts;

    @BeforeAll
    static void load() throws IOException {
        parts = new Parts(new MghProblems());
    }

    static List<String> names() {
        return parts.all().stream().map(Part::name).toList();
    }

    @Test
    void theSuiteHasThirtyFive() {
        assertThat(parts.all()).hasSize(35).allMatch(part -> part.suites().equals(List.of("mgh")) && part.isFallback());
    }

    @ParameterizedTest
    @MethodSource("names")
    void matchesTheReference(String name) {
        ReferenceValues.assertMatches(name, parts.create(Problem.class, name));
    }

    @Test
    void theNumberOfTermsMayBeSetAndDecidesTheMinimum() {
        Problem linear = parts.create(Problem.class, "mgh-linear-full-rank", Map.of("m", 7));
        assertThat(linear.minimum(2)).hasValue(5);
        assertThat(linear.objective(2).valueAndGradient(new double[] {-1, -1}, new double[2]))
                .isCloseTo(5, within(1e-14));
        assertThatThrownBy(() -> linear.checkSize(8))
                .isInstanceOf(ArgumentException.class)
                .hasMessageContaining("at least n = 8");
        assertThat(parts.create(Problem.class, "mgh-jennrich-sampson", Map.of("m", 9))
                        .minimum(2))
                .isEmpty();
    }

    /** With n = 2, f is (x₁ + x₂ − 1)² + (u₁² + u₂² − 2/3)², where u = 2x − 1. The formula's branches meet at 0, ½ and 1. */
    @Test
    void chebyquadIsOnePolynomialAcrossItsBranches() {
        double[] entries = {-0.5, -1e-12, 0, 1e-12, 0.5, 1 - 1e-9, 1, 1 + 1e-9, 3};
        for (double first : entries) {
            double u = 2 * first - 1;
            double linear = first + 0.25 - 1;
            double quadratic = u * u + 0.25 - 2.0 / 3;
            double[] gradient = new double[2];
            double f = parts.create(Problem.class, "mgh-chebyquad")
                    .objective(2)
                    .valueAndGradient(new double[] {first, 0.25}, gradient);
            assertThat(f).as("f at %s", first).isCloseTo(linear * linear + quadratic * quadratic, within(1e-12 * f));
            assertThat(gradient[0]).as("g at %s", first).isCloseTo(2 * linear + 8 * u * quadratic, within(1e-8));
        }
    }

    /** The paper's angle is continuous across the negative x₁ axis, on which the start lies. */
    @Test
    void theHelicalValleyHasNoJumpAtItsStart() {
        for (double second : new double[] {-1e-12, -0.0, 1e-12}) {
            assertThat(parts.create(Problem.class, "mgh-helical-valley")
                            .objective(3)
                            .valueAndGradient(new double[] {-1, second, 1}, new double[3]))
                    .isCloseTo(1601, within(1e-6));
        }
    }
}
