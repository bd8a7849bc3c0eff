package dev.conjugo.internal.plugins.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.conjugo.api.ArgumentException;
import dev.conjugo.api.Problem;
import dev.conjugo.api.SplitObjective;
import dev.conjugo.api.Workers;
import dev.conjugo.internal.fixtures.Differences;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataFormulaTest {
    @TempDir
    Path folder;

    /** Three rows. The first column holds 1, 2, 4, the second 3, 5, 10, the third text, and the fourth 1, 0, -1. */
    private static Map<String, List<?>> table(String headings) {
        List<List<?>> cells = List.of(List.of(1, 2, 4), List.of(3, 5, 10), List.of("p", "q", "r"), List.of(1, 0, -1));
        Map<String, List<?>> columns = new LinkedHashMap<>();
        for (String heading : headings.split(",", -1)) {
            columns.put(heading, cells.get(columns.size()));
        }
        return columns;
    }

    /** @param unknowns names that start at 2, 3 and so on. Without any, x starts there */
    private static Problem problem(String formula, Object data, @Nullable String unknowns) {
        Map<String, Object> arguments = new HashMap<>(Map.of("formula", formula, "data", data));
        if (unknowns == null) {
            arguments.put("start", List.of("i + 1"));
        } else {
            Map<String, String> starts = new LinkedHashMap<>();
            for (String name : unknowns.split(",", -1)) {
                starts.put(name, Integer.toString(starts.size() + 2));
            }
            arguments.put("unknowns", starts);
        }
        return TypedParts.problem(arguments);
    }

    private static double valueAtStart(Problem problem) {
        int n = problem.sizes().roundDown(2);
        problem.checkSize(n);
        return ((SplitObjective) problem.objective(n)).value(problem.start(n));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,y | a,b | sum((y - a*x - b)^2) | 9",
                "x,y | b,a | sum((y - a*x - b)^2) | 29",
                "x,y | a,b | sum(i=1..m, (y[i] - a*x[i] - b)^2)/m | 3",
                "x,y | a | mean((y - a)^2)*3 | 74",
                "x,y | a | a*sum((y - mean(y))^2) | 52",
                "x,y | a | sum((r - mean(r))^2)*3 where r = y - a*x | 2",
                "x,y | a | log(sum(exp(a*x - 2*x))/3) + sum(a) | 6",
                "x,y | a | mean(i=2..m, a*y[i]) | 15",
                "x,y | a | prod(a*x) + prod(i=2..m, y[i] - a) | 88",
                "x,y | a | sum(prod(j=1..2, a + data[i, j])) | 115",
                "x,y | a | sum(x*prod(y - a)) | 168",
                "x,y | a | norm(y - a*x)^2 + norm(x - a - 1)^2 | 12",
                "x,y | a | sum(if(i > 1, a*(y - y[i-1]), 0)) | 14",
                "x,y | a | sum(i=1..m, y[i]*sum(j=i..m, a*x[j])) | 182",
                "x,y | a | if(a > 0, sum(a*x), sum(sqrt(-a*x))) | 14",
                "x,y | a | sqrt(sum(if(a*x > 99, 1, 0))) + sum(a*floor(x*a/3)) | 6",
                "x,y | a | sum(j=1..2, sum(a*data[i, j])^2) | 1492",
                "x,y | m,n | sum((y - m*x - n)^2) | 9",
                "X,Y | a | sum(a*x*y) | 106",
                "t,T | a | sum(a*(T - t)) | 22",
                "a,y | A | sum(A*a) | 14",
                "α,Dose (mg) | β | sum(β*α*`Dose (mg)`) | 106",
                "m,n | a | sum(a*m*n)/m*3 | 106",
                "m,i | a | sum(i=1..m, a*m[i]*i[i]) | 106",
                "i,y | a | sum(a*i*y[i]) | 106",
                "exp,mean | a | sum(exp*mean*a*exp(0)) | 106",
                "e,pi | a | sum(a*e^2*pi) | 366",
                "data,y | a | sum(a*data*data[i, 2]) | 106",
                "t,y | a | sum(a*t*y*m) where t = 2; m = 5 | 360",
                "t,y,who,u | | sum((y - x[1]*t - x[2])^2) | 9",
                "t,y,who,u | | sum(sum(j=1..n, data[i, j]*x[j])*u) | -27",
                "t,y,who,u | | sum(sum(j=1..2, data[i, 3*j - 2]*x[j])^2) + norm(x)^2 | 79",
                "t,y,who,u | | sum(t*x[n]*mean(x)) + sum(x^2) | 65.5",
                "x,y | | sum(y*sum(j=1..n, data[i, j]*x[j])) | 508",
                "t,y | | sum(i=1..m, (x[i] - y[i])^2) | 41",
                "t,y | | sum((y - x)^2) | 74"
            })
    void aFormulaReadsItsData(String headings, @Nullable String unknowns, String formula, double value) {
        Problem problem = problem(formula, table(headings), unknowns);
        assertThat(valueAtStart(problem)).isCloseTo(value, within(1e-12));
        int n = problem.sizes().roundDown(2);
        double[] x = Arrays.stream(problem.start(n)).map(entry -> entry + 0.1).toArray();
        SplitObjective objective = (SplitObjective) problem.objective(n);
        assertThat(objective.valueAndGradient(x, new double[n])).isEqualTo(objective.value(x));
        Differences.assertMatch(objective, x, formula);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time,y | a | sum(y - a*tmie) | unknown name 'tmie'. Did you mean time? The columns are time, y,",
                "time,y | | sum(y - a*time - b) | as in unknowns: {a: 1, b: 1}",
                "time,y | a | sum(i=1..m, a*tim[i]) | unknown name 'tim'. Did you mean time?",
                "Dose (mg),y | a | sum(y - a*dose) | Did you mean `Dose (mg)`?",
                "x,y | a | sum(i=1..n, a*y[i]) | unknown name 'n'. The number of rows is m",
                "t,y | | sum(i=1..n, x[1]*y[i]) | the rows run to m, and not to n",
                "x,y | a,b | sum(a*y) | unknowns.b does not occur in the formula",
                "x,y | x | sum(x*y) | unknowns.x is also a column of the data",
                "x,y | a | sum(a*y) where a = 1 | 'a' has a meaning already",
                "x,y | m | sum(i=1..m, m*y[i]) | 'm' is an unknown, so it cannot be in an index or a bound",
                "x,y | a | a*y | y is a column. Write y[i]",
                "m,y | a | sum(i=1..m, a*m) | m is a column. Write m[i]",
                "x,y | a | sum(a*y[x]) | x is a column, so it cannot be in an index",
                "x,y | a | sum(a[i]*y) | the unknown 'a' is one number",
                "x,y | a | sum(a*y[i+1]) | the index is 4 when i = 3, which is outside the rows 1..3",
                "x,y | a | sum(a*data[i, 3]) | which is outside the columns 1..2",
                "x,y | a | sum(a*data[i]) | data takes a row and a column",
                "x,y | a | norm(a) | norm needs a vector",
                "t | | sum(sum(j=1..n, x[j]*data[i, j])) | n = 2, which is outside the columns 1..1. Set n",
                "ab,AB | a | sum(a*Ab) | 'Ab' may be the column 'ab' or 'AB'",
                "x,y | | sum((y - x[1]*x)^2) | x is both a column and the vector of unknowns",
                "x,y | | sum(i=1..m, (y[i] - x[1]*x[i])^2) | x is both a column and the vector of unknowns",
                "x,y | | sum(x*y) | must depend on its unknowns",
                "t.s,c.mM | a | sum(c.mM - a*t.s) | Write such a name in backquotes, as `c.mM`",
                "x,X.1 | a | sum(a*X.1) | as `X.1`",
                "time..s.,y | a | sum(y - a*time..s.) | as `time..s.`",
                "x,y | a | sum(i=1..n.obs, a*y[i]) | as `n.obs`",
                "x,y,g | a,b | sum(y - ifelse(g==\"A\", a, b)) | column 19: a formula has no text. Recode a column of text",
                "x,y,g | a,b | sum(y - if(g == 'A', a, b)) | column 17: a formula has no text",
                "x,y | a | sum(a*“y”) | A heading goes in backquotes",
                "x,y | a | \"sum(a*y)\" | leave out the quotation marks",
                "x,y | | sum((y - p[1]*exp(-p[2]*x))^2) | give each a name, such as p1 and p2",
                "x,y | p | sum(y - p[1]*x) | as in --start p1=1,p2=1",
                "x,y | a | sum(y/max(y) - a) | There is no maximum over a column",
                "x,y | a | a*np.min(y) | There is no minimum over a column",
                "x,y | a | sum(y/sd(y) - a) | Write norm(y - mean(y))/sqrt(m - 1)",
                "x,y,who | a | sum(a*who) | data.who must hold a number in row 1, not 'p'"
            })
    void aMistakeIsNamed(String headings, @Nullable String unknowns, String formula, String cause) {
        assertThatThrownBy(() -> valueAtStart(problem(formula, table(headings), unknowns)))
                .isInstanceOf(ArgumentException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sum(u*sum(j=1..n, data[i, j]*x[j])) | 3",
                "sum(t*sum(j=1..n, data[i, j+1]*x[j])) | 3",
                "sum(data[i, 3]*(x[n] + sum(j=1..n-1, data[i, j]*x[j]))) | 3",
                "sum(sum(j=1..n, data[i, j]*x[j])) | 4",
                "sum(t*sum(j=1..n, data[i, j]*x[j])) | 0",
                "sum(t*sum(j=1..n, x[j])) | 0"
            })
    void theTableSuggestsTheSize(String formula, int n) {
        assertThat(problem(formula, table("t,y,who,u"), null).defaultSize().orElse(0))
                .isEqualTo(n);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sum((log(y) - a*log(u + 1))^2) | data has u = -1.0 in row 3, so log(…) is -Infinity, and f is not finite",
                "mean(abs(y - a*log(u))) | u = 0.0 in row 2, so log(…) is -Infinity",
                "sum(exp(a*log(u))) | u = -1.0 in row 3, so log(…) is NaN",
                "sum(y - a*t/u) | u = 0.0 in row 2, so a divisor is 0",
                "sum(a - y/u) | y = 5.0 in row 2 and u = 0.0 in row 2, so a quotient is Infinity",
                "sum(i=1..m-1, a*sqrt(u[i+1])) | u = -1.0 in row 3, so sqrt(…) is NaN",
                "sum(a*if(u < 0, 0, log(u))) | u = 0.0 in row 2",
                "sum(a*(y - mean(sqrt(u)))) | u = -1.0 in row 3"
            })
    void aRowThatNoStartCanMendIsNamed(String formula, String cause) {
        assertThatThrownBy(() -> valueAtStart(problem(formula, table("t,y,who,u"), "a")))
                .isInstanceOf(ArgumentException.class)
                .hasMessageContaining(cause);
    }

    /** Each is NaN at the start, a = 2, through no fault of the data, and finite at a = 4. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "sum(if(u > 0, a*log(u), 0))",
                "sum(a*if(u > 0, log(u), 0))",
                "sum(a*exp(log(u + 1)))",
                "sum(exp(a*log(u + 1)))",
                "sum(1/(1 + a/abs(u)))",
                "sum(max(a, log(u + 1)))",
                "sum(i=1..1, a*log(u[i])) + sum(i=3..2, a*log(u[i]))",
                "if(a > 3, 0, sum(a*log(u)))",
                "sum(log(a + u - 2.5))"
            })
    void aRowThatIsGuardedOrSurvivedIsNotBlamed(String part) {
        Problem problem = problem(part + " + sqrt(a - 3) + sum(a*log(t))", table("t,y,who,u"), "a");
        assertThat(valueAtStart(problem)).isNaN();
        assertThat(((SplitObjective) problem.objective(1)).value(new double[] {4}))
                .isFinite();
    }

    @Test
    void everyTermAlongAWideRowCounts() {
        Map<String, List<Integer>> columns = new LinkedHashMap<>();
        IntStream.rangeClosed(1, 7).forEach(j -> columns.put("c" + j, List.of(1 << j)));
        SplitObjective objective = (SplitObjective)
                problem("sum(sum(j=1..n, data[i, j]*x[j]))", columns, null).objective(7);
        double[] x = {1, 1, 1, 1, 1, 1, 1};
        double[] gradient = new double[7];
        assertThat(objective.value(x)).isEqualTo(254);
        assertThat(objective.valueAndGradient(x, gradient)).isEqualTo(254);
        assertThat(gradient).containsExactly(2, 4, 8, 16, 32, 64, 128);
    }

    @Test
    void columnsInPlaceMustBeEquallyLong() {
        Map<String, List<?>> columns = table("x,y");
        columns.put("z", List.of(1, 2));
        assertThatThrownBy(() -> problem("sum(a*x)", columns, "a")).hasMessage("data.z has 2 cells, but x has 3");
    }

    @Test
    void anEditedFileIsReadAgainEvenIfItsSizeAndTimeAreTheSame() throws IOException {
        Path file = Files.writeString(folder.resolve("d.csv"), "y\n1\n2\n");
        FileTime time = Files.getLastModifiedTime(file);
        Problem first = problem("sum(a*y)", file, "a");
        assertThat(valueAtStart(first)).isEqualTo(6);
        assertThat(problem("sum(a*y)", file, "a")).isSameAs(first);
        Files.setLastModifiedTime(Files.writeString(file, "y\n1\n7\n"), time);
        assertThat(valueAtStart(problem("sum(a*y)", file, "a"))).isEqualTo(16);
    }

    @Test
    void aBadCellIsNamedByFileLineAndColumn() throws IOException {
        Path file = Files.writeString(folder.resolve("d.csv"), "x,y\n1,2\n3,\n");
        assertThat(valueAtStart(problem("sum(a*x)", file, "a"))).isEqualTo(8);
        assertThatThrownBy(() -> valueAtStart(problem("sum(a*y)", file, "a")))
                .isInstanceOf(ArgumentException.class)
                .hasMessage("data in " + file + ":3: the cell in column 2, 'y', must be a number, not an empty cell");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sum((y - x[1]*exp(x[2]*t))^2)",
                "log(sum((r - mean(r))^2)) + norm(x) where r = y*x[1] - sin(x[2]*t)",
                "mean(log1p(exp(sum(j=1..n, data[i, j]*x[j]))))",
                "sum(i=1..m, y[i]*log(sum(j=i..m, exp(x[1]*t[j] + x[2]))))"
            })
    void threadsChangeNoBit(String formula) {
        Random random = new Random(1);
        Map<String, List<Double>> columns = new LinkedHashMap<>();
        List.of("t", "y")
                .forEach(
                        name -> columns.put(name, random.doubles(20_001).boxed().toList()));
        Problem problem = problem(formula, columns, null);
        double[] x = {0.3, -0.7};
        double[] alone = new double[2];
        double f = problem.objective(2).valueAndGradient(x, alone);
        Workers threads = (count, task) ->
                IntStream.range(0, count).map(i -> count - 1 - i).parallel().forEach(task);
        SplitObjective shared = (SplitObjective) problem.objective(2, threads);
        double[] gradient = new double[2];
        assertThat(shared.valueAndGradient(x, gradient)).isEqualTo(f);
        assertThat(gradient).containsExactly(alone);
        assertThat(shared.value(x)).isEqualTo(f);
        Differences.assertMatch(shared, x, formula);
    }

    /** Data makes the compiler take every sum apart, which must not change a formula's meaning. */
    @Property(seed = "1", tries = 50)
    void aRandomFormulaIsTheSameBesideData(@ForAll long seed) {
        RandomFormula formula = new RandomFormula(seed);
        int n = formula.x.length;
        Problem problem = problem("sum(weight*(" + formula.text + "))", Map.of("weight", List.of(0.25, 0.75)), null);
        double[] expected = new double[n];
        double f = TypedParts.objective(formula.text, n).valueAndGradient(formula.x, expected);
        double[] gradient = new double[n];
        SplitObjective objective = (SplitObjective) problem.objective(n);
        double tolerance = 1e-10
                * (1 + Math.abs(f) + Arrays.stream(expected).map(Math::abs).sum());
        assertThat(objective.valueAndGradient(formula.x, gradient))
                .as(formula.text)
                .isCloseTo(f, within(tolerance))
                .isEqualTo(objective.value(formula.x));
        assertThat(gradient).as(formula.text).containsExactly(expected, within(tolerance));
    }

    /** One running total would be off by about 1e-11 of the sum. */
    @Test
    void aMillionRowsAreSharedAmongThreadsAndAddUpAccurately() {
        int rows = 1_000_000;
        Problem problem = problem("sum(a*y)", Map.of("y", Collections.nCopies(rows, 0.1)), "a");
        int[] tasks = {0};
        double[] gradient = new double[1];
        double f = problem.objective(1, (count, task) -> {
                    tasks[0] = count;
                    IntStream.range(0, count).forEach(task);
                })
                .valueAndGradient(new double[] {1}, gradient);
        double exact = BigDecimal.valueOf(rows, 1).doubleValue();
        assertThat(f).isCloseTo(exact, within(1e-14 * exact));
        assertThat(gradient[0]).isCloseTo(exact, within(1e-14 * exact));
        assertThat(tasks[0]).isGreaterThan(8);
    }

    @Test
    void anUnknownForEachOfManyRowsIsSharedAmongThreadsToo() {
        int rows = 100_000;
        Problem problem = problem(
                "sum((x[i] - y)^2)",
                Map.of("y", IntStream.range(0, rows).boxed().toList()),
                null);
        double[] gradient = new double[rows];
        Workers inOrder = (count, task) -> IntStream.range(0, count).forEach(task);
        assertThat(problem.objective(rows, inOrder).valueAndGradient(problem.start(rows), gradient))
                .isEqualTo(4.0 * rows);
        assertThat(Arrays.stream(gradient).distinct()).containsExactly(4.0);
    }
}
