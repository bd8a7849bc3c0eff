package dev.conjugo.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.conjugo.api.Problem;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.yaml.YamlReader;
import dev.conjugo.internal.input.yaml.YamlWriter;
import dev.conjugo.internal.loader.PluginLoader;
import dev.conjugo.internal.study.file.StudyReader;
import dev.conjugo.internal.study.plan.Case;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bundled problems beside CUTEst's files of the same problems. Each difference is the one that the problem's note states. */
@EnabledIfEnvironmentVariable(named = "MASTSIF", matches = ".+", disabledReason = "it needs CUTEst's files in MASTSIF")
class SifTwinsIT {
    private static final double TOLERANCE = 1e-10;

    private static Registry registry;

    @BeforeAll
    static void load(@TempDir Path home) throws IOException {
        registry = PluginLoader.load(List.of(Checkout.install(home)));
    }

    private static Case read(String problem) {
        return new StudyReader(registry)
                .read(YamlReader.readArgument("{methods: hs, problems: " + problem + "}", Place.argument("the test")))
                .cases()
                .get(0);
    }

    private static Case twin(String name, String parameters) {
        Path file = Path.of(System.getenv("MASTSIF"), name + ".SIF");
        assumeTrue(Files.exists(file), () -> file + " is absent");
        return read("{sif: " + YamlWriter.flow(file.toString()) + ", parameters: {" + parameters + "}}");
    }

    private static Problem bundled(String keys, int n) {
        return read("{name: " + keys + ", sizes: " + n + "}").problem();
    }

    /** No entry stays at a value, such as 0 or 1, that would hide a wrong term. */
    private static double[] near(double[] start) {
        return IntStream.range(0, start.length)
                .mapToDouble(i -> start[i] + 0.1 * Math.sin(i + 1) * Math.max(Math.abs(start[i]), 0.1))
                .toArray();
    }

    /** f, and then the gradient. */
    private static double[] evaluate(Problem problem, double[] x) {
        double[] gradient = new double[x.length];
        double[] both = new double[x.length + 1];
        both[0] = problem.objective(x.length).valueAndGradient(x, gradient);
        System.arraycopy(gradient, 0, both, 1, x.length);
        return both;
    }

    private static void assertClose(double[] ours, double[] theirs, double tolerance) {
        assertThat(ours[0]).isCloseTo(theirs[0], within(tolerance * Math.abs(theirs[0])));
        double largest = Arrays.stream(theirs).skip(1).map(Math::abs).max().orElseThrow();
        assertThat(Arrays.copyOfRange(ours, 1, ours.length))
                .containsExactly(Arrays.copyOfRange(theirs, 1, theirs.length), within(tolerance * largest));
    }

    private static void assertOneFunction(Problem ours, Case twin, double tolerance) {
        double[] start = ours.start(twin.n());
        for (double[] x : List.of(start, near(start))) {
            assertClose(evaluate(ours, x), evaluate(twin.problem(), x), tolerance);
        }
    }

