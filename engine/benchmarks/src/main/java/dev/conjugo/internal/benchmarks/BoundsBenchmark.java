package dev.conjugo.internal.benchmarks;

import com.sun.management.ThreadMXBean;
import dev.conjugo.api.Problem;
import dev.conjugo.api.Sizes;
import dev.conjugo.api.SplitObjective;
import dev.conjugo.internal.core.pipeline.Pipeline;
import dev.conjugo.internal.core.solve.Minimizer;
import dev.conjugo.internal.core.solve.Observer;
import dev.conjugo.internal.core.solve.Outcome;
import dev.conjugo.internal.core.solve.StopRule;
import dev.conjugo.internal.core.solve.Task;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** What bounds add to the number of iterations and to the time of one, when about half of the variables end on a bound. */
final class BoundsBenchmark {
    private static final int N = 1_000_000;
    private static final int ROUNDS = 3;
    private static final int MOST_ITERATIONS = 1000;

    /** After this many iterations, only L-BFGS should allocate, and only when its memory grows. */
    private static final int STEADY = 15;

    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** Which bounds the problem has. */
    private enum Kind {
        NONE("None"),
        ONE_NUMBER("x ≥ 0"),
        ONE_VECTOR("A lower bound for each variable"),
        TWO_VECTORS("Both bounds for each variable");

        final String description;

        Kind(String description) {
            this.description = description;
        }
    }

    /** Smoothing of noise: Σ (xᵢ − cᵢ)² + 25(xᵢ − xᵢ₋₁)², from ones. It is cheap, and the held variables lie in short random runs. */
    private static final class Smoothing implements Problem, SplitObjective {
        private static final double WEIGHT = 25;

        private final double[] noisy;
        private final double[] lower;
        private final double[] upper;

        Smoothing(int n, Kind kind) {
            SplittableRandom random = new SplittableRandom(1);
            noisy = random.doubles(n, -6.3, 3.7).toArray();
            lower = switch (kind) {
                case NONE -> new double[0];
                case ONE_NUMBER -> new double[1];
                case ONE_VECTOR, TWO_VECTORS -> random.doubles(n, -1e-3, 0).toArray();
            };
            upper = kind == Kind.TWO_VECTORS ? random.doubles(n, 1, 1.001).toArray() : new double[0];
        }

        @Override
        public Sizes sizes() {
            return Sizes.exactly(noisy.length);
        }

        @Override
        public double[] start(int n) {
            double[] ones = new double[n];
            Arrays.fill(ones, 1);
            return ones;
        }

        @Override
        public double[] lowerBounds(int n) {
            return lower;
        }

        @Override
        public double[] upperBounds(int n) {
            return upper;
        }

        @Override
        public SplitObjective objective(int n) {
            return this;
        }

        @Override
        public double value(double[] x) {
            double f = (x[0] - noisy[0]) * (x[0] - noisy[0]);
            for (int i = 1; i < x.length; i++) {
                double error = x[i] - noisy[i];
                double rise = x[i] - x[i - 1];
                f += error * error + WEIGHT * rise * rise;
            }
            return f;
        }

        @Override
        public void gradient(double[] x, double[] g) {
            int last = x.length - 1;
            for (int i = 1; i < last; i++) {
                g[i] = 2 * (x[i] - noisy[i]) + 2 * WEIGHT * (2 * x[i] - x[i - 1] - x[i + 1]);
            }
            g[0] = 2 * (x[0] - noisy[0]) + 2 * WEIGHT * (x[0] - x[1]);
            g[last] = 2 * (x[last] - noisy[last]) + 2 * WEIGHT * (x[last] - x[last - 1]);
        }
    }

    /** One run to ‖g‖∞ ≤ 1e-6. */
    private record Measurement(long iterations, double shareOnBounds, double nanoseconds, long allocatingIterations) {}

    private BoundsBenchmark() {}

    static void print() {
        Engine engine = new Engine();
        Markdown.row(
                "| Method | Bounds | On a bound | Iterations at n = 10⁴, 10⁵, 10⁶ | Time over unbounded | Later iterations that allocate |");
        Markdown.row("|---|---|---|---|---|---|");
        Smoothing free = new Smoothing(N, Kind.NONE);
        for (String method : List.of("auto", "cg")) {
            Pipeline pipeline = engine.pipeline(method);
            for (Kind kind : List.of(Kind.ONE_NUMBER, Kind.ONE_VECTOR, Kind.TWO_VECTORS)) {
                Smoothing bounded = new Smoothing(N, kind);
                long small = measure(pipeline, new Smoothing(N / 100, kind)).iterations();
                long middle = measure(pipeline, new Smoothing(N / 10, kind)).iterations();
                Measurement large = measure(pipeline, bounded);
                double[] ratios = new double[ROUNDS];
                for (int round = 0; round < ROUNDS; round++) {
                    large = measure(pipeline, bounded);
                    ratios[round] =
                            large.nanoseconds() / measure(pipeline, free).nanoseconds();
                }
                Markdown.row(
                        "| `%s` | %s | %.0f%% | %d, %d, %d | %.2f | %d |",
                        method,
                        kind.description,
                        100 * large.shareOnBounds(),
                        small,
                        middle,
                        large.iterations(),
                        Quantiles.median(ratios),
                        large.allocatingIterations());
            }
        }
    }

    private static Measurement measure(Pipeline pipeline, Smoothing problem) {
        int n = problem.noisy.length;
        // The clock at the start and at the end.
        long[] marks = new long[2];
        long[] allocated = new long[MOST_ITERATIONS + 1];
        Observer observer = progress -> {
            marks[progress.iterations == 0 ? 0 : 1] = System.nanoTime();
            allocated[(int) progress.iterations] = THREADS.getCurrentThreadAllocatedBytes();
        };
        Outcome outcome = Minimizer.minimize(
                pipeline::create,
                Task.of(problem, "smoothing", n),
                StopRule.of(1e-6, MOST_ITERATIONS, StopRule.NO_LIMIT, 0),
                observer,
                1);
        double[] x = outcome.progress().x;
        long iterations = outcome.progress().iterations;
        return new Measurement(
                iterations,
                (double) (outcome.bounds().onLower(x).count()
                                + outcome.bounds().onUpper(x).count())
                        / n,
                (double) (marks[1] - marks[0]) / iterations,
                IntStream.range(STEADY, (int) iterations)
                        .filter(k -> allocated[k + 1] > allocated[k])
                        .count());
    }
}
