package dev.conjugo.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conjugo.api.Objective;
import dev.conjugo.api.Part;
import dev.conjugo.api.Problem;
import dev.conjugo.api.Sizes;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemAuditTest {
    private static String audit(Sizes valid, Objective objective, String... names) {
        return AuditTest.audit(Part.of(Problem.class, "mine", "").stateless(new Problem() {
            @Override
            public Sizes sizes() {
                return valid;
            }

            @Override
            public double[] start(int n) {
                return DoubleStream.generate(() -> 1).limit(n).toArray();
            }

            @Override
            public Objective objective(int n) {
                return objective;
            }

            @Override
            public List<String> variableNames(int n) {
                return List.of(names);
            }
        }));
    }

    /** The sum of scale·xᵢ⁴/4, with one entry of the gradient off by a factor. */
    private static Objective quartic(double offset, double scale, int wrong, double factor) {
        return (x, gradient) -> {
            Arrays.setAll(gradient, i -> scale * x[i] * x[i] * x[i] * (i + 1 == wrong ? factor : 1));
            return offset
                    + Arrays.stream(x)
                            .map(entry -> scale * Math.pow(entry, 4) / 4)
                            .sum();
        };
    }

    @ParameterizedTest
    @CsvSource({"4, 3, 0, 1, 1.001", "4, 4, 1e6, 1, 2", "12, 7, 0, 1e-12, -1", "5000, 3141, 0, 1e9, 1.5"})
    void theWrongComponentIsNamed(int n, int wrong, double offset, double scale, double factor) {
        assertThat(audit(Sizes.exactly(n), quartic(offset, scale, wrong, factor)))
                .contains("FAULT", "The worst component: ∂f/∂x[" + wrong + "]");
        assertThat(audit(Sizes.exactly(n), quartic(offset, scale, wrong, 1))).doesNotContain("FAULT");
    }

    @Test
    void roundingAndCurvatureAreNoFault() {
        assertThat(audit(Sizes.exactly(2), quartic(1e15, 1, 0, 1))).doesNotContain("FAULT");
        assertThat(audit(Sizes.exactly(1), (x, gradient) -> {
                    gradient[0] = 1e4 * Math.cos(1e4 * x[0]);
                    return Math.sin(1e4 * x[0]);
                }))
                .doesNotContain("FAULT");
    }

    @Test
    void eachVariableHasANameOfItsOwn() {
        Objective bowl = quartic(0, 1, 0, 1);
        assertThat(audit(Sizes.exactly(2), bowl, "a", "A")).doesNotContain("FAULT");
        assertThat(audit(Sizes.exactly(2), quartic(0, 1, 2, -1), "a", "b")).contains("FAULT", "(that variable is b)");
        assertThat(audit(Sizes.atLeast(2), bowl, "a", "b")).contains("FAULT", "a list of 2 for n = 3");
        assertThat(audit(Sizes.exactly(2), bowl, "a", "a")).contains("FAULT", "x[2] the name 'a', which an earlier");
        assertThat(audit(Sizes.exactly(2), bowl, "a", " ")).contains("FAULT", "x[2] no name");
        assertThat(audit(Sizes.exactly(2), bowl, "a\nb", "c"))
                .contains("FAULT", "x[1] a name with a control character");
    }

    private static String auditOutputs(Supplier<Map<String, Double>> measures, Map<String, byte[]> pictures) {
        return AuditTest.audit(Part.of(Problem.class, "mine", "").stateless(new Problem() {
            @Override
            public Sizes sizes() {
                return Sizes.exactly(1);
            }

            @Override
            public double[] start(int n) {
                return new double[] {1};
            }

            @Override
            public Objective objective(int n) {
                return quartic(0, 1, 0, 1);
            }

            @Override
            public Map<String, Double> measures(double[] x) {
                return measures.get();
            }

            @Override
            public Map<String, byte[]> solutionPictures(double[] x) {
                return pictures;
            }
        }));
    }

    @Test
    void measuresAndPicturesAreTried() throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB), "png", png);
        assertThat(auditOutputs(() -> Map.of("error", 2.0), Map.of("whole", png.toByteArray())))
                .contains("OK At its start, error is 2.000.")
                .doesNotContain("FAULT");
        assertThat(auditOutputs(() -> Map.of("error", Double.NaN), Map.of()))
                .contains("NOTE At its start, error is NaN.")
                .doesNotContain("FAULT");
        assertThat(auditOutputs(() -> Map.of("PSNR", 1.0, "f", 1.0), Map.of("text", new byte[20])))
                .contains("FAULT", "'PSNR' is not a name", "'f' is the name of", "'text' is not a PNG");
        assertThat(auditOutputs(() -> Map.of("error", List.<Double>of().get(0)), Map.of()))
                .contains("FAULT", "measures threw java.lang.");
        AtomicInteger calls = new AtomicInteger();
        assertThat(auditOutputs(() -> Map.of("calls", (double) calls.incrementAndGet()), Map.of()))
                .contains("FAULT", "A second call gave other measures");
        assertThat(auditOutputs(Map::of, Map.of("cut", Arrays.copyOf(png.toByteArray(), 40))))
                .contains("FAULT", "Its picture 'cut' is damaged");
    }

    @Test
    void theArraysMustBeTreatedRight() {
        assertThat(audit(Sizes.atLeast(1), (x, gradient) -> {
                    Arrays.setAll(gradient, i -> gradient[i] + x[i]);
                    return Numbers.dot(x, x) / 2;
                }))
                .contains("FAULT", "depends on what the array held before");
        assertThat(audit(Sizes.exactly(1), (x, gradient) -> {
                    gradient[0] = 2;
                    x[0] *= 2;
                    return x[0];
                }))
                .contains("FAULT", "It changed x");
    }
}
