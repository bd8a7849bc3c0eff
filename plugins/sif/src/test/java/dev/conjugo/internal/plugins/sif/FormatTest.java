package dev.conjugo.internal.plugins.sif;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.conjugo.api.Problem;
import dev.conjugo.api.SplitObjective;
import dev.conjugo.internal.fixtures.Differences;
import dev.conjugo.internal.plugins.sif.card.Card;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatTest {
    @TempDir
    Path folder;

    private static double huber(double v) {
        return Math.abs(v) <= 0.28 ? v * v / 2 : 0.28 * (Math.abs(v) - 0.14);
    }

    private static double medley(double[] x) {
        int n = x.length - 1;
        double f = 2 * x[0] * x[0] + 3 * x[0] * x[1];
        double sum = 3 * huber(x[1]) + Math.sin(x[0] - 2 * x[1]) - Math.sqrt(2);
        for (int i = 1; i <= n; i++) {
            sum += x[i - 1] / i;
            f += i == n ? 0 : Math.pow(2 * x[i] - Math.sin(x[i - 1] - 2 * x[i]) / i - 1, 4) / 4;
        }
        double plain = (1.5 * x[0] + huber(x[1]) + 2 * huber(x[n]) - 1) / 0.5;
        double mix = 2 * x[1] - 3 * x[0] - 1;
        return f + sum * sum + plain + mix;
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 12})
    void theMedleyIsItsFunctionWithShortAndLongGroups(int n) throws IOException {
        Problem problem = new SifReader(Map.of("n", "" + n))
                .readFile(Files.writeString(folder.resolve("M.sif"), SifText.medley()));
        double[] x = problem.start(n + 1);
        assertThat(x).startsWith(-1, 0.25).endsWith(Math.sqrt(2), 0.3).hasSize(n + 1);
        SplitObjective objective = (SplitObjective) problem.objective(n + 1);
        for (int repeat = 0; repeat < 3; repeat++) {
            assertThat(objective.value(x)).isCloseTo(medley(x), within(1e-12));
            Differences.assertMatch(objective, x, "the medley");
            Arrays.setAll(x, i -> 0.9 * Math.cos(5 * x[i] + i));
        }
        assertThat(problem.name()).contains("M");
        assertThat(problem.notes())
                .containsExactly("The parameter N is " + n + ". The file suggests 3 (the least), 12.");
    }

    @Test
    void aFileReadsTheSameHoweverItWasSaved() throws IOException {
        String text = SifText.medley().replace("Most of", "Möst of");
        for (byte[] saved : List.of(
                ("\ufeff" + text).getBytes(UTF_8),
                text.getBytes(StandardCharsets.UTF_16),
                text.getBytes(StandardCharsets.ISO_8859_1),
                text.replace("\n", " \r\n").getBytes(UTF_8),
                (text + "      END\n\u001a").getBytes(UTF_8))) {
            Problem problem = new SifReader(Map.of()).readFile(Files.write(folder.resolve("M.SIF"), saved));
            assertThat(problem.objective(13).valueAndGradient(problem.start(13), new double[13]))
                    .isCloseTo(medley(problem.start(13)), within(1e-12));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "IR|K|R; 2",
                "IA|K|I|3; 10",
                "IS|K|I|3; -4",
                "IM|K|I|3; 21",
                "ID|K|I|-20; -2",
                "I=|K|I; 7",
                "I+|K|I||2; 9",
                "I-|K|I||2; 5",
                "I*|K|I||2; 14",
                "I/|K|I||2; 3",
                "RI|K|I; 7",
                "RA|K|R|1.0; 3.5",
                "RS|K|R|1.0; -1.5",
                "RM|K|R|- 2.0; -5",
                "RD|K|R|1.0D1; 4",
                "R=|K|R; 2.5",
                "R+|K|R||A7; 6.5",
                "R-|K|R||A7; -1.5",
                "R*|K|R||A7; 10",
                "R/|K|R||A7; 0.625",
                "RF|K|LOG10|1.0E+3; 3",
                "R(|K|SQRT||A7; 2",
                "A=|K|A(I); 4",
                "AS|K|A(I)|1.0; -3",
                "A(|K|ABS||A(I); 4",
                "A/|K|A(I)||R; 1.6",
                "AI|K|I; 7"
            })
    void parametersComputeAsSpecified(String card, double value) {
        String real = card.startsWith("I") ? "RI|K|K" : "";
        assertThat(SifText.read("NAME\nIE|I||7\nRE|R||2.5\nAE|A(I)||4.0\n" + card + "\n" + real
                                + "\nVARIABLES\n|X\nGROUPS\nN|G\nBOUNDS\nFR|B|X\nSTART POINT\nZ|S|X||K\nENDATA")
                        .start(1))
                .containsExactly(value);
    }

    @Test
    void loopsNestStepAndSkip() {
        // The variables are X1,1 X1,3 X1,5 X2,2 X2,4, each with its two indices as its coefficient's digits.
        SifProblem problem = SifText.read("""
                NAME
                ROWS
                N|G
                COLUMNS
                DO|I|1||2
                DO|J|I||5
                DI|J|2
                IM|C|I|10
                I+|C|C||J
                RI|C|C
                Z|X(I,J)|G||C
                OD|J
                DO|J|2||1
                X|NEVER(J)
                ND|
                |X1,3|G|100.0
                BOUNDS
                LO|B|'DEFAULT'|-1.0D+20
                ENDATA""");
        double[] gradient = new double[problem.sizes().roundDown(1)];
        problem.objective(5).valueAndGradient(new double[5], gradient);
        assertThat(gradient).containsExactly(11, 113, 15, 22, 24);
    }

    @Test
    void aFixedVariableIsHeld() {
        SifProblem problem = SifText.read("""
                NAME
                FREE FORMAT
                VARIABLES;_X;_Y;_Z   $ three cards
                BOUNDS;FX B X 2.0;MI B Y;PL B Y;LO B Z 1.0;UP B Z 1.0
                FIXED FORMAT
                START POINT
                |S|'DEFAULT'|5.0
                HESSIAN
                |X|Y|1.0|Z|10.0
                ENDATA""");
        assertThat(problem.start(3)).containsExactly(2, 5, 1);
        double[] x = {7, 3, 7};
        double[] gradient = new double[3];
        assertThat(problem.objective(3).valueAndGradient(x, gradient)).isEqualTo(26);
        assertThat(gradient).containsExactly(0, 2, 0);
        problem.adjustStart(x);
        assertThat(x).containsExactly(2, 3, 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "7/2*T; 9",
                "7/2.*T; 10.5",
                "-7/2; -3",
                "2**(-1) + 2.0**-1; 0.5",
                "-T**2; -9",
                "2**T**2; 512",
                "(-T)**3; -27",
                "T/2/3; 0.5",
                "1.5D+1 - 1.E1 + .5d0; 5.5",
                "2 * - t; -6",
                "1 0 * T; 30",
                "T**(1/2); 1",
                "INT(T/2)/2 + NINT(-2.5); -3",
                "AINT(-T/2)/2 + ANINT(T/2); 1.5",
                "MOD(-7, 3) + AMOD(7.5, T); 0.5",
                "SIGN(T, -1.0) + DSIGN(-2D0, 0D0); -1",
                "DIM(T, 1.0) + DIM(1.0, T); 2",
                "MAX(1, 2, 5)/2 + DMIN1(T, 4D0); 5",
                "FLOAT(1)/2 + DBLE(1)/4; 0.75",
                "ALOG10(100.) + DLOG(DEXP(T)) + IABS(-3)/2; 6",
                "4*ATAN2(T, T) - 4*DATAN(1D0); 0",
                "COSH(T)**2 - SINH(T)**2; 1"
            })
    void expressionsFollowFortran(String expression, double value) {
        assertThat(SifText.read(SifText.function("F|||" + expression))
                        .objective(1)
                        .value(new double[] {3}))
                .isCloseTo(value, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "3.EQ.T; true", "T.NE.3.0; false", "T .GT. 1 .OR. T .LT. 0 .AND. .FALSE.; true",
                        ".NOT. T .GE. 3 .AND. .FALSE.; false",
                "T.LE.3 .NEQV. .TRUE.; false", ".FALSE. .EQV. T+1 < 2*2; true", "K .EQ. 1; true", "T/=3; false"
            })
    void conditionsChooseAnAssignment(String condition, boolean holds) {
        SifProblem problem =
                SifText.read(SifText.function("A|K||T/2\nA|L||" + condition + "\nI|L|A|T*T\nE|L|A|SQRT(T+1)\nF|||A"));
        double[] gradient = new double[1];
        assertThat(problem.objective(1).valueAndGradient(new double[] {3}, gradient))
                .isEqualTo(holds ? 9 : 2);
        assertThat(gradient).containsExactly(holds ? 6 : 0.25);
    }

    @Test
    void theFilesOwnDerivativeIsUsed() {
        double[] gradient = new double[1];
        SifText.read(SifText.function("F|||T*T\nG|||17")).objective(1).gradient(new double[1], gradient);
        assertThat(gradient).containsExactly(17);
    }

    @Test
    void textBeyondAFieldIsNoticed() {
        assertThat(new Card(1, SifText.fixed("RE|A||1.2345678901D+02")).overflow(4))
                .contains("'D+02' lies beyond field 4 (columns 25 to 36), and is ignored");
        assertThat(new Card(1, SifText.fixed("RE|A||3.14159265358979")).overflow(4))
                .isEmpty();
        assertThat(new Card(1, SifText.fixed("RE|A|         -|1.0")).overflow(4))
                .get()
                .asString()
                .contains("minus sign");
    }
}
