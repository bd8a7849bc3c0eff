package dev.conjugo.internal.benchmarks;

import dev.conjugo.internal.core.pipeline.Pipeline;
import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.kernel.Simd;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the benchmarks named, or else all that need no cluster, and prints their tables as Markdown. */
public final class Benchmarks {
    private static final List<String> ALL = List.of(
            "iteration",
            "typed-objective",
            "typed-beta",
            "logistic",
            "loading",
            "bounds",
            "growth",
            "sif",
            "peers",
            "commons-math",
            "threads");

    private Benchmarks() {}

    public static void main(String[] arguments) throws RunnerException, IOException, InterruptedException {
        System.out.println("Java " + Runtime.version() + ", SIMD " + Simd.describe() + "\n");
        List<String> chosen = arguments.length == 0 ? ALL : List.of(arguments);
        for (String name : chosen) {
            switch (name) {
                case "iteration" -> iteration();
                case "typed-objective" -> typedObjective();
                case "typed-beta" -> typedBeta();
                case "logistic" -> logistic();
                case "loading" -> DataLoading.print();
                case "bounds" -> BoundsBenchmark.print();
                case "growth" -> growth();
                case "sif" -> sif();
                case "peers" -> new PeerComparisons().iterations();
                case "commons-math" -> new PeerComparisons().commonsMath();
                case "threads" -> new PeerComparisons().threads();
                case "spark" -> new SparkOverhead().print();
                default ->
                    throw new IllegalArgumentException(
                            "no benchmark is called " + name + "." + Names.advice(name, ALL));
            }
            System.out.println();
        }
    }

    private static void typedObjective() throws RunnerException {
        List<String> names = new ArrayList<>(new Engine().scalableProblems("classic"));
        names.add(TypedObjectiveBenchmark.TRIDIA);
        row("| Problem | Typed, ns | Java, ns | Ratio |");
        row("|---|---|---|---|");
        double logs = 0;
        for (String name : names) {
            Ratio time = Ratio.measure(TypedObjectiveBenchmark.class, Map.of("name", name));
            row(
                    "| `%s` | %.2f | %.2f | %.2f |",
                    name,
                    time.subject() / TypedObjectiveBenchmark.N,
                    time.baseline() / TypedObjectiveBenchmark.N,
                    time.ratio());
            logs += Math.log(time.ratio());
        }
        row("| Geometric mean | | | %.2f |", Math.exp(logs / names.size()));
    }

    private static void typedBeta() throws RunnerException {
        row("| n | Typed over built-in | Quartiles |");
        row("|---|---|---|");
        for (int n = 1000; n <= 10_000; n *= 10) {
            Ratio time = Ratio.measure(TypedBetaBenchmark.class, Map.of("n", Integer.toString(n)));
            row("| %,d | %.2f | %.2f to %.2f |", n, time.ratio(), time.low(), time.high());
        }
    }

    private static void logistic() throws RunnerException {
        row("| Evaluation | Typed, ms | Java, ms | Ratio | Quartiles |");
        row("|---|---|---|---|---|");
        for (String what : List.of("value", "both")) {
            Ratio time = Ratio.measure(LogisticBenchmark.class, Map.of("what", what));
            row(
                    "| %s | %.2f | %.2f | %.2f | %.2f to %.2f |",
                    what, time.subject() / 1e6, time.baseline() / 1e6, time.ratio(), time.low(), time.high());
        }
    }

    private static void growth() {
        Engine engine = new Engine();
        List<Map.Entry<String, Double>> growths = Stream.of("classic", "andrei")
                .flatMap(suite -> engine.scalableProblems(suite).stream())
                .map(name -> Map.entry(name, Growth.of(engine.problem(name))))
                .sorted(Map.Entry.comparingByValue())
                .toList();
        Map.Entry<String, Double> worst = growths.get(growths.size() - 1);
        row(
                "Time for each variable at n = %,d over that at n = %,d, on %d problems: median %.2f, largest %.2f (%s).",
                Growth.LARGE,
                Growth.SMALL,
                growths.size(),
                growths.get(growths.size() / 2).getValue(),
                worst.getValue(),
                worst.getKey());
    }

    private static void sif() throws RunnerException {
        Engine engine = new Engine();
        row("| N | Loading, s | For each variable, µs |");
        row("|---|---|---|");
        // The first is loaded by a cold JVM.
        for (int n : new int[] {SifBenchmark.N, 30_000, SifBenchmark.N + 1, 300_000, 1_000_000}) {
            long began = System.nanoTime();
            SifBenchmark.load(engine, n);
            double seconds = (System.nanoTime() - began) / 1e9;
            row("| %,d | %.2f | %.1f |", n, seconds, seconds * 1e6 / n);
        }
        row("");
        row("| Evaluation | SIF, ns | Catalogue, ns | Ratio |");
        row("|---|---|---|---|");
        for (String what : List.of("value", "both")) {
            Ratio time = Ratio.measure(SifBenchmark.class, Map.of("what", what));
            row(
                    "| %s | %.2f | %.2f | %.2f |",
                    what, time.subject() / SifBenchmark.N, time.baseline() / SifBenchmark.N, time.ratio());
        }
    }

    private static void iteration() throws RunnerException {
        Engine engine = new Engine();
        engine.runOtherPlugins();
        Pipeline pipeline = engine.pipeline(IterationBenchmark.METHOD);
        row("| n | Plugins, ns | Bare loop, ns | Ratio | Quartiles | Bytes an iteration | Vectors |");
        row("|---|---|---|---|---|---|---|");
        for (int n = 1000; n <= 1_000_000; n *= 10) {
            IntStream.range(0, 100).forEach(warmUp -> Allocation.of(pipeline, 1000));
            Ratio time = Ratio.measure(IterationBenchmark.class, Map.of("n", Integer.toString(n)));
            Allocation memory = Allocation.of(pipeline, n);
            double units = (double) n * Engine.ITERATIONS;
            row(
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

    static void row(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
