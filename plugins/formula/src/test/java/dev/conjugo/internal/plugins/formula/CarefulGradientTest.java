package dev.conjugo.internal.plugins.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.conjugo.api.Objective;
import dev.conjugo.api.Problem;
import dev.conjugo.api.SplitObjective;
import dev.conjugo.api.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Gradients at points where the plain chain rule meets 0·∞. */
class CarefulGradientTest {
    private static final Workers THREADS =
            (count, task) -> IntStream.range(0, count).parallel().forEach(task);
    private static final Workers ONE_THREAD =
            (count, task) -> IntStream.range(0, count).forEach(task);

    /** Each is constant near any point, through a zero of t or an overflow, whatever smooth u stands in it. */
    private static final List<String> FLAT_FORMS = List.of(
            "sum(t=0..0, sqrt(t*(2 + sin(u))))",
            "sum(t=0..0, (t/(2 + cos(u)))^(0.5 + sin(u)/4))",
            "sum(t=0..0, 1/(1 + ((2 + sin(u))/t)^(2 + cos(u))))",
            "sum(t=0..0, exp((2 + sin(u))*log(t)))",
            "sum(t=0..0, asin(1 - t*u))",
            "1/(1 + exp(800 + sin(u)))",
            "exp(-exp(900 + cos(u)))",
            "atan(cosh(800 + sin(u)))",
            "sqrt(exp(sin(u) - 800))");

