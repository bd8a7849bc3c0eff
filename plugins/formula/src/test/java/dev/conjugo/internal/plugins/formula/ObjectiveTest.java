package dev.conjugo.internal.plugins.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.conjugo.api.Problem;
import dev.conjugo.api.SplitObjective;
import dev.conjugo.api.Workers;
import dev.conjugo.internal.expression.TypedProblem;
import dev.conjugo.internal.fixtures.Differences;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObjectiveTest {
    private static double[] numbers(String text) {
        return Stream.of(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-x^2 | -9",
                "2^x^2 | 512",
                "x^-1*6 | 2",
                "2**x | 8",
                "1 - x - 1 | -3",
                "18/x/2 | 3",
                "7/2 + 0*x | 3.5",
                "+x*-2 | -6",
                "2×x² − x·2 ÷ 3 | 16",
                "x⁻¹*3 | 1",
                "cos(π*x) | -1",
                "√(x + 1)*2 | 4",
                "1D1*X + .5 + 1.e0 | 31.5",
                "x^20/x^19 | 3",
                "if(1 < x <= 3, 1, 0) | 1",
                "if(1 < x < 3, 1, 0) | 0",
                "if(x ≥ 4 or not x ≠ 3 and x = 3, 1, 0) | 1",
                "if(x > 2 AND x > 4, 1, 0) | 0",
                "min(5, x, 4) + Max(x, -x) | 6",
                "floor(x/2) + ceil(x/2) + sign(-x) + mod(x, 2) + mod(-x, 2) | 4",
                "abs(1 - x) + ln(exp(x)) | 5",
                "a*x where a = b + 1; b = 2*x | 21",
                "t*T*x where t = 2, T = 5 | 30",
                "sum(i=1..2.9, i*x) | 9",
                "sum(i=0.5..2, x) | 6",
                "x + sum(i=3..2, 1/0) | 3"
            })
    void hasTheExpectedValueAtThree(String formula, double expected) {
        assertThat(TypedParts.problem(formula).sizes()).hasToString("n = 1");
        assertThat(TypedParts.objective(formula, 1).value(new double[] {3})).isCloseTo(expected, within(1e-13));
    }

    @ParameterizedTest
    @CsvSource({
        "sin, 0.479425538604203", "cos, 0.8775825618903728", "tan, 0.5463024898437905", "cot, 1.830487721712452",
        "sec, 1.139493927324549", "csc, 2.085829642933488", "asin, 0.5235987755982989", "acos, 1.0471975511965979",
        "atan, 0.4636476090008061", "sinh, 0.5210953054937474", "cosh, 1.1276259652063807", "tanh, 0.46211715726000974",
        "coth, 2.163953413738653", "sech, 0.886818883970074", "csch, 1.9190347513349437", "asinh, 0.48121182505960347",
        "atanh, 0.5493061443340548", "exp, 1.6487212707001282", "expm1, 0.6487212707001282", "log, -0.6931471805599453",
        "log10, -0.3010299956639812", "log1p, 0.4054651081081644", "sqrt, 0.7071067811865476"
    })
    void eachFunctionHasItsValueFoldedOrNotAndItsDerivative(String function, double atHalf) {
        double[] half = {0.5};
        assertThat(TypedParts.objective(function + "(x)", 1).value(half)).isCloseTo(atHalf, within(1e-15));
        assertThat(TypedParts.objective(function + "(0.5) + 0*x", 1).value(half))
                .isCloseTo(atHalf, within(1e-15));
        Differences.assertMatch(TypedParts.objective(function + "(x)", 1), half, function);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "if(x[1] > 0, sqrt(x[1]), x[1]^2) + x[2] | -2 0 | 4 | -4 1",
                "max(1, sqrt(x[1])) + min(x[1], x[2]) | 0 -1 | 0 | 0 1",
                "abs(x[1]) + x[2]^0 + x[2]^1 | 0 0 | 1 | 0 1",
                "x[1]^x[2] | 0 2 | 0 | 0 0",
                "sum(i=1..n, x[1]^(i - 1)) | 0 5 7 | 1 | 1 0 0",
                "acosh(x[1]) + atan2(x[2], x[3]) | 1.25 0 2 | 0.6931471805599453 | 1.3333333333333333 0.5 0",
                "x[1] + sum(i=2..n, log(x[1] - 5)*x[2]*x[i]) | 1 | 1 | 1",
                "sum(i=1..n, if(i > 1, x[i-1], 0)*x[i]) | 1 2 3 | 8 | 2 4 2",
                "sum(i=1..n, if(i == n or x[i+1] > 2, x[i], 0)) | 1 2 3 | 5 | 0 1 1",
                "sum(i=1..n, x[mod(i, n) + 1]*x[i]) | 1 2 3 | 11 | 5 4 3",
                "sum(i=1..n-1, r^2) where r = x[i+1] - x[i] | 1 2 4 | 5 | -2 -2 4",
                "sum(i=1..n, sum(j=i..n, x[j])^2) | 1 2 3 | 70 | 12 22 28",
                "sum(i=1..n, sum(j=1..i-1, log(x[j]))) | 1 1 -1 | 0 | 2 1 0",
                "sum(i=2..n/2 - 1, x[2*i]*x[2*i-1] + x[2*i-3]) + x[4] | 1 2 3 4 5 6 7 | 17 | 1 0 4 4 0 0 0",
                "sum(i=1..n/2, x[2*i]^2) | 1 2 3 4 | 20 | 0 4 0 8",
                "sum(i=1..n/2, x[2*i]*x[i+i]*x[2*i-1]) | 1 2 | 4 | 4 4",
                "sum(i=1..n/2, x[i]*x[2*i]) | 1 2 3 4 | 10 | 2 5 0 2",
                "sum(i=3..n, x[i]) + floor(x[1]) | 1 2 | 1 | 0 0",
                "sum(i=1..n, sum(i=1..2, x[i])) + x₃ | 1 2 3 | 12 | 3 3 1"
            })
    void theGradientIsExactWhereBranchesAndLoopsGoUnused(String formula, String point, double f, String expected) {
        double[] x = numbers(point);
        double[] gradient = new double[x.length];
        SplitObjective objective = TypedParts.objective(formula, x.length);
        for (int call = 0; call < 2; call++) {
            Arrays.fill(gradient, Double.NaN);
            assertThat(objective.valueAndGradient(x, gradient)).isCloseTo(f, within(1e-14));
            assertThat(gradient).containsExactly(numbers(expected), within(1e-14));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"x[1] + x[4] | n = 4", "sum(i=1..3, x[2*i])/n | n = 6", "x[n] | n ≥ 1", "sum(i=1..n, x[1]) | n ≥ 1"
            })
    void sizesFollowFromTheIndices(String formula, String sizes) {
        assertThat(TypedParts.problem(formula).sizes()).hasToString(sizes);
    }

    @Test
    void startsAndSizesCanBeStated() {
        Problem problem = TypedParts.problem(
                Map.of("formula", "a*x[n]", "where", Map.of("a", "10"), "n", "2k", "start", List.of("a*i/n", "-1")));
        assertThat(problem.sizes()).hasToString("n a multiple of 2");
        assertThat(problem.start(4)).containsExactly(2.5, -1, 7.5, -1);
        assertThat(TypedParts.problem("x[2]").start(2)).containsExactly(0, 0);
    }

    @Test
    void oneClassServesEverySizeAndEveryRun() {
        String formula = "sum(i=1..n, sum(j=1..i, x[j])^2)";
        assertThat(TypedParts.objective(formula, 3))
                .isNotSameAs(TypedParts.objective(formula, 3))
                .hasSameClassAs(TypedParts.objective(formula, 1_000_000));
    }

    /** {@link FormulaSweepsIT} tries many more. */
    @Property(seed = "1", tries = 100)
    void randomFormulasMatchAPlainInterpreterAndDifferences(@ForAll long seed) {
        RandomFormula formula = new RandomFormula(seed);
        SplitObjective objective = TypedParts.objective(formula.text, formula.x.length);
        double[] together = new double[formula.x.length];
        double[] alone = new double[formula.x.length];
        double f = objective.valueAndGradient(formula.x, together);
        objective.gradient(formula.x, alone);
        assertThat(f).as(formula.text).isCloseTo(formula.value(), within(1e-10 * (1 + Math.abs(f))));
        assertThat(objective.value(formula.x)).as(formula.text).isEqualTo(f);
        assertThat(alone).as(formula.text).containsExactly(together, within(0.0));
        Differences.assertMatch(objective, formula.x, formula.text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sum(i=1..n, i/10*(exp(x[i]) - x[i]))",
                "(x[1] - 1)^2 - 3*sum(i=2..n-900, i*(2*x[i] - x[i-1]*x[i+900])^2) + sum(i=1..n/2, (x[2*i] - x[2*i-1]^2)^2)",
                "sum(i=1..n, x[i]^2)^2/n + sum(i=1..n-1, x[n+1-i]*x[n-i]) + sum(i=1..n, (x[i] - x[1])^2) + sum(i=n..2, x[i])"
            })
    void aLargeObjectiveIsTheSameInAnyOrderOfItsBlocks(String formula) {
        int n = 100_006;
        Problem problem = new TypedProblem(new TypedProblem.Definition(formula, Map.of(), List.of("0"), "", ""));
        double[] x = new Random(1).doubles(n, -1, 1).toArray();
        double[][] gradients = new double[3][n];
        Workers forwards = (count, task) -> IntStream.range(0, count).forEach(task);
        Workers backwards = (count, task) ->
                IntStream.range(0, count).map(i -> count - 1 - i).forEach(task);
        double whole = problem.objective(n).valueAndGradient(x, gradients[0]);
        double f = problem.objective(n, forwards).valueAndGradient(x, gradients[1]);
        assertThat(problem.objective(n, backwards).valueAndGradient(x, gradients[2]))
                .isEqualTo(f)
                .isCloseTo(whole, withinPercentage(1e-9));
        assertThat(((SplitObjective) problem.objective(n, backwards)).value(x)).isEqualTo(f);
        assertThat(Arrays.mismatch(gradients[1], gradients[2])).isEqualTo(-1);
        assertThat(IntStream.range(0, n)
                        .filter(i -> !(Math.abs(gradients[1][i] - gradients[0][i]) <= 1e-8))
                        .findFirst())
                .as("an entry that differs from the unblocked gradient")
                .isEmpty();
    }
}
