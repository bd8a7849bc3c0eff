package dev.conjugo.internal.benchmarks;

import dev.conjugo.internal.benchmarks.evaluations.EvaluationBenchmark;
import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.kernel.Simd;
import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the benchmarks named, or else all that need no cluster, and prints their tables as Markdown. */
public final class Benchmarks {
    private static final int BAD_INPUT = 2;
    private static final String NEEDS_A_CLUSTER = "spark";
    private static final List<Entry> ALL = List.of(
            new Entry("evaluations", () -> EvaluationBenchmark.print(Engine.installedPlugins(), Methods.chosen())),
            new Entry("workloads", WorkloadBenchmark::print),
            new Entry("iteration", IterationBenchmark::print),
            new Entry("typed-objective", TypedObjectiveBenchmark::print),
            new Entry("typed-beta", TypedBetaBenchmark::print),
            new Entry("logistic", LogisticBenchmark::print),
            new Entry("loading", DataLoading::print),
            new Entry("bounds", BoundsBenchmark::print),
            new Entry("growth", Growth::print),
            new Entry("sif", SifBenchmark::print),
            new Entry("peers", () -> new PeerComparisons().iterations()),
            new Entry("commons-math", () -> new PeerComparisons().commonsMath()),
            new Entry("threads", () -> new PeerComparisons().threads()),
            new Entry(NEEDS_A_CLUSTER, () -> new SparkOverhead().print()));

    /** Measures something and prints it. */
    @FunctionalInterface
    interface Printer {
        void print() throws RunnerException, IOException, InterruptedException;
    }

    record Entry(String name, Printer printer) {}

    private Benchmarks() {}

    public static void main(String[] arguments) throws RunnerException, IOException, InterruptedException {
        try {
            List<Entry> chosen = choose(List.of(arguments));
            System.out.println("Java " + Runtime.version() + ", SIMD " + Simd.describe() + "\n");
            for (Entry benchmark : chosen) {
                benchmark.printer().print();
                System.out.println();
            }
        } catch (InputException mistake) {
            System.err.println("error: " + mistake.getMessage());
            System.exit(BAD_INPUT);
        }
    }

    /** All names are checked first, as a benchmark may take minutes. */
    static List<Entry> choose(List<String> names) {
        return names.isEmpty()
                ? ALL.stream()
                        .filter(entry -> !entry.name().equals(NEEDS_A_CLUSTER))
                        .toList()
                : names.stream().map(Benchmarks::named).toList();
    }

    private static Entry named(String name) {
        return ALL.stream()
                .filter(entry -> entry.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("no benchmark is called '" + name + "'. The benchmarks are "
                        + String.join(", ", ALL.stream().map(Entry::name).toList()) + "."));
    }
}
