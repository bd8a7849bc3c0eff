package dev.conjugo.internal.benchmarks;

import dev.conjugo.api.Problem;
import dev.conjugo.api.SplitObjective;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** CUTEst's LIARWHD, from MASTSIF, against the catalogue's. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls prepare.
public class SifBenchmark {
    static final int N = 100_000;

    @Param("both")
    public String what;

    private final double[] gradient = new double[N];
    private SplitObjective read;
    private SplitObjective catalogued;
    private double[] x;

    /** JMH makes one instance for each fork. */
    public SifBenchmark() {}

    static Problem load(Engine engine, int n) {
        return engine.problem("{sif: LIARWHD, parameters: {N: " + n + "}}");
    }

    @Setup
    public void prepare() {
        Engine engine = new Engine();
        read = (SplitObjective) load(engine, N).objective(N);
        catalogued = (SplitObjective) engine.problem("liarwhd").objective(N);
        x = new Random(1).doubles(N).toArray();
        if (!(Math.abs(evaluate(read) / evaluate(catalogued) - 1) < 1e-10)) {
            throw new IllegalStateException("the sides differ");
        }
    }

    @Benchmark
    public double sideBySide(Stopwatch stopwatch) {
        return stopwatch.time(() -> evaluate(read), () -> evaluate(catalogued));
    }

    private double evaluate(SplitObjective objective) {
        return what.equals("value") ? objective.value(x) : objective.valueAndGradient(x, gradient);
    }
}
