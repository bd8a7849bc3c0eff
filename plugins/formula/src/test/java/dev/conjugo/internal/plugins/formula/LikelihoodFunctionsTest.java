package dev.conjugo.internal.plugins.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.conjugo.api.SplitObjective;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LikelihoodFunctionsTest {
    private static double value(String formula, double x) {
        return TypedParts.objective(formula, 1).value(new double[] {x});
    }

    /** The references are from mpmath 1.3.0, in 400 digits. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lgamma(x) | 1e-300 | 690.7755278982137 | -9.999999999999999e+299
            lgamma(x) | 1e-06 | 13.815509980749432 | -1000000.5772140201
            lgamma(x) | 0.3 | 1.0957979948180756 | -3.502524222200133
            lgamma(x) | 1.0000001 | -5.772155829918507e-08 | -0.5772155004081381
            lgamma(x) | 1.9999 | -4.227520877215346e-05 | 0.42271983967113097
            lgamma(x) | 2.5 | 0.2846828704729192 | 0.7031566406452432
            lgamma(x) | 7.9 | 8.32426586800881 | 2.002238487563571
            lgamma(x) | 30 | 71.25703896716801 | 3.384438132685525
            lgamma(x) | 171.7 | 710.171612940375 | 5.142833885311667
            lgamma(x) | 1000000000000000.0 | 3.3538776394910668e+16 | 34.538776394910684
            lgamma(x) | 1e+300 | 6.897755278982137e+302 | 690.7755278982137
            erf(x) | -6 | -1.0 | 2.617301239249265e-16
            erf(x) | 1e-200 | 1.1283791670955125e-200 | 1.1283791670955126
            erf(x) | 0.4 | 0.42839235504666845 | 0.9615412988393077
            erf(x) | 2 | 0.9953222650189527 | 0.020666985354092053
            erfc(x) | -3 | 1.9999779095030015 | -0.00013925305194674786
            erfc(x) | 0.4 | 0.5716076449533315 | -0.9615412988393077
            erfc(x) | 6 | 2.1519736712498913e-17 | -2.617301239249265e-16
            erfc(x) | 26 | 5.663192408856143e-296 | -2.9470349932662697e-294
            log2(x) | 1e-300 | -996.5784284662087 | 1.4426950408889632e+300
            log2(x) | 0.9999999 | -1.4426951122643492e-07 | 1.442695185158482
            log2(x) | 1.0000001 | 1.4426949695965583e-07 | 1.4426948966194737
            log2(x) | 10 | 3.321928094887362 | 0.14426950408889633
            log2(x) | 1.7e+300 | 997.3439632125717 | 8.486441416993901e-301
            sigmoid(x) | -800 | 0.0 | 0.0
            sigmoid(x) | -700 | 9.85967654375977e-305 | 9.85967654375977e-305
            sigmoid(x) | -2 | 0.11920292202211756 | 0.10499358540350652
            sigmoid(x) | 0 | 0.5 | 0.25
            sigmoid(x) | 0.3 | 0.574442516811659 | 0.24445831169074586
            sigmoid(x) | 40 | 1.0 | 4.248354255291589e-18
            sigmoid(x) | 800 | 1.0 | 0.0
            softplus(x) | -800 | 0.0 | 0.0
            softplus(x) | -700 | 9.85967654375977e-305 | 9.85967654375977e-305
            softplus(x) | -36 | 2.319522830243569e-16 | 2.3195228302435686e-16
            softplus(x) | -20 | 2.061153620314381e-09 | 2.0611536181902037e-09
            softplus(x) | -0.5 | 0.4740769841801067 | 0.37754066879814546
            softplus(x) | 0 | 0.6931471805599453 | 0.5
            softplus(x) | 3 | 3.048587351573742 | 0.9525741268224333
            softplus(x) | 40 | 40.0 | 1.0
            softplus(x) | 1e+300 | 1e+300 | 1.0
            1 - sigmoid(x) | -1 | 0.7310585786300049 | -0.19661193324148185
            1 - sigmoid(x) | 50 | 1.9287498479639178e-22 | -1.9287498479639178e-22
            log(sigmoid(x)) | -800 | -800.0 | 1.0
            log(sigmoid(x)) | 50 | -1.9287498479639178e-22 | 1.9287498479639178e-22
            log(1 - sigmoid(x)) | -50 | -1.9287498479639178e-22 | -1.9287498479639178e-22
            log(1 - sigmoid(x)) | 800 | -800.0 | -1.0
            hypot(x, 3e200) | -4e+200 | 4.9999999999999995e+200 | -0.8
            hypot(1e-200, 2e-200, x) | 2e-200 | 3e-200 | 0.6666666666666666
            pow(x, 2.5) | 3 | 15.588457268119896 | 12.99038105676658
            pow(x, 3) | -2 | -8.0 | 12.0
            pow(3, x) | -1.5 | 0.19245008972987526 | 0.21142803353252132
            """)
    void valueAndSlopeHaveFourteenDigitsInTheTailsToo(String formula, double x, double value, double slope) {
        double[] gradient = new double[1];
        assertThat(TypedParts.objective(formula, 1).valueAndGradient(new double[] {x}, gradient))
                .isCloseTo(value, within(2e-15 * Math.abs(value)));
        assertThat(gradient[0]).isCloseTo(slope, within(1e-14 * Math.abs(slope)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"lgamma(%s)", "erf(%s)", "erfc(%s)", "log2(%s)", "sigmoid(%s)", "softplus(%s)", "hypot(%s, 2)"})
    void aConstantArgumentGivesTheSameValue(String call) {
        assertThat(value(call.replace("%s", "0.3") + " + 0*x", 0)).isEqualTo(value(call.replace("%s", "x"), 0.3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lgamma(x) | 0 | Infinity
            lgamma(x) | -0.5 | NaN
            lgamma(x) | Infinity | Infinity
            lgamma(x) | NaN | NaN
            erfc(x) | Infinity | 0
            erf(x) | NaN | NaN
            log2(x) | 0 | -Infinity
            log2(x) | -1 | NaN
            log2(x) | Infinity | Infinity
            sigmoid(x) | Infinity | 1
            sigmoid(x) | -Infinity | 0
            sigmoid(x) | NaN | NaN
            softplus(x) | -Infinity | 0
            softplus(x) | Infinity | Infinity
            softplus(x) | NaN | NaN
            """)
    void theEdgesOfTheDomain(String formula, double x, Double expected) {
        assertThat(Double.valueOf(value(formula, x))).isEqualTo(expected);
    }

    @Test
    void log2IsExactForEveryPowerOfTwo() {
        SplitObjective log2 = TypedParts.objective("log2(x)", 1);
        for (int power = -1074; power <= 1023; power++) {
            assertThat(log2.value(new double[] {Math.scalb(1.0, power)})).isEqualTo(power);
        }
    }

    @Test
    void hypotHasSlopeZeroAtItsKink() {
        double[] gradient = new double[2];
        TypedParts.objective("hypot(x[1], x[2]) + 3*x[2]", 2).gradient(new double[2], gradient);
        assertThat(gradient).containsExactly(0, 3);
    }

    @Property(seed = "1", tries = 5)
    void softplusAgreesWithLog1p(@ForAll long seed) {
        SplitObjective softplus = TypedParts.objective("softplus(x)", 1);
        new SplittableRandom(seed).doubles(200, -45, 45).forEach(x -> {
            double expected = StrictMath.log1p(StrictMath.exp(x));
            assertThat(softplus.value(new double[] {x})).isCloseTo(expected, within(3 * Math.ulp(expected)));
        });
    }
}
