package dev.conjugo.internal.benchmarks;

import dev.conjugo.api.Problem;
import dev.conjugo.api.Sizes;
import dev.conjugo.api.SplitObjective;
import dev.conjugo.api.Status;
import dev.conjugo.internal.benchmarks.workloads.Workload;
import dev.conjugo.internal.core.pipeline.Pipeline;
import dev.conjugo.internal.core.solve.Outcome;
import dev.conjugo.internal.core.solve.Progress;
import dev.conjugo.internal.core.solve.StopRule;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/**
 * One method's run on one workload, on the calling thread.
 *
 * @param seconds of the thread's CPU time
 * @param solverShare the share of the elapsed time that passed outside the objective
 */
record WorkloadRun(
        Status status, long iterations, long values, long gradients, double f, double seconds, double solverShare) {
    private static final int COST_LIMIT = 100_000;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    static WorkloadRun of(Pipeline method, Workload workload) {
        TimedProblem problem = new TimedProblem(workload);
        StopRule stop = StopRule.of(workload.tolerance(), StopRule.NO_LIMIT, COST_LIMIT, 0);
        long cpuBefore = THREADS.getCurrentThreadCpuTime();
        long before = System.nanoTime();
        Outcome outcome = Engine.run(method, problem, workload.n(), stop, 1);
        long elapsed = System.nanoTime() - before;
        long cpu = THREADS.getCurrentThreadCpuTime() - cpuBefore;
        Progress counts = outcome.progress();
        return new WorkloadRun(
                outcome.status(),
                counts.iterations,
                counts.valueEvaluations,
                counts.gradientEvaluations,
                counts.f,
                cpu / 1e9,
                1 - (double) problem.nanoseconds / elapsed);
    }

    boolean isSolved() {
        return status == Status.CONVERGED;
    }

    long cost() {
        return values + 2 * gradients;
    }

    /** Adds up the time within the objective. It reads the elapsed time, as reading CPU time is too slow for every call. */
    private static final class TimedProblem implements Problem, SplitObjective {
        private final Workload workload;
        private long nanoseconds;

        TimedProblem(Workload workload) {
            this.workload = workload;
        }

        @Override
        public Sizes sizes() {
            return Sizes.exactly(workload.n());
        }

        @Override
        public double[] start(int n) {
            return workload.start();
        }

        @Override
        public SplitObjective objective(int n) {
            return this;
        }

        @Override
        public double value(double[] x) {
            long before = System.nanoTime();
            double f = workload.objective().value(x);
            nanoseconds += System.nanoTime() - before;
            return f;
        }

        @Override
        public void gradient(double[] x, double[] g) {
            long before = System.nanoTime();
            workload.objective().gradient(x, g);
            nanoseconds += System.nanoTime() - before;
        }

        @Override
        public double valueAndGradient(double[] x, double[] g) {
            long before = System.nanoTime();
            double f = workload.objective().valueAndGradient(x, g);
            nanoseconds += System.nanoTime() - before;
            return f;
        }
    }
}
