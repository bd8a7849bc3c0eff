package dev.conjugo.internal.plugins.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.conjugo.api.ArgumentException;
import dev.conjugo.api.Problem;
import dev.conjugo.api.SplitObjective;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamedUnknownsTest {
    private static Map<String, String> inOrder(String... namesAndStarts) {
        Map<String, String> unknowns = new LinkedHashMap<>();
        for (int i = 0; i < namesAndStarts.length; i += 2) {
            unknowns.put(namesAndStarts[i], namesAndStarts[i + 1]);
        }
        return unknowns;
    }

    /** The value is that at 1, 2, 3 and so on. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(a - 3)^2 + (x - y)^2 + y^2 | a, x, y | 14",
                "100*y + x | x, y | 201",
                "b10*100 + b2*10 + B1 | B1, b2, b10 | 321",
                "t - 10*T | T, t | -8",
                "m + 10*n + 0*pi | m, n | 21",
                "sum(k=1..3, (u - k)^2) + w where u = 2*v; unused = z | v, w | 4",
                "`rate (1/s)`^2 | rate (1/s) | 1"
            })
    void freeNamesBecomeTheUnknownsInAlphabeticalOrder(String formula, String names, double value) {
        Problem problem = TypedParts.problem(formula);
        int n = problem.sizes().roundDown(1000);
        assertThat(String.join(", ", problem.variableNames(n))).isEqualTo(names);
        assertThat(problem.notes()).containsExactly("The formula's unknowns are " + names + ".");
        double[] x = IntStream.rangeClosed(1, n).asDoubleStream().toArray();
        assertThat(((SplitObjective) problem.objective(n)).value(x)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "X + N | 4",
                "m*x*data*mean*prod*e where m = 1; data = 2; mean = 3; prod = 4; e = 5 | 360",
                "sum(m=1..2, m*x)*T where t = 2 | 18"
            })
    void aFormulaWithoutFreeNamesKeepsItsMeaning(String formula, double value) {
        assertThat(TypedParts.problem(formula).variableNames(1)).isEmpty();
        assertThat(TypedParts.objective(formula, 1).value(new double[] {3})).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sum(i=1..n, x[i]^2 + lamda) where lambda = 1 | unknown name 'lamda'",
                "a*x[1] | unknown name 'a'",
                "sum(i=1..n, (xi - 1)^2) | unknown name 'xi'. Write an index in square brackets",
                "a + sum(i=1..k, x) | unknown name 'k'",
                "sum((y - a*t)^2) | unknown name 'y'. If it is a column, give its table as data",
                "a + exp | exp is a function",
                "(d - e)^2 | list it under unknowns"
            })
    void aTypoStaysAnError(String formula, String cause) {
        assertThatThrownBy(() -> TypedParts.problem(formula))
                .isInstanceOf(ArgumentException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void listedUnknownsKeepTheirOrderAndStarts() {
        String formula = "e + 10*x where c = 4";
        Problem problem = TypedParts.problem(Map.of("formula", formula, "unknowns", inOrder("x", "1D-1", "e", "pi/2")));
        assertThat(problem.variableNames(2)).containsExactly("x", "e");
        assertThat(problem.start(2)).containsExactly(0.1, Math.PI / 2);
        double[] gradient = new double[2];
        problem.objective(2).valueAndGradient(problem.start(2), gradient);
        assertThat(gradient).containsExactly(10, 1);
        assertThat(TypedParts.problem(Map.of("formula", formula, "unknowns", inOrder("e", "pi/2", "x", "1D-1")))
                        .variableNames(2))
                .containsExactly("e", "x");
    }

    @Test
    void listedUnknownsMustAgreeWithTheOtherKeys() {
        Map<String, String> unknowns = inOrder("rate", "1");
        assertThatThrownBy(() -> TypedParts.problem(Map.of("formula", "rate*rte", "unknowns", unknowns)))
                .hasMessageContaining("unknown name 'rte'. Did you mean rate?");
        assertThatThrownBy(() -> TypedParts.problem(Map.of("formula", "rate", "unknowns", unknowns, "n", "2")))
                .hasMessage("n is 2, but the unknowns are rate");
        assertThatThrownBy(() ->
                        TypedParts.problem(Map.of("formula", "rate", "unknowns", unknowns, "start", List.of("5"))))
                .hasMessageStartingWith("start cannot stand beside unknowns");
        assertThatThrownBy(() -> TypedParts.problem(Map.of("formula", "a", "unknowns", inOrder("a", "1/0"))))
                .hasMessage("unknowns.a must start at a finite number, not at 1/0");
    }
}
