package dev.conjugo.internal.plugins.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.conjugo.api.SplitObjective;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Means, products and norms, and sums over all of x. */
class ReductionTest {
    private static double[] numbers(String text) {
        return Stream.of(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "prod(x) | 2 -3 0.5 | -3 | -1.5 1 -6",
                "prod(x) | 2 4 -8 | -64 | -32 -16 8",
                "prod(x) | 2 0 -5 | 0 | 0 -10 0",
                "prod(x) | 0 3 0 | 0 | 0 0 0",
                "prod(x) | 1e-200 1e-200 | 0 | 1e-200 1e-200",
                "prod(i=1..n, x[i] - x[1] + 1)^2 | 1 2 3 | 36 | -60 36 24",
                "sum(i=1..n, prod(j=1..i, x[j])) | 2 0 3 | 2 | 1 8 0",
                "x[1]*prod(i=2..1, x[i]) | 5 | 5 | 1",
                "if(x[1] > 0, prod(i=1..n, sqrt(x[i])), x[2]) | -1 4 | 4 | 0 1",
                "mean(x) | 1 2 3 6 | 3 | 0.25 0.25 0.25 0.25",
                "mean(i=1.5..n, x[i]) | 1 2 4 | 3 | 0 0.5 0.5",
                "sum(i=1..n, mean(j=1..i, x[j])) | 2 4 | 5 | 1.5 0.5",
                "sum((x - mean(x))^2) | 1 3 | 2 | -2 2",
                "sum(i*x[i]) | 1 3 | 7 | 1 2",
                "norm(x) | 3 -4 | 5 | 0.6 -0.8",
                "norm(x) | 0 0 | 0 | 0 0",
                "norm(x - 1)^2 | 2 2 | 2 | 2 2"
            })
    void theValueAndTheGradientAreExact(String formula, String point, double value, String gradient) {
        double[] x = numbers(point);
        SplitObjective objective = TypedParts.objective(formula, x.length);
        double[] found = new double[x.length];
        assertThat(objective.valueAndGradient(x, found)).isCloseTo(value, within(0.0));
        assertThat(objective.value(x)).isCloseTo(value, within(0.0));
        double[] expected = numbers(gradient);
        for (int i = 0; i < x.length; i++) {
            assertThat(found[i]).isCloseTo(expected[i], within(4e-16 * Math.abs(expected[i])));
        }
    }

    @Test
    void allOfXSuitsTheSizeThatTheIndicesImply() {
        assertThat(TypedParts.problem("norm(x)").sizes()).hasToString("n ≥ 1");
        assertThat(TypedParts.problem("(x[2] - 1)^2 + norm(x)").sizes()).hasToString("n = 2");
    }
}
