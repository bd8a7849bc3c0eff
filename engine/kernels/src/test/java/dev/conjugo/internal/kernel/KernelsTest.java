package dev.conjugo.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KernelsTest {
    private final Kernels plain = new Kernels(length -> Simd.PLAIN, new WorkerPool(1));
    private final Kernels simd = new Kernels(length -> Simd.kernels(), new WorkerPool(1));

    private static double[] random(Random random, int n) {
        return random.doubles(n)
                .map(u -> (u - 0.5) * Math.pow(10, random.nextInt(7) - 3))
                .toArray();
    }

    private static double[] products(Kernels kernels, double[] g, double[] gp, double[] d) {
        InnerProducts p = new InnerProducts();
        kernels.products(g, gp, d, p);
        kernels.deriveRemainingProducts(g, gp, d, kernels.dot(gp, gp), kernels.dot(gp, d), p);
        return new double[] {p.gg, p.ggp, p.gd, p.gy, p.gpy, p.dy, p.yy, p.largest};
    }

    private static double exactDot(double[] u, double[] v) {
        return IntStream.range(0, u.length)
                .mapToObj(i -> new BigDecimal(u[i]).multiply(new BigDecimal(v[i])))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue();
    }

    static IntStream lengths() {
        return IntStream.concat(
                IntStream.rangeClosed(1, 20), IntStream.of(1023, 1024, 1025, 1027, 1028, 2051, 5000, 32_769, 70_003));
    }

    @Test
    void theComparisonReallyHasTwoSides() {
        assertThat(Simd.describe()).startsWith("on");
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void simdGivesThePlainBits(int n) {
        Random random = new Random(n);
        double[] g = random(random, n), gp = random(random, n), d = random(random, n);
        assertThat(products(simd, g, gp, d)).containsExactly(products(plain, g, gp, d));
        assertThat(simd.dot(g, d)).isEqualTo(plain.dot(g, d));
        for (double c : new double[] {0, 0.7}) {
            double[] one = d.clone(), other = d.clone();
            simd.direction(-1.1, g, 0.3, one, c, gp, one);
            plain.direction(-1.1, g, 0.3, other, c, gp, other);
            assertThat(one[n - 1]).isEqualTo(-1.1 * g[n - 1] + 0.3 * d[n - 1] + c * (g[n - 1] - gp[n - 1]));
            assertArrayEquals(other, one);
            assertThat(simd.slope()).isEqualTo(plain.slope()).isEqualTo(plain.dot(g, one));
            assertThat(simd.square()).isEqualTo(plain.square()).isEqualTo(plain.dot(one, one));
        }
        simd.measureDirection(g, d);
        assertThat(simd.slope()).isEqualTo(plain.dot(g, d));
        assertThat(simd.square()).isEqualTo(plain.dot(d, d));
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void productsMatchExactSums(int n) {
        Random random = new Random(-n);
        double[] g = random(random, n), gp = random(random, n), d = random(random, n);
        double[] y = IntStream.range(0, n).mapToDouble(i -> g[i] - gp[i]).toArray();
        double[] expected = {
            exactDot(g, g),
            exactDot(g, gp),
            exactDot(g, d),
            exactDot(g, y),
            exactDot(gp, y),
            exactDot(d, y),
            exactDot(y, y),
            Arrays.stream(g).map(Math::abs).max().orElseThrow()
        };
        double scale = exactDot(g, g) + exactDot(gp, gp) + exactDot(d, d);
        assertThat(products(simd, g, gp, d)).containsExactly(expected, within(1e-14 * scale));
    }

    @Test
    void productsWithYDoNotCancel() {
        double[] products = products(
                simd, new double[] {1e9 + 1, 0, 0, 0}, new double[] {1e9, 0, 0, 0}, new double[] {0.1, 0, 0, 0});
        assertThat(List.of(products[3], products[5], products[6])).containsExactly(1e9 + 1, 0.1, 1.0);
    }

    @Test
    void productsWithASmallPreviousGradientDoNotCancelEither() {
        double[] products = products(simd, new double[] {1e20, 1}, new double[] {0, 3}, new double[2]);
        assertThat(List.of(products[1], products[4])).containsExactly(3.0, -6.0);
    }

    @Test
    void norDoTheyUnderADiagonal() {
        InnerProducts p = new InnerProducts();
        simd.weighted(
                new double[] {1e20, 1, 0, 0}, new double[] {0, 3, 0, 0}, new double[4], new double[] {1, 2, 1, 1}, p);
        assertThat(List.of(p.gg, p.ggp, p.gpgp, p.gpy)).containsExactly(1e40, 6.0, 18.0, -12.0);
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void anEntryThatIsNaNGivesTheSameProductsInBothTwins(int n) {
        double[] g = random(new Random(n), n);
        g[n / 2] = Double.NaN;
        assertArrayEquals(products(plain, g, g, g), products(simd, g, g, g));
    }

    @Property(seed = "1", tries = 2000)
    void theLargestEntryIsExactAtAnyScale(@ForAll long bits) {
        double entry = Double.longBitsToDouble(bits * 0x9e3779b97f4a7c15L);
        double[] g = {Math.nextDown(Math.abs(entry)) * Math.signum(entry), entry, 0, 0};
        assertThat(Double.valueOf(products(simd, g, g, g)[7])).isEqualTo(Double.valueOf(Math.abs(entry)));
    }

    @Test
    void aZeroCoefficientIgnoresItsVector() {
        double[] d = {Double.NaN, 1, 1, 1, Double.POSITIVE_INFINITY};
        simd.direction(-1, new double[] {1, 2, 3, 4, 5}, 0, d, 0, d.clone(), d);
        assertThat(d).containsExactly(-1, -2, -3, -4, -5);
    }

    /** What limited memory and a diagonal ask for, as one array. */
    private static double[] ofManyVectors(Kernels kernels, double[][] many, int count, double[] p) {
        double[] weights = {0.3, -1.7, 2.1, 0.9, -0.2, 1.3};
        InnerProducts weighted = new InnerProducts();
        kernels.weighted(many[0], many[1], many[2], p, weighted);
        double[] direction = new double[p.length];
        kernels.direction(-1.1, many[0], 0.3, many[2], 0.7, many[1], p, direction);
        double[] sums = {
            weighted.gg,
            weighted.gy,
            weighted.yy,
            weighted.ggp,
            weighted.gpgp,
            weighted.gpy,
            weighted.dd,
            kernels.slope(),
            kernels.square()
        };
        double[] combination = new double[p.length];
        double[] dots = new double[count];
        kernels.combineAndMeasure(direction, weights, many, count, p, combination, dots);
        return Stream.of(sums, dots, combination)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void manyVectorsAndADiagonalGiveTheirDefinitionsOnAnyNumberOfThreads(int n) {
        Random random = new Random(n);
        double[][] many = Stream.generate(() -> random.doubles(n, -1, 1).toArray())
                .limit(6)
                .toArray(double[][]::new);
        double[] p = random.doubles(n, 0.5, 2).toArray();
        int count = n % 7;
        double[] got = ofManyVectors(plain, many, count, p);
        try (WorkerPool pool = new WorkerPool(3)) {
            Kernels threaded = new Kernels(length -> Simd.kernels(), pool);
            assertThat(Arrays.mismatch(ofManyVectors(threaded, many, count, p), got))
                    .isEqualTo(-1);
            assertThat(products(threaded, many[0], many[1], p)).containsExactly(products(plain, many[0], many[1], p));
        }
        double[] weights = {0.3, -1.7, 2.1, 0.9, -0.2, 1.3};
        double[] expected = new double[9 + count + n];
        for (int i = 0; i < n; i++) {
            double g = many[0][i], gp = many[1][i], d = many[2][i], y = g - gp;
            double entry = p[i] * (-1.1 * g + 0.7 * y) + 0.3 * d;
            double[] terms = {
                g * p[i] * g,
                g * p[i] * y,
                y * p[i] * y,
                g * p[i] * gp,
                gp * p[i] * gp,
                gp * p[i] * y,
                d * d / p[i],
                g * entry,
                entry * entry
            };
            for (int j = 0; j < count; j++) {
                entry += weights[j] * many[j][i];
            }
            expected[9 + count + i] = p[i] * entry;
            for (int j = 0; j < 9 + count; j++) {
                expected[j] += j < 9 ? terms[j] : many[j - 9][i] * p[i] * entry;
            }
        }
        assertArrayEquals(expected, got, 1e-12 * n);
    }

    @Test
    void whatARangeThrowsReachesTheCallerUnderSimd() {
        assertThatThrownBy(() -> simd.inRanges(5000, (from, to) -> Objects.checkIndex(to, 0)))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void whatAHelperThrowsReachesTheCaller() {
        try (WorkerPool pool = new WorkerPool(2)) {
            assertThatThrownBy(() -> pool.forEach(100, task -> Objects.checkIndex(task, 0)))
                    .isInstanceOf(IndexOutOfBoundsException.class);
            AtomicInteger sum = new AtomicInteger();
            pool.forEach(100, sum::addAndGet);
            assertThat(sum).hasValue(4950);
        }
    }
}
