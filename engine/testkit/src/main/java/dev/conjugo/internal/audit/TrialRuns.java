package dev.conjugo.internal.audit;

import dev.conjugo.api.Objective;
import dev.conjugo.api.Problem;
import dev.conjugo.api.Sizes;
import dev.conjugo.api.Status;
import dev.conjugo.internal.core.bounds.Bounds;
import dev.conjugo.internal.core.pipeline.Pipeline;
import dev.conjugo.internal.core.solve.Method;
import dev.conjugo.internal.core.solve.Minimizer;
import dev.conjugo.internal.core.solve.Observer;
import dev.conjugo.internal.core.solve.Outcome;
import dev.conjugo.internal.core.solve.PartInstance;
import dev.conjugo.internal.core.solve.StopRule;
import dev.conjugo.internal.core.solve.Task;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Runs a whole method on two small problems. That shows how its parts work together, which no audit of one part can. */
public final class TrialRuns {
    private static final String TOPIC = "run";
    private static final int FEWEST_ITERATIONS = 20;
    private static final int LEAST_PERCENT_OF_RESTARTS = 90;

    /** A problem of one size, whose start alternates between two values. */
    record SmallProblem(String title, int size, double oddStart, double evenStart, Objective function)
            implements Problem {
        @Override
        public Sizes sizes() {
            return Sizes.exactly(size);
        }

        @Override
        public double[] start(int n) {
            return IntStream.range(0, n)
                    .mapToDouble(i -> i % 2 == 0 ? oddStart : evenStart)
                    .toArray();
        }

        @Override
        public Objective objective(int n) {
            return function;
        }
    }

    private TrialRuns() {}

    public static List<Finding> of(Pipeline pipeline) {
        return List.of(
                runAndDescribe(pipeline, quadratic(100)),
                runAndDescribe(pipeline, new SmallProblem("Rosenbrock's function", 2, -1.2, 1, TrialRuns::rosenbrock)));
    }

    /** Σ i·xᵢ², from x = (1, …, 1). */
    static SmallProblem quadratic(int n) {
        return new SmallProblem("a quadratic", n, 1, 1, (x, gradient) -> {
            Arrays.setAll(gradient, i -> 2 * (i + 1) * x[i]);
            return Numbers.dot(gradient, x) / 2;
        });
    }

    private static double rosenbrock(double[] x, double[] gradient) {
        double valley = x[1] - x[0] * x[0];
        gradient[0] = -400 * x[0] * valley - 2 * (1 - x[0]);
        gradient[1] = 200 * valley;
        return 100 * valley * valley + (1 - x[0]) * (1 - x[0]);
    }

    static Outcome run(Method method, SmallProblem problem, StopRule stop) {
        return run(method, problem, Bounds.NONE, stop);
    }

    static Outcome run(Method method, SmallProblem problem, Bounds bounds, StopRule stop) {
        int n = problem.size();
        Task task = new Task(
                PartInstance.ofCaller(problem, problem.title(), problem.title()),
                n,
                () -> problem.start(n),
                () -> bounds);
        return Minimizer.minimize(() -> method, task, stop, Observer.NONE, 1);
    }

    private static Finding runAndDescribe(Pipeline pipeline, SmallProblem problem) {
        Outcome outcome = run(pipeline.create(), problem, StopRule.DEFAULT);
        boolean solved = outcome.status() == Status.CONVERGED;
        String text = String.format(
                Locale.ROOT,
                "On %s with n = %d it %s after %,d steps and %,d restarts.",
                problem.title(),
                problem.size(),
                solved ? "converges" : "ends with " + outcome.status().key(),
                outcome.progress().iterations,
                outcome.progress().restarts);
        if (outcome.progress().iterations >= FEWEST_ITERATIONS
                && 100 * outcome.progress().restarts >= LEAST_PERCENT_OF_RESTARTS * outcome.progress().iterations) {
            return Finding.note(
                    TOPIC, text + " It restarts at nearly every step, so it hardly uses its own direction.");
        }
        return solved ? Finding.ok(TOPIC, text) : Finding.note(TOPIC, text + " " + outcome.message());
    }
}
