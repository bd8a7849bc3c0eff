package dev.conjugo.internal.benchmarks;

import dev.conjugo.api.Kind;
import dev.conjugo.api.Problem;
import dev.conjugo.api.SplitObjective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/** A problem's formula, typed, against the same problem written in Java. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls prepare.
public class TypedObjectiveBenchmark {
    static final int N = 10_000;
    static final String TRIDIA = "tridia";

    @Param(TRIDIA)
    public String name;

    private final double[] gradient = new double[N];
    private SplitObjective typed;
    private SplitObjective written;
    private double[] x;

    /** JMH makes one instance for each fork. */
    public TypedObjectiveBenchmark() {}

    static void print() throws RunnerException {
        List<String> names = new ArrayList<>(new Engine().scalableProblems("classic"));
        names.add(TRIDIA);
        Markdown.row("| Problem | Typed, ns | Java, ns | Ratio |");
        Markdown.row("|---|---|---|---|");
        double logs = 0;
        for (String name : names) {
            Ratio time = Ratio.measure(TypedObjectiveBenchmark.class, Map.of("name", name));
            Markdown.row("| `%s` | %.2f | %.2f | %.2f |", name, time.subject() / N, time.baseline() / N, time.ratio());
            logs += Math.log(time.ratio());
        }
        Markdown.row("| Geometric mean | | | %.2f |", Math.exp(logs / names.size()));
    }

    @Setup
    public void prepare() {
        Engine engine = new Engine();
        Problem problem = name.equals(TRIDIA) ? new Tridia(N) : engine.problem(name);
        written = (SplitObjective) problem.objective(N);
        typed = (SplitObjective)
                engine.problem(engine.formula(Kind.PROBLEM, name)).objective(N);
        Random random = new Random(1);
        x = Arrays.stream(problem.start(N))
                .map(entry -> entry + 0.1 * random.nextDouble())
                .toArray();
        if (!(Math.abs(evaluate(typed) / evaluate(written) - 1) < 1e-10)) {
            throw new IllegalStateException("the sides differ on " + name);
        }
    }

    @Benchmark
    public double sideBySide(Stopwatch stopwatch) {
        return stopwatch.time(() -> evaluate(typed), () -> evaluate(written));
    }

    /** What a good iteration asks for: two values and one gradient. */
    private double evaluate(SplitObjective objective) {
        return objective.value(x) + objective.valueAndGradient(x, gradient);
    }
}
