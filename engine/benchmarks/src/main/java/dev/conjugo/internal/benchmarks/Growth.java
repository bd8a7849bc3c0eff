package dev.conjugo.internal.benchmarks;

import dev.conjugo.api.Objective;
import dev.conjugo.api.Problem;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How the time of an evaluation grows with n. */
final class Growth {
    private static final int SMALL = 10_000;
    private static final int LARGE = 1_000_000;
    private static final int ROUNDS = 7;

    private Growth() {}

    static void print() {
        Engine engine = new Engine();
        List<Map.Entry<String, Double>> growths = Stream.of("classic", "andrei")
                .flatMap(suite -> engine.scalableProblems(suite).stream())
                .map(name -> Map.entry(name, of(engine.problem(name))))
                .sorted(Map.Entry.comparingByValue())
                .toList();
        Map.Entry<String, Double> worst = growths.get(growths.size() - 1);
        Markdown.row(
                "Time for each variable at n = %,d over that at n = %,d, on %d problems: median %.2f, largest %.2f (%s).",
                LARGE,
                SMALL,
                growths.size(),
                growths.get(growths.size() / 2).getValue(),
                worst.getValue(),
                worst.getKey());
    }

    /** The time for each variable at the large size over that at the small one: 1 if linear, 100 if quadratic. */
    private static double of(Problem problem) {
        double small = Double.POSITIVE_INFINITY;
        double large = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS; round++) {
            small = Math.min(small, timeForAMillionVariables(problem, SMALL));
            large = Math.min(large, timeForAMillionVariables(problem, LARGE));
        }
        return large / small;
    }

    private static double timeForAMillionVariables(Problem problem, int n) {
        Objective objective = problem.objective(n);
        double[] x = problem.start(n);
        double[] gradient = new double[n];
        objective.valueAndGradient(x, gradient);
        long start = System.nanoTime();
        for (int repeat = 0; repeat < LARGE / n; repeat++) {
            objective.valueAndGradient(x, gradient);
        }
        return (double) (System.nanoTime() - start);
    }
}
