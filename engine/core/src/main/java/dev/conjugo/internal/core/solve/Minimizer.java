package dev.conjugo.internal.core.solve;

import dev.conjugo.api.Objective;
import dev.conjugo.api.Status;
import dev.conjugo.internal.kernel.Kernels;
import dev.conjugo.internal.kernel.WorkerPool;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs one method on one task. It never throws: whatever goes wrong becomes the outcome's status. */
public final class Minimizer {
    private final Progress progress = new Progress();
    private final Task task;
    private final StopRule stop;
    private final Termination termination;
    private final ErrorAttribution attribution;
    private @Nullable Algorithm algorithm;
    private boolean usesDifferences;

    private Minimizer(Task task, StopRule stop) {
        this.task = task;
        this.stop = stop;
        termination = new Termination(stop, task.n(), progress);
        attribution = new ErrorAttribution(task.problem());
    }

    /** The number of threads changes nothing but the time. */
    public static Outcome minimize(Method method, Task task, StopRule stop, Observer observer, int threads) {
        Minimizer minimizer = new Minimizer(task, stop);
        Ending ending;
        Throwable failure = null;
        try (WorkerPool pool = new WorkerPool(threads)) {
            ending = minimizer.run(method, observer, pool);
        } catch (Throwable thrown) { // Plugins may throw anything, and must harm only their own run.
            ending = minimizer.termination.afterException(thrown, minimizer.attribution.current());
            failure = ending.status() == Status.ERROR ? thrown : null;
        }
        return minimizer.finish(ending, failure);
    }

    private Ending run(Method method, Observer observer, WorkerPool pool) {
        double[] start = task.start().get().clone();
        if (start.length != task.n()) {
            throw new IllegalStateException("the start has " + start.length + " entries for n = " + task.n());
        }
        Optional<Ending> refusal = Termination.beforeStart(start);
        if (refusal.isPresent()) {
            return refusal.get();
        }
        task.feasibleSet().project(start);
        Objective objective = task.problem().instance().objective(task.n(), pool);
        usesDifferences = objective instanceof CentralDifferences;
        RunContext context = new RunContext(
                new CountedObjective(objective, task.problem(), progress, termination, attribution),
                task.feasibleSet(),
                stop.norm(),
                progress,
                termination,
                attribution,
                new Kernels(pool));
        PartInstance<Observer> listener = PartInstance.ofCaller(observer, "listener", "listener");
        algorithm = method instanceof Method.WholeSolver foreign
                ? new SolverSession(foreign.solver(), start, context, listener)
                : new DescentLoop((Method.Stages) method, start, context, listener);
        return algorithm.run();
    }

    private Outcome finish(Ending ending, @Nullable Throwable failure) {
        if (algorithm != null) {
            progress.moveTo(ending.status() == Status.CONVERGED ? algorithm.current() : algorithm.best());
        }
        double resolution = usesDifferences ? CentralDifferences.resolution(progress.x, progress.f) : 0;
        return new Outcome(termination.finalEnding(ending, resolution), progress, termination.seconds(), failure);
    }
}
