package dev.conjugo.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoxKernelsTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    /** Every output of one iteration's passes, on random vectors within bounds that repeat with this period. */
    private static List<double[]> iterate(Kernels kernels, int n, int period) {
        Random random = new Random(n);
        double[] lows = random.ints(period, 0, 3)
                .mapToDouble(kind -> kind == 0 ? -NONE : -0.5)
                .toArray();
        double[] highs = random.ints(period, 0, 5)
                .mapToDouble(kind -> kind == 0 ? NONE : kind == 1 ? -0.5 : 0.5)
                .toArray();
        BoundVector lower = BoundVector.of(lows, n);
        BoundVector upper = BoundVector.of(highs, n);
        double[] x = IntStream.range(0, n)
                .mapToDouble(i -> Math.max(lower.get(i), Math.min(random.nextGaussian(), upper.get(i))))
                .toArray();
        double[] raw = random.doubles(n, -1, 1).toArray();
        double[] gp = random.doubles(n, -1, 1).toArray();
        double[] d = random.doubles(n, -1, 1).toArray();
        BoxKernels box = kernels.within(lower, upper);

        double[] moved = new double[n];
        box.move(x, 0.7, d, moved);
        double[] g = raw.clone();
        InnerProducts p = new InnerProducts();
        box.reduceGradient(moved, g, gp, d, p);
        double[] step = d.clone();
        double[] fitted = Arrays.copyOf(box.fitDirectionToStep(x, moved, 0.7, g, gp, step), 3);
        double[] next = d.clone();
        double[] reduced = Arrays.copyOf(box.reduceDirection(moved, g, next), 2);

        double[] inTwoPasses = d.clone();
        kernels.direction(-1.1, g, 0.3, inTwoPasses, 0.7, gp, inTwoPasses);
        double[] expected = Arrays.copyOf(box.reduceDirection(moved, g, inTwoPasses), 3);
        double[] inOnePass = d.clone();
        assertThat(box.direction(moved, -1.1, g, 0.3, inOnePass, 0.7, gp, new double[0]))
                .startsWith(expected);
        assertThat(Arrays.mismatch(inOnePass, inTwoPasses)).isEqualTo(-1);

        double slope = 0;
        double largest = 0;
        for (int i = 0; i < n; i++) {
            double low = lows[i % period];
            double high = highs[i % period];
            assertThat(moved[i]).isEqualTo(Math.max(low, Math.min(x[i] + 0.7 * d[i], high)));
            double projected = Math.max(low, Math.min(moved[i] - raw[i], high)) - moved[i];
            assertThat(g[i]).isEqualTo(projected == 0 ? 0 : raw[i]);
            assertThat(0.7 * step[i]).isCloseTo(moved[i] - x[i], within(1e-15));
            boolean follows = moved[i] == x[i] + 0.7 * d[i];
            assertThat(next[i]).isEqualTo(follows ? d[i] : 0);
            slope += follows ? raw[i] * d[i] : 0;
            largest = Math.max(largest, Math.abs(projected));
        }
        assertThat(p.pathSlope).isCloseTo(slope, within(1e-10));
        assertThat(p.largest).isCloseTo(largest, within(1e-15));
        assertThat(p.gg).isEqualTo(kernels.dot(g, g));
        double[] changes = {
            kernels.dot(g, step) - p.gd,
            kernels.dot(gp, step) - kernels.dot(gp, d),
            kernels.dot(step, step) - kernels.dot(d, d)
        };
        assertThat(fitted).containsExactly(changes, within(1e-9));
        assertThat(reduced).containsExactly(kernels.dot(g, next), kernels.dot(next, next));
        double[] sums = {p.gg, p.gd, p.gy, p.yy, p.pathSlope, p.projectedSquare, p.largest, p.hasMetBounds ? 1 : 0};
        return List.of(moved, g, step, next, sums, fitted, reduced);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "3, 3", "7, 2", "64, 64", "67, 4", "130, 3", "1027, 1027", "70003, 2", "40001, 40001"})
    void simdAndThreadsGiveThePlainBits(int n, int period) {
        List<List<double[]>> results = new ArrayList<>();
        try (WorkerPool two = new WorkerPool(2)) {
            results.add(iterate(new Kernels(length -> Simd.PLAIN, new WorkerPool(1)), n, period));
            results.add(iterate(new Kernels(length -> Simd.kernels(), two), n, period));
        }
        for (int k = 0; k < results.get(0).size(); k++) {
            assertThat(Arrays.equals(results.get(1).get(k), results.get(0).get(k)))
                    .as("output " + k)
                    .isTrue();
        }
    }

    @Test
    void aLongVectorThatRepeatsOnlyAtFirstKeepsAllItsEntries() {
        double[] entries = new double[500];
        entries[499] = 1;
        assertThat(BoundVector.of(entries, 500).get(499)).isEqualTo(1);
        assertThat(BoundVector.of(new double[] {1, 2, 3}, 500).get(499)).isEqualTo(2);
    }
}
