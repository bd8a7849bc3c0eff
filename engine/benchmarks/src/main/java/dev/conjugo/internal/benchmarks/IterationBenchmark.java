package dev.conjugo.internal.benchmarks;

import dev.conjugo.internal.core.pipeline.Pipeline;
import dev.conjugo.internal.core.solve.Observer;
import dev.conjugo.internal.core.solve.Outcome;
import java.util.Map;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/** Hager–Zhang's β with a quadratic probe on tridia, as a plugin pipeline and as a bare loop. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls prepare.
public class IterationBenchmark {
    static final String METHOD = "{direction: hz, initial-step: quadratic-probe, line-search: hager-zhang}";

    @Param("1000")
    public int n;

    private Tridia problem;
    private Pipeline pipeline;
    private Baseline bare;

    /** JMH makes one instance for each fork. */
    public IterationBenchmark() {}

    static void print() throws RunnerException {
        Engine engine = new Engine();
        engine.runOtherPlugins();
        Pipeline pipeline = engine.pipeline(METHOD);
        Markdown.row("| n | Plugins, ns | Bare loop, ns | Ratio | Quartiles | Bytes an iteration | Vectors |");
        Markdown.row("|---|---|---|---|---|---|---|");
        for (int n = 1000; n <= 1_000_000; n *= 10) {
            IntStream.range(0, 100).forEach(warmUp -> Allocation.of(pipeline, 1000));
            Ratio time = Ratio.measure(IterationBenchmark.class, Map.of("n", Integer.toString(n)));
            Allocation memory = Allocation.of(pipeline, n);
            double units = (double) n * Engine.ITERATIONS;
            Markdown.row(
                    "| %,d | %.2f | %.2f | %.2f | %.2f to %.2f | %.2f | %.2f |",
                    n,
                    time.subject() / units,
                    time.baseline() / units,
                    time.ratio(),
                    time.low(),
                    time.high(),
                    memory.bytesPerIteration(),
                    memory.vectors());
        }
    }

    @Setup
    public void prepare() throws ReflectiveOperationException {
        Engine engine = new Engine();
        engine.runOtherPlugins();
        problem = new Tridia(n);
        pipeline = engine.pipeline(METHOD);
        bare = Baseline.fusedLoop();
        // Small runs get the JIT through its tiers, which a few large ones would not.
        for (int repeat = 0; repeat < 200; repeat++) {
            Engine.run(pipeline, new Tridia(1000), 1000, Observer.NONE);
            bare.minimize(new Tridia(1000), new Tridia(1000).start(1000), Engine.ITERATIONS);
        }
        requireSameWork();
    }

    @Benchmark
    public double sideBySide(Stopwatch stopwatch) {
        return stopwatch.time(() -> plugins().progress().f, this::bareLoop);
    }

    private Outcome plugins() {
        return Engine.run(pipeline, problem, n, Observer.NONE);
    }

    private double bareLoop() {
        return bare.minimize(problem, problem.start(n), Engine.ITERATIONS);
    }

    /** Two values and one gradient an iteration on both sides, give or take the first search. Rounding lets the values drift apart a little. */
    private void requireSameWork() {
        Outcome outcome = plugins();
        double bareValue = bareLoop();
        long extraGradients = outcome.progress().gradientEvaluations - Engine.ITERATIONS - 1;
        if (outcome.progress().iterations != Engine.ITERATIONS
                || extraGradients > 2
                || Math.abs(outcome.progress().f / bareValue - 1) > 0.25) {
            throw new IllegalStateException("the sides differ: " + outcome + " against f = " + bareValue);
        }
    }
}
