package dev.conjugo.internal.benchmarks;

import dev.conjugo.api.Problem;
import dev.conjugo.api.SplitObjective;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/** CUTEst's LIARWHD, from MASTSIF, against the bundled problem of that name. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls prepare.
public class SifBenchmark {
    static final int N = 100_000;

    @Param("both")
    public String what;

    private final double[] gradient = new double[N];
    private SplitObjective read;
    private SplitObjective bundled;
    private double[] x;

    /** JMH makes one instance for each fork. */
    public SifBenchmark() {}

    static void print() throws RunnerException {
        Engine engine = new Engine();
        Markdown.row("| N | Loading, s | For each variable, µs |");
        Markdown.row("|---|---|---|");
        // The first is loaded by a cold JVM.
        for (int n : new int[] {N, 30_000, N + 1, 300_000, 1_000_000}) {
            long began = System.nanoTime();
            load(engine, n);
            double seconds = (System.nanoTime() - began) / 1e9;
            Markdown.row("| %,d | %.2f | %.1f |", n, seconds, seconds * 1e6 / n);
        }
        Markdown.row("");
        Markdown.row("| Evaluation | SIF, ns | Bundled, ns | Ratio |");
        Markdown.row("|---|---|---|---|");
        for (String what : List.of("value", "both")) {
            Ratio time = Ratio.measure(SifBenchmark.class, Map.of("what", what));
            Markdown.row("| %s | %.2f | %.2f | %.2f |", what, time.subject() / N, time.baseline() / N, time.ratio());
        }
    }

    private static Problem load(Engine engine, int n) {
        return engine.problem("{sif: LIARWHD, parameters: {N: " + n + "}}");
    }

    @Setup
    public void prepare() {
        Engine engine = new Engine();
        read = (SplitObjective) load(engine, N).objective(N);
        bundled = (SplitObjective) engine.problem("liarwhd").objective(N);
        x = new Random(1).doubles(N).toArray();
        if (!(Math.abs(evaluate(read) / evaluate(bundled) - 1) < 1e-10)) {
            throw new IllegalStateException("the sides differ");
        }
    }

    @Benchmark
    public double sideBySide(Stopwatch stopwatch) {
        return stopwatch.time(() -> evaluate(read), () -> evaluate(bundled));
    }

    private double evaluate(SplitObjective objective) {
        return what.equals("value") ? objective.value(x) : objective.valueAndGradient(x, gradient);
    }
}
