package dev.conjugo.internal.benchmarks;

import dev.conjugo.api.SplitObjective;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/** A logistic regression, typed and read from a file, against the same in Java. Both run on one thread. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls prepare.
public class LogisticBenchmark {
    static final int ROWS = 100_000;
    static final int N = 50;
    static final String FORMULA = "sum(softplus(-y*sum(j=1..n, data[i, j]*x[j])))";

    @Param("both")
    public String what;

    private final double[] gradient = new double[N];
    private SplitObjective typed;
    private SplitObjective written;
    private double[] x;

    /** JMH makes one instance for each fork. */
    public LogisticBenchmark() {}

    static void print() throws RunnerException {
        Markdown.row("| Evaluation | Typed, ms | Java, ms | Ratio | Quartiles |");
        Markdown.row("|---|---|---|---|---|");
        for (String what : List.of("value", "both")) {
            Ratio time = Ratio.measure(LogisticBenchmark.class, Map.of("what", what));
            Markdown.row(
                    "| %s | %.2f | %.2f | %.2f | %.2f to %.2f |",
                    what, time.subject() / 1e6, time.baseline() / 1e6, time.ratio(), time.low(), time.high());
        }
    }

    @Setup
    public void prepare() throws IOException {
        Random random = new Random(1);
        double[][] rows = new double[ROWS][];
        Arrays.setAll(rows, i -> random.doubles(N, -1, 1).toArray());
        double[] labels = IntStream.range(0, ROWS)
                .mapToDouble(i -> random.nextBoolean() ? 1 : -1)
                .toArray();
        Path file = DataLoading.write(ROWS, N + 1, (i, j) -> j < N ? rows[i][j] : labels[i]);
        try {
            typed = (SplitObjective)
                    new Engine().problem(DataLoading.problem(FORMULA, file)).objective(N);
        } finally {
            Files.delete(file);
        }
        // The collector has scattered the rows. Fresh copies lie in order, which is the baseline's best case.
        System.gc();
        written =
                new LogisticRegression(Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new), labels);
        x = random.doubles(N, -0.5, 0.5).toArray();
        double[] expected = new double[N];
        double ratio = typed.valueAndGradient(x, gradient) / written.valueAndGradient(x, expected);
        if (!(Math.abs(ratio - 1) < 1e-10)
                || !IntStream.range(0, N).allMatch(j -> Math.abs(gradient[j] - expected[j]) < 1e-12 * ROWS)) {
            throw new IllegalStateException("the sides differ");
        }
    }

    @Benchmark
    public double sideBySide(Stopwatch stopwatch) {
        return stopwatch.time(() -> evaluate(typed), () -> evaluate(written));
    }

    private double evaluate(SplitObjective objective) {
        return what.equals("value") ? objective.value(x) : objective.valueAndGradient(x, gradient);
    }
}