    private static double[] numbers(String text) {
        return Stream.of(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    }

    private static double[] gradient(Objective objective, double[] x) {
        double[] together = new double[x.length];
        double[] alone = new double[x.length];
        assertThat(objective.valueAndGradient(x, together)).isFinite().isEqualTo(((SplitObjective) objective).value(x));
        ((SplitObjective) objective).gradient(x, alone);
        assertThat(Arrays.mismatch(together, alone)).isEqualTo(-1);
        return together;
    }

    private static double[] gradient(String formula, double[] x) {
        return gradient(TypedParts.objective(formula, x.length), x);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (x - 800)^2 + 1/(1 + exp(x)) | 750 | -100
            x + exp(-exp(x)) | 800 | 1
            x[1] + (1 + exp(x[1]))^(-1/x[2]) | 800 0.5 | 1 0
            x*atan(exp(x)) | 800 | 1.5707963267948966
            x*tanh(exp(x)) + x*erf(sinh(x)) + x*sigmoid(cosh(x)) | 800 | 3
            x + x/cosh(x)^2 + 1/expm1(x) | 800 | 1
            x + 1/(exp(x) + exp(x)) | 709.5 | 1
            x + sqrt(exp(-x)^2) | 500 | 1
            x[2] + exp(x[2])/sum(i=1..n, exp(x[i])) | 800 1 | 0 1
            sum(t=0..1, sqrt(2*x*t)) | 2 | 0.5
            sum(t=0..1, sqrt(x[1]*t*x[2])) | 1 4 | 1 0.25
            sum(t=0..1, t*sqrt(x + t)) | 0 | 0.5
            sum(t=0..1, (t/x[2])^x[1]) | 0.5 1 | 0 -0.5
            sum(t=0..1, x[1]/(1 + x[2]/t)) | 4 1 | 0.5 -1
            sum(t=0..1, 1/(1 + exp(x[1]*(log(t) - x[2])))) | 2 0 | 0 0.5
            sum(t=0..0, sqrt(x[1]*sum(j=1..n, t*x[j]))) + x[2] | 1 2 | 0 1
            sum(i=1..n, sqrt(sum(j=1..i, (j - 1)*x[j]))) | 5 4 | 0 0.25
            sum(t=0..0, sqrt(prod(j=1..n, t*x[j]))) + x[2] | 1 2 | 0 1
            sum(t=0..0, atan2(x*t, t) + acosh(1 + t*x) + hypot(t*x, t)^0.5) + x | 1 | 1
            sum(i=1..n, sum(j=1..n, sqrt((x[i] - x[j])^2))) | 1 3 | -2 2
            x + sqrt(1 - tanh(x)^2) + acos(sigmoid(x)) | 800 | 1
            sum(t=1..1, sqrt(1 - t^x)) + x | 3 | 1
            x*sqrt(x) + 2*x | 0 | 2
            sqrt(x^4) + 2*x | 0 | 2
            exp(-1/x^2) + 2*x | 0 | 2
            sqrt(x[1]^2 + x[2]^2)^3 + x[2] | 0 0 | 0 1
            sqrt(sum(i=1..n, x[i]^2))^3 + x[n] | 0 0 | 0 1
            1/x^2 | 1e-80 | -2e240
            log(exp(-x)) | 712 | -1
            sum(i=1..n, log(exp(-x[i]) + exp(-2*x[i])) + x[i]*1e-3) | 712 0 | -0.999 -1.499
            """)
    void aSmoothFunctionHasItsSlope(String formula, String point, String slopes) {
        double[] expected = numbers(slopes);
        double[] actual = gradient(formula, numbers(point));
        for (int i = 0; i < expected.length; i++) {
            assertThat(actual[i]).isCloseTo(expected[i], within(1e-12 * Math.abs(expected[i])));
        }
    }

    /** The slope is infinite or undefined, or it is a limit that the chain rule cannot find. It is never 0. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sqrt(x) | 0
            x^0.3 | 0
            -sqrt(x^2) | 0
            sqrt(abs(x)) | 0
            sqrt(x)^2 | 0
            sqrt(x)*sqrt(x) | 0
            cos(sqrt(x)) | 0
            (x^3)^(1/3) | 0
            1/(1 + 2/x) | 0
            exp(log(x)) | 0
            1/log(x) | 0
            atan(1/x) | 0
            acos(x)^2 | 1
            (-2)^x | 2
            x*0^x | 0
            x^(2/x) | 0
            sum(t=0..0, tanh(log(t)/x)) | 0
            atan2(x[1], x[2]) | 0 0
            sqrt(sum(i=1..n, x[i]^2)) | 0 0
            sum(t=0..1, t*sqrt(x[1])^2) + 1/(1 + exp(800 + x[1])) | 0
            exp(sum(i=1..n, sqrt(x[i])^2)) | 0 1
            1/x | 1e-200
            """)
    void aSingularSlopeIsNeverMadeFinite(String formula, String point) {
        assertThat(Double.isFinite(gradient(formula, numbers(point))[0])).isFalse();
    }

    @Test
    void aWeibullFitIgnoresItsTermAtZero() {
        String term = "(exp(-(t/x[2])^x[1]) - exp(-(t/2)^0.7))^2)";
        for (double[] x : new double[][] {{1, 1}, {0.7, 1}, {0.3, 5}, {2, 2}}) {
            assertThat(gradient("sum(t=0..5, " + term, x))
                    .containsExactly(gradient("sum(t=1..5, " + term, x), within(1e-15));
        }
    }

    private static Problem fit(String formula, int firstRow) {
        List<Double> doses =
                IntStream.range(firstRow, 20_000).mapToObj(row -> row / 5000.0).toList();
        return TypedParts.problem(Map.of("formula", "f(a, b) = " + formula, "data", Map.of("t", doses)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sum((1 - exp(-(t/b)^a) - t/4)^2)
            log(sum((1/(1 + (b/t)^a) - t/4)^2)) + a*b
            sqrt(sum(sqrt(a*t*b))*sum(t^a))
            """)
    void aRowOfZerosChangesNothingOnAnyThreads(String formula) {
        double[] x = {0.6, 1.5};
        double[] expected = gradient(fit(formula, 1).objective(2), x);
        double[] actual = gradient(fit(formula, 0).objective(2, THREADS), x);
        assertThat(actual).containsExactly(expected, within(1e-11 * Math.abs(expected[0])));
        assertThat(actual).containsExactly(gradient(fit(formula, 0).objective(2, ONE_THREAD), x));
    }

    @Test
    void aLargeObjectiveIsRepairedInBlocksAndItsOtherEntriesKeepTheirBits() {
        int n = 100_001;
        Problem problem = TypedParts.problem("3*sum(i=1..n, x[i]^2/7 + 1/(1 + exp(x[i])))");
        double[] x = new SplittableRandom(1).doubles(n, -3, 3).toArray();
        double[] expected = gradient(problem.objective(n, THREADS), x);
        x[54_321] = 700 * 7;
        double[] actual = gradient(problem.objective(n, THREADS), x);
        assertThat(actual[54_321]).isCloseTo(4200, within(1e-11));
        actual[54_321] = expected[54_321];
        assertThat(Arrays.mismatch(actual, expected)).isEqualTo(-1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s", "x[1] - 3*(%s)/7"})
    void aFitWrittenOutTermByTermIsRepairedInParts(String around) {
        List<String> terms = IntStream.range(0, 150)
                .mapToObj(t -> (t % 3 == 0 ? "+" : "-") + "(exp(-(" + t + "/x[2])^x[1]) - 0." + t + ")^2")
                .toList();
        double[] x = {0.7, 90};
        assertThat(gradient(around.replace("%s", String.join("", terms)), x))
                .containsExactly(
                        gradient(around.replace("%s", String.join("", terms.subList(1, 150))), x), within(1e-12));
    }

    /** {@link FormulaSweepsIT} tries many more. */
    @Property(seed = "1", tries = 40)
    void aFlatPartLeavesARandomFormulaItsGradient(@ForAll long seed) {
        RandomFormula formula = new RandomFormula(seed);
        String flat = FLAT_FORMS.get(Math.floorMod(seed, FLAT_FORMS.size()));
        // Every entry of x reaches the flat part, and the whole formula stands both beside it and within it.
        String text = "atan(w + FLAT) + w where u = w + sum(j=1..n, x[j]); w = " + formula.text;
        double level = TypedParts.objective(flat + " where u = x", 1).value(new double[1]);
        double[] expected = gradient(text.replace("FLAT", Double.toString(level)), formula.x);
        double size = Arrays.stream(expected).map(Math::abs).sum();
        assertThat(gradient(text.replace("FLAT", flat), formula.x))
                .as("%s in %s", flat, text)
                .containsExactly(expected, within(1e-12 * (1 + size)));
    }
}
