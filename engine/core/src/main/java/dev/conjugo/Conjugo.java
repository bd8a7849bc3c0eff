package dev.conjugo;

import static java.util.Objects.requireNonNull;

import dev.conjugo.api.Objective;
import dev.conjugo.api.Problem;
import dev.conjugo.api.Sizes;
import dev.conjugo.internal.core.bounds.Bounds;
import dev.conjugo.internal.core.difference.CentralDifferences;
import dev.conjugo.internal.core.difference.GradientComparison;
import dev.conjugo.internal.core.solve.Minimizer;
import dev.conjugo.internal.core.solve.Outcome;
import dev.conjugo.internal.core.solve.PartInstance;
import dev.conjugo.internal.core.solve.Task;
import java.util.function.ToDoubleFunction;

/**
 * Finds a local minimum of a smooth function. This example minimises (x − 3)² from x = 0:
 *
 * <pre>{@code
 * Result result = Conjugo.minimize((x, g) -> {
 *     g[0] = 2 * (x[0] - 3);
 *     return (x[0] - 3) * (x[0] - 3);
 * }, new double[] {0});
 * if (result.converged()) {
 *     System.out.println(result.x()[0]);
 * } else {
 *     System.out.println(result.message());
 * }
 * }</pre>
 *
 * <p>A run that fails does not throw, even if the objective does, so always look at the {@link Result}. Interrupting
 * the thread ends the run as {@link dev.conjugo.api.Status#CANCELLED}.
 *
 * <p>Any number of threads may call these methods at once. A run calls its objective only from the thread that started
 * it. The optimisation methods come from the plugins on the class path.
 */
public final class Conjugo {
    private Conjugo() {}

    /**
     * Minimises a function that computes its own gradient, with the {@linkplain Options#defaults default options}. If
     * the value alone is cheaper to compute, pass a {@link dev.conjugo.api.SplitObjective}.
     *
     * @param start the starting point, which is not changed
     * @throws IllegalArgumentException if the start has no entries
     */
    public static Result minimize(Objective objective, double[] start) {
        return minimize(objective, start, Options.defaults());
    }

    /**
     * Minimises a function that computes its own gradient, with the given method, stop rule and bounds.
     *
     * @param start the starting point, which is not changed
     * @throws IllegalArgumentException before any evaluation, if the start has no entries, the bounds do not fit its
     *     length, or the method has no direction
     */
    public static Result minimize(Objective objective, double[] start, Options options) {
        return new Result(run(objective, start, options));
    }

    /**
     * Minimises a function that computes only its value, with the {@linkplain Options#defaults default options}.
     * Conjugo estimates the gradient by central differences. Each estimate takes about 2n values, which count as
     * {@link Result#valueEvaluations}.
     *
     * @throws IllegalArgumentException if the start has no entries
     */
    public static Result minimize(ToDoubleFunction<double[]> function, double[] start) {
        return minimize(function, start, Options.defaults());
    }

    /**
     * Minimises a function by {@linkplain #minimize(ToDoubleFunction, double[]) central differences}, with the given
     * method, stop rule and bounds.
     *
     * @throws IllegalArgumentException as {@link #minimize(Objective, double[], Options)} does
     */
    public static Result minimize(ToDoubleFunction<double[]> function, double[] start, Options options) {
        return new Result(run(new CentralDifferences(function, start.length, Bounds.NONE), start, options));
    }

    /**
     * Compares the objective's gradient at x with finite differences of its values, and returns the entry that agrees
     * least. It evaluates the objective at most a few thousand times, whatever n is.
     *
     * @throws IllegalArgumentException if x has no entries
     */
    public static GradientCheck checkGradient(Objective objective, double[] x) {
        return new GradientCheck(GradientComparison.at(objective, nonEmpty(x), Bounds.NONE));
    }

    /**
     * {@linkplain #checkGradient(Objective, double[]) Checks the gradient} without evaluating the objective outside the
     * options' bounds. It uses the point within the bounds that is nearest to x. Near a bound the differences are
     * one-sided, and a fixed variable is not compared.
     *
     * @throws IllegalArgumentException if x has no entries, or the bounds do not fit its length
     * @since 0.2
     */
    public static GradientCheck checkGradient(Objective objective, double[] x, Options options) {
        Bounds bounds = options.bounds(nonEmpty(x).length);
        return new GradientCheck(GradientComparison.at(objective, bounds.project(x.clone()), bounds));
    }

    private static Outcome run(Objective objective, double[] start, Options options) {
        Problem problem = new CallersProblem(requireNonNull(objective), nonEmpty(start));
        Bounds bounds = options.bounds(start.length);
        Task task = new Task(
                PartInstance.ofCaller(problem, "objective", "objective"), start.length, () -> start, () -> bounds);
        return Minimizer.minimize(
                options.methods(), task, options.stopRule(), options.observer(), options.threadCount());
    }

    private static double[] nonEmpty(double[] x) {
        if (x.length == 0) {
            throw new IllegalArgumentException("the point has no entries");
        }
        return x;
    }

    @SuppressWarnings("ArrayRecordComponent") // The engine copies it.
    private record CallersProblem(Objective objective, double[] start) implements Problem {
        @Override
        public Sizes sizes() {
            return Sizes.exactly(start.length);
        }

        @Override
        public double[] start(int n) {
            return start;
        }

        @Override
        public Objective objective(int n) {
            return objective;
        }
    }
}
