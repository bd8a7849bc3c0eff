package dev.conjugo.internal.benchmarks;

import static dev.conjugo.internal.benchmarks.Quantiles.median;

import dev.conjugo.api.Problem;
import dev.conjugo.api.Status;
import dev.conjugo.internal.core.pipeline.Pipeline;
import dev.conjugo.internal.core.solve.Outcome;
import dev.conjugo.internal.core.solve.StopRule;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The default solvers against other libraries, and two threads against one. The two sides always alternate. */
final class PeerComparisons {
    private static final int ROUNDS = 7;
    private static final String ELEVEN_PAIRS =
            "{preset: auto, direction: {name: lbfgs, stretch: 3, conjugate: true, pairs: 11}}";

    private final Engine engine = new Engine();

    PeerComparisons() {
        engine.runOtherPlugins();
    }

    void iterations() throws IOException, InterruptedException {
        Markdown.row("| n | `cg`, ns | ALGLIB, ns | Ratio | `auto`, ns | libLBFGS, ns | Ratio |");
        Markdown.row("|---|---|---|---|---|---|---|");
        Pipeline cg = engine.pipeline("cg");
        Pipeline auto = engine.pipeline(ELEVEN_PAIRS);
        for (int warmUp = 0; warmUp < 500; warmUp++) {
            nanoseconds(cg, 1000);
            nanoseconds(auto, 1000);
        }
        try (NativePeers peers = new NativePeers()) {
            for (int n = 1000; n <= 1_000_000; n *= 10) {
                Markdown.row(
                        "| %,d | %s | %s |", n, against(peers, "alglib", cg, n), against(peers, "liblbfgs", auto, n));
            }
        }
    }

    private static String against(NativePeers peers, String peer, Pipeline pipeline, int n) throws IOException {
        double[] ours = new double[n < 1_000_000 ? 3 * ROUNDS : 3];
        double[] theirs = new double[ours.length];
        for (int round = 0; round < ours.length; round++) {
            ours[round] = nanoseconds(pipeline, n);
            theirs[round] = peers.nanoseconds(peer, n, Engine.ITERATIONS);
        }
        return String.format(
                Locale.ROOT, "%.1f | %.1f | %.2f", median(ours), median(theirs), medianRatio(ours, theirs));
    }

    /** It runs to the usual tolerance at most. Beyond that, an iteration would only search among rounding errors. */
    private static double nanoseconds(Pipeline pipeline, int n) {
        Outcome outcome = Engine.run(pipeline, new Tridia(n), n, limit(Engine.ITERATIONS, 1e-6), 1);
        return outcome.seconds() * 1e9 / outcome.progress().iterations / n;
    }

    void commonsMath() {
        int n = 1200;
        StopRule stop = StopRule.of(1e-6, StopRule.NO_LIMIT, 10_000, 20);
        Pipeline auto = engine.pipeline("auto");
        Pipeline commonsMath = engine.pipeline("commons-math");
        List<String> names = Stream.of("classic", "andrei")
                .flatMap(suite -> engine.scalableProblems(suite).stream())
                .toList();
        List<String> both = names.stream()
                .filter(name -> Stream.of(auto, commonsMath)
                        .allMatch(method -> Engine.run(method, engine.problem(name), n, stop, 1)
                                        .status()
                                == Status.CONVERGED))
                .toList();
        Map<String, Double> ratios = new HashMap<>();
        // The first passes are for the JIT.
        for (int pass = 0; pass < 3; pass++) {
            for (String name : both) {
                Problem problem = engine.problem(name);
                ratios.put(
                        name,
                        alternatingRatio(
                                () -> Engine.run(auto, problem, n, stop, 1).seconds(),
                                () -> Engine.run(commonsMath, problem, n, stop, 1)
                                        .seconds()));
            }
        }
        Map.Entry<String, Double> worst = Collections.max(ratios.entrySet(), Map.Entry.comparingByValue());
        Markdown.row(
                "`auto` over Commons Math, on the %d of %d problems that both solve: geometric mean %.3f, largest %.2f (%s).",
                both.size(),
                names.size(),
                Math.exp(ratios.values().stream()
                        .mapToDouble(Math::log)
                        .average()
                        .orElseThrow()),
                worst.getValue(),
                worst.getKey());
    }

    void threads() {
        int n = 1_000_000;
        Problem problem = engine.problem("raydan-1");
        for (String method : List.of("cg", "auto")) {
            Pipeline pipeline = engine.pipeline(method);
            IntToDoubleFunction seconds = threads ->
                    Engine.run(pipeline, problem, n, limit(40, 0), threads).seconds();
            Markdown.row(
                    "`%s` on `raydan-1`: two threads are %.2f times as fast as one.",
                    method, alternatingRatio(() -> seconds.applyAsDouble(1), () -> seconds.applyAsDouble(2)));
        }
    }

    private static StopRule limit(int iterations, double tolerance) {
        return StopRule.of(tolerance, iterations, StopRule.NO_LIMIT, 0);
    }

    private static double alternatingRatio(DoubleSupplier numerator, DoubleSupplier denominator) {
        return median(DoubleStream.generate(() -> numerator.getAsDouble() / denominator.getAsDouble())
                .limit(ROUNDS)
                .toArray());
    }

    private static double medianRatio(double[] numerator, double[] denominator) {
        return median(IntStream.range(0, numerator.length)
                .mapToDouble(i -> numerator[i] / denominator[i])
                .toArray());
    }
}