    @ParameterizedTest(name = "{0} is {1}")
    @CsvSource(
            delimiter = '|',
            value = {
                "mgh-rosenbrock             | ROSENBR    | ''     | true",
                "mgh-powell-badly-scaled    | POWELLBSLS | ''     | true",
                "mgh-brown-badly-scaled     | BROWNBS    | ''     | true",
                "mgh-jennrich-sampson       | JENSMP     | ''     | true",
                "mgh-bard                   | BARD       | ''     | true",
                "mgh-meyer                  | MEYER3     | ''     | true",
                "mgh-meyer                  | MGH10LS    | ''     | false",
                "mgh-gulf                   | GULF       | ''     | true",
                "mgh-box-3d                 | BOX3       | ''     | false",
                "mgh-powell-singular        | POWELLSG   | N: 4   | true",
                "mgh-wood                   | WOODS      | NS: 1  | true",
                "mgh-kowalik-osborne        | MGH09LS    | ''     | false",
                "mgh-osborne-1              | OSBORNEA   | ''     | true",
                "mgh-ext-powell             | POWELLSG   | N: 100 | true",
                "mgh-variably-dimensioned   | VARDIM     | N: 50  | true",
                "mgh-boundary-value         | MOREBV     | N: 10  | true",
                "mgh-broyden-tridiagonal    | BROYDN3DLS | N: 50  | true",
                "mgh-linear-rank-1, m: 100  | ARGLINB    | N: 50, M: 100 | true",
                "dixmaana                   | DIXMAANA1  | M: 30  | true",
                "dixmaanb                   | DIXMAANB   | M: 30  | true",
                "dixmaan-d                  | DIXMAAND   | M: 30  | true",
                "dixmaane                   | DIXMAANE1  | M: 30  | true",
                "dixmaan-f                  | DIXMAANF   | M: 30  | true",
                "dixmaan-g                  | DIXMAANG   | M: 30  | true",
                "dixmaan-i                  | DIXMAANI1  | M: 30  | true",
                "dixmaan-j                  | DIXMAANJ   | M: 30  | true",
                "dixmaan-k                  | DIXMAANK   | M: 30  | true",
                "dixmaan-l                  | DIXMAANL   | M: 30  | true",
                "dixmaan-m                  | DIXMAANM1  | M: 30  | true",
                "dixmaan-n                  | DIXMAANN   | M: 30  | true"
            })
    void oneFunction(String name, String file, String parameters, boolean hasTheSameStart) {
        Case twin = twin(file, parameters);
        Problem ours = bundled(name, twin.n());
        assertOneFunction(ours, twin, TOLERANCE);
        if (hasTheSameStart) {
            assertThat(ours.start(twin.n())).containsExactly(twin.problem().start(twin.n()), within(1e-14));
        }
    }

    /** BRYBND's middle terms differ further, but it has none at n = 7. */
    @ParameterizedTest(name = "{0} is {1} after one edit")
    @CsvSource(
            delimiter = '|',
            value = {
                "mgh-kowalik-osborne | KOWOSB     | ''    | 0.0625      | 0.0624",
                "mgh-osborne-2       | OSBORNEB   | ''    | (i - 1)/10  | (i + 1)/10",
                "mgh-trigonometric   | ARGTRIGLS  | N: 10 | - sin(x[i]) | - i*sin(x[i])",
                "mgh-broyden-banded  | BRYBND     | N: 7  | + 1 - if    | - if",
                "mgh-broyden-banded  | BROYDNBDLS | N: 7  | + 1 - if    | - if"
            })
    void oneFunctionAfterAnEdit(String name, String file, String parameters, String ours, String theirs) {
        Case twin = twin(file, parameters);
        Case original = read("{name: " + name + ", sizes: " + twin.n() + "}");
        String keys = "formula: "
                + YamlWriter.flow(original.configured().installed().part().formula())
                + original.problem().notes().stream()
                        .map(data -> ", " + data)
                        .findFirst()
                        .orElse("");
        assertThat(keys).containsOnlyOnce(ours);
        Problem edited = read("{" + keys.replace(ours, theirs) + ", sizes: " + twin.n() + "}")
                .problem();
        double[] x = near(original.problem().start(twin.n()));
        assertClose(evaluate(edited, x), evaluate(twin.problem(), x), TOLERANCE);
    }

    @Test
    void helixHasOneOverTwoPiToEightDigits() {
        assertOneFunction(bundled("mgh-helical-valley", 3), twin("HELIX", ""), 1e-7);
    }

    @Test
    void inteqnelsHasTheEndsOfTheIntervalAsVariables() {
        Case twin = twin("INTEQNELS", "N: 10");
        Problem ours = bundled("mgh-integral-equation", 10);
        double[] x = near(ours.start(10));
        double[] withEnds = new double[12];
        System.arraycopy(x, 0, withEnds, 1, 10);
        double[] theirs = evaluate(twin.problem(), withEnds);
        double[] inner = Arrays.copyOfRange(theirs, 1, 12);
        inner[0] = theirs[0];
        assertClose(evaluate(ours, x), inner, TOLERANCE);
    }
}
