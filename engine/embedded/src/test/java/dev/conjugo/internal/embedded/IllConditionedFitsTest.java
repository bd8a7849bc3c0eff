package dev.conjugo.internal.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.conjugo.Conjugo;
import dev.conjugo.Result;
import dev.conjugo.api.Objective;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fits as people first type them: against years and clock times, on raw columns, and with unknowns to spare. */
class IllConditionedFitsTest {
    /** Gives the prediction for a row, and writes its gradient. */
    private interface Model {
        double predict(double[] x, int row, double[] gradient);
    }

    private static Objective leastSquares(int rows, IntToDoubleFunction observed, Model model) {
        return Functions.split((x, g) -> {
            Arrays.fill(g, 0);
            double[] slopes = new double[x.length];
            double f = 0;
            for (int row = 0; row < rows; row++) {
                double residual = model.predict(x, row, slopes) - observed.applyAsDouble(row);
                f += residual * residual;
                Arrays.setAll(g, i -> g[i] + 2 * residual * slopes[i]);
            }
            return f;
        });
    }

    private static Result convergedWithoutWarning(Objective objective, double... start) {
        Result result = Conjugo.minimize(objective, start);
        assertThat(result.converged()).as(result.toString()).isTrue();
        assertThat(result.message()).doesNotContain("Warning");
        return result;
    }

    @ParameterizedTest
    @CsvSource({"3e6, 0.04", "1, 0.01", "1, 0"})
    void growthAgainstTheYearFromAnAmplitudeThatIsThirtyOrdersOff(double amplitude, double rate) {
        IntToDoubleFunction observed = row -> 3e6 * Math.exp(0.04 * row) * (1 + 0.01 * Math.sin(7 * row));
        double[] centred =
                convergedWithoutWarning(growth(observed, 0), 1e6, 0.02).x();
        double[] raw =
                convergedWithoutWarning(growth(observed, 1990), amplitude, rate).x();
        assertThat(raw[1]).isCloseTo(centred[1], withinPercentage(1e-4));
        assertThat(raw[0] * Math.exp(1990 * raw[1])).isCloseTo(centred[0], withinPercentage(1e-4));
    }

    private static Objective growth(IntToDoubleFunction observed, int firstYear) {
        return leastSquares(30, observed, (x, row, slopes) -> {
            slopes[0] = Math.exp(x[1] * (firstYear + row));
            slopes[1] = x[0] * (firstYear + row) * slopes[0];
            return x[0] * slopes[0];
        });
    }

    @Test
    void aLineAgainstUnixTime() {
        // The wobble is even about the middle row, so it leaves the slope at 0.01.
        Objective line = leastSquares(61, row -> 20 + 0.01 * 60 * row + 0.1 * Math.cos(row - 30), (x, row, slopes) -> {
            slopes[0] = 1;
            slopes[1] = 1.7e9 + 60 * row;
            return x[0] + x[1] * slopes[1];
        });
        assertThat(convergedWithoutWarning(line, 0, 0).x()[1]).isCloseTo(0.01, withinPercentage(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"5, 1, 1", "2, 3, 0.1", "1e-3, 1e4, 0.5"})
    void aProductOfTwoAmplitudesIsNamedFromAnyStart(double a, double b, double rate) {
        Objective decay =
                leastSquares(12, row -> 10 * Math.exp(-0.5 * row) + 0.05 * Math.sin(5 * row), (x, row, slopes) -> {
                    double term = Math.exp(-x[2] * row);
                    slopes[0] = x[1] * term;
                    slopes[1] = x[0] * term;
                    slopes[2] = -row * x[0] * x[1] * term;
                    return x[0] * x[1] * term;
                });
        assertThat(Conjugo.minimize(decay, new double[] {a, b, rate}).message())
                .contains("x[1] and x[2] are not determined");
    }

    @ParameterizedTest
    @CsvSource({"14", "40", "120"})
    void rawColumnsFromZerosCostLittleMoreThanStandardOnes(int n) {
        SplittableRandom random = new SplittableRandom(n);
        double[][] table = new double[3 * n][];
        Arrays.setAll(table, row -> random.doubles(n + 1, -1, 1).toArray());
        double[] units =
                random.doubles(n, -6, 6).map(power -> Math.pow(10, power)).toArray();
        Result standard = convergedWithoutWarning(regression(table, j -> 1), new double[n]);
        Result raw = convergedWithoutWarning(regression(table, j -> units[j]), new double[n]);
        assertThat(raw.f()).isCloseTo(standard.f(), withinPercentage(1e-8));
        assertThat(raw.gradientEvaluations()).isLessThan(1200);
    }

    private static Objective regression(double[][] table, IntToDoubleFunction unit) {
        return leastSquares(table.length, row -> table[row][table[row].length - 1], (x, row, slopes) -> {
            double prediction = 0;
            for (int j = 0; j < x.length; j++) {
                slopes[j] = unit.applyAsDouble(j) * table[row][j];
                prediction += slopes[j] * x[j];
            }
            return prediction;
        });
    }
}
