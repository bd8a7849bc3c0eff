package dev.conjugo.internal.benchmarks;

import dev.conjugo.api.Kind;
import dev.conjugo.internal.core.pipeline.Pipeline;
import dev.conjugo.internal.core.solve.Observer;
import dev.conjugo.internal.core.solve.Outcome;
import dev.conjugo.internal.input.yaml.YamlWriter;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/** Whole iterations on tridia with Hager–Zhang's β typed, against the built-in one. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls prepare.
public class TypedBetaBenchmark {
    @Param("1000")
    public int n;

    private Tridia problem;
    private Pipeline typed;
    private Pipeline builtIn;

    /** JMH makes one instance for each fork. */
    public TypedBetaBenchmark() {}

    static void print() throws RunnerException {
        Markdown.row("| n | Typed over built-in | Quartiles |");
        Markdown.row("|---|---|---|");
        for (int n = 1000; n <= 10_000; n *= 10) {
            Ratio time = Ratio.measure(TypedBetaBenchmark.class, Map.of("n", Integer.toString(n)));
            Markdown.row("| %,d | %.2f | %.2f to %.2f |", n, time.ratio(), time.low(), time.high());
        }
    }

    @Setup
    public void prepare() {
        Engine engine = new Engine();
        engine.runOtherPlugins();
        problem = new Tridia(n);
        String formula = YamlWriter.flow(engine.formula(Kind.DIRECTION, "hz") + " where eta = 0.01");
        typed = engine.pipeline(IterationBenchmark.METHOD.replace("hz", formula));
        builtIn = engine.pipeline(IterationBenchmark.METHOD);
        if (run(typed).progress().gradientEvaluations != run(builtIn).progress().gradientEvaluations) {
            throw new IllegalStateException("the sides differ: " + run(typed) + " against " + run(builtIn));
        }
    }

    @Benchmark
    public double sideBySide(Stopwatch stopwatch) {
        return stopwatch.time(() -> run(typed).progress().f, () -> run(builtIn).progress().f);
    }

    private Outcome run(Pipeline pipeline) {
        return Engine.run(pipeline, problem, n, Observer.NONE);
    }
}
