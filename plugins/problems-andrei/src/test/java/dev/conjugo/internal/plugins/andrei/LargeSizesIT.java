package dev.conjugo.internal.plugins.andrei;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conjugo.api.Part;
import dev.conjugo.api.Problem;
import dev.conjugo.internal.fixtures.Parts;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LargeSizesIT {
    private static Parts parts;

    @BeforeAll
    static void load() throws IOException {
        parts = new Parts(new AndreiProblems());
    }

    static List<String> names() {
        return parts.all().stream().map(Part::name).toList();
    }

    /** The check refuses a formula whose loops would run 10¹⁰ times, as a quadratic cost would here. */
    @ParameterizedTest
    @MethodSource("names")
    void aMillionVariablesAreWithinReach(String name) {
        int n = 1_000_000;
        Problem problem = parts.create(Problem.class, name);
        problem.checkSize(n);
        double[] gradient = new double[n];
        assertThat(problem.objective(n).valueAndGradient(problem.start(n), gradient))
                .isFinite();
        assertThat(Arrays.stream(gradient).allMatch(Double::isFinite)).isTrue();
    }
}
