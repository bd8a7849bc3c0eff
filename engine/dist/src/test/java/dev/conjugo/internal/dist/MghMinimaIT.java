package dev.conjugo.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.core.solve.Observer;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.yaml.YamlReader;
import dev.conjugo.internal.loader.PluginLoader;
import dev.conjugo.internal.study.file.StudyReader;
import dev.conjugo.internal.study.plan.Run;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The default method takes each of Moré, Garbow and Hillstrom's problems from its start to a published minimum. */
class MghMinimaIT {
    private static final double NEARLY_ZERO = 1e-18;

    private static Registry registry;

    @BeforeAll
    static void load(@TempDir Path home) throws IOException {
        registry = PluginLoader.load(List.of(Checkout.install(home)));
    }

    private static List<Run> runs(String problems) {
        String study = "{methods: auto, problems: " + problems + ", stop: {gradient: 0}}";
        return new StudyReader(registry)
                .read(YamlReader.readArgument(study, Place.argument("the test")))
                .runs();
    }

    /** The paper cuts a value off after six digits, or rounds it there. */
    private static void assertHasTheDigits(double f, BigDecimal published) {
        if (published.signum() == 0) {
            assertThat(f).isBetween(0.0, NEARLY_ZERO);
        } else {
            double unit = published.ulp().doubleValue();
            assertThat(f).isBetween(published.doubleValue() - unit / 2, published.doubleValue() + unit);
        }
    }

    /** The last column says whether that is the least value, which the problem must then state. */
    @ParameterizedTest(name = "{0}, n = {1}")
    @CsvSource(textBlock = """
            rosenbrock,            2, 0,           true
            freudenstein-roth,     2, 48.9842,     false
            powell-badly-scaled,   2, 0,           true
            brown-badly-scaled,    2, 0,           true
            beale,                 2, 0,           true
            jennrich-sampson,      2, 124.362,     true
            helical-valley,        3, 0,           true
            bard,                  3, 8.21487e-3,  true
            gaussian,              3, 1.12793e-8,  true
            meyer,                 3, 87.9458,     true
            gulf,                  3, 0,           true
            box-3d,                3, 0,           true
            powell-singular,       4, 0,           true
            wood,                  4, 0,           true
            kowalik-osborne,       4, 3.07505e-4,  true
            brown-dennis,          4, 85822.2,     true
            osborne-1,             5, 5.46489e-5,  true
            biggs-exp6,            6, 5.65565e-3,  false
            osborne-2,            11, 4.01377e-2,  true
            watson,                6, 2.28767e-3,  true
            watson,                9, 1.39976e-6,  true
            watson,               12, 4.72238e-10, true
            ext-rosenbrock,       10, 0,           true
            ext-powell,           12, 0,           true
            penalty-1,             4, 2.24997e-5,  true
            penalty-1,            10, 7.08765e-5,  true
            penalty-2,             4, 9.37629e-6,  true
            penalty-2,            10, 2.93660e-4,  true
            variably-dimensioned, 10, 0,           true
            trigonometric,        10, 2.79506e-5,  false
            brown-almost-linear,  10, 0,           true
            boundary-value,       10, 0,           true
            integral-equation,    10, 0,           true
            broyden-tridiagonal,  10, 0,           true
            broyden-banded,       10, 0,           true
            # These three follow from the paper's formulas with m = 20: m − n, 380/82 and 454/74.
            linear-full-rank,     10, 10.0000,     true
            linear-rank-1,        10, 4.63415,     true
            linear-rank-1-zeros,  10, 6.13514,     true
            chebyquad,             7, 0,           true
            chebyquad,             8, 3.51687e-3,  true
            chebyquad,             9, 0,           true
            chebyquad,            10, 6.50395e-3,  false
            """)
    void fromItsStart(String name, int n, BigDecimal published, boolean isLeast) {
        Run run = runs("{name: mgh-" + name + ", sizes: " + n + "}").get(0);
        double f = run.execute(Observer.NONE).progress().f;
        assertHasTheDigits(f, published);
        OptionalDouble stated = run.testCase().problem().minimum(n);
        if (isLeast) {
            assertThat(Math.abs(f - stated.orElseThrow())).isLessThan(1e-7 * f + NEARLY_ZERO);
        } else {
            assertThat(stated.orElse(0)).isLessThan(f);
        }
    }

    /** Where the standard start leads to another stationary value, this one leads to the paper's 0. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "freudenstein-roth | [6, 3]",
                "biggs-exp6        | [1, 9, 1, 4, 4, 2]",
                "trigonometric     | [0.01]"
            })
    void fromAnotherStart(String name, String start) {
        Run run = runs("{name: mgh-" + name + ", start: " + start + "}").get(0);
        assertHasTheDigits(run.execute(Observer.NONE).progress().f, BigDecimal.ZERO);
    }

    @Test
    void theSuiteTakesThePapersSizesUnlessAStudySetsOthers() {
        assertThat(runs("{suite: mgh}"))
                .hasSize(35)
                .allMatch(run -> run.testCase().n() <= 12);
        assertThat(runs("{suite: mgh, sizes: 1000}"))
                .filteredOn(run -> run.testCase().n() == 1000)
                .hasSize(16);
    }
}
