package dev.conjugo.internal.study.run;

import dev.conjugo.api.Preconditioner;
import dev.conjugo.api.VectorDirection;
import dev.conjugo.internal.core.solve.Method;
import dev.conjugo.internal.core.solve.Stage;
import dev.conjugo.internal.study.plan.Run;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Lets runs start only while their vectors fit the heap together. One that needs all of it runs alone. */
final class HeapShare {
    /** The rest is for the objectives, and for the collector's own room. */
    private static final double USABLE = 0.6;

    /** The engine's six, and the start twice while it is copied. */
    private static final int ENGINE_VECTORS = 8;

    private final int megabytes =
            (int) Math.max(1, USABLE * (Runtime.getRuntime().maxMemory() >> 20));
    private final Semaphore free = new Semaphore(megabytes, true);

    <T> T within(Run run, Supplier<T> work) {
        int need = (int) Math.min(
                megabytes,
                ((ENGINE_VECTORS + vectorsKept(run))
                                * Double.BYTES
                                * run.target().n())
                        >> 20);
        if (need == 0) {
            return work.get();
        }
        free.acquireUninterruptibly(need);
        try {
            return work.get();
        } finally {
            free.release(need);
        }
    }

    private static long vectorsKept(Run run) {
        try {
            if (!(run.pipeline().create() instanceof Method.Stages stages)) {
                return ENGINE_VECTORS; // A guess at a foreign solver's.
            }
            int n = run.target().n();
            Stage<Preconditioner> preconditioner = stages.preconditioner();
            return Math.max(
                    0,
                    (stages.direction().instance() instanceof VectorDirection keeping ? keeping.vectorsKept(n) : 0)
                            + (preconditioner == null
                                    ? 0
                                    : preconditioner.instance().vectorsKept(n)));
        } catch (RuntimeException | LinkageError | StackOverflowError broken) {
            return 0; // The run itself will report it.
        }
    }
}
