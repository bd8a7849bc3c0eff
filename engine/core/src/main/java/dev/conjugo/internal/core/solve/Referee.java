package dev.conjugo.internal.core.solve;

import dev.conjugo.api.Problem;
import org.jspecify.annotations.Nullable;

/** Counts a run's evaluations, enforces its limits, and knows whose code is running. */
final class Referee {
    private final Progress progress = new Progress();
    private final StopRule stop;
    private final double budget;
    private final Stage<Problem> problem;
    private final long began = System.nanoTime();
    private Stage<?> running;
    private @Nullable Halt halted;

    Referee(Stage<Problem> problem, int n, StopRule stop) {
        this.problem = problem;
        this.stop = stop;
        budget = stop.budget(n);
        running = problem;
    }

    Progress progress() {
        return progress;
    }

    StopRule stop() {
        return stop;
    }

    /** Gives out a plugin's instance, and blames that plugin for what is thrown next. */
    <T> T call(Stage<T> stage) {
        running = stage;
        return stage.instance();
    }

    Stage<?> running() {
        return running;
    }

    /** Pays for an evaluation, or halts. Pass the result to {@link #call} once the objective has returned. */
    Stage<?> charge(int values, int gradients) {
        rethrowHalt();
        long allValues = progress.valueEvaluations + values;
        long allGradients = progress.gradientEvaluations + gradients;
        if (allValues > stop.evaluations()) {
            throw halt(Endings.valueLimit(stop.evaluations()));
        }
        if (allValues + 2 * allGradients > budget) {
            throw halt(Endings.costLimit(budget));
        }
        if (Thread.currentThread().isInterrupted()) {
            throw halt(Endings.cancelled());
        }
        // The start is always evaluated, so that there is a point to return.
        if (stop.seconds() < StopRule.NO_LIMIT && progress.valueEvaluations > 0 && seconds() > stop.seconds()) {
            throw halt(Endings.timeLimit(stop.seconds()));
        }
        progress.valueEvaluations = allValues;
        progress.gradientEvaluations = allGradients;
        Stage<?> caller = running;
        running = problem;
        return caller;
    }

    void haltIfConverged(double gradientNorm) {
        if (gradientNorm <= stop.gradient()) {
            throw halt(Endings.converged(gradientNorm, stop.gradient(), progress.iterations));
        }
    }

    void haltIfCancelled() {
        if (progress.cancelled) {
            throw halt(Endings.cancelledByListener());
        }
    }

    void haltAtIterationLimit() {
        if (progress.iterations >= stop.iterations()) {
            throw halt(Endings.iterationLimit(stop.iterations()));
        }
    }

    /** Remembers an ending, in case a plugin swallows or wraps it on its way out. */
    Halt halt(Halt ending) {
        halted = ending;
        return ending;
    }

    void rethrowHalt() {
        if (halted != null) {
            throw halted;
        }
    }

    /** What an exception out of the run means. */
    Halt ending(Throwable thrown) {
        if (halted != null) {
            return halted;
        }
        return thrown instanceof Halt halt ? halt : Endings.error(running.source(), thrown);
    }

    double seconds() {
        return (System.nanoTime() - began) / 1e9;
    }
}
