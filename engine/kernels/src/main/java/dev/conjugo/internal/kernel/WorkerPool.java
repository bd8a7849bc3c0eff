package dev.conjugo.internal.kernel;

import dev.conjugo.api.Workers;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The calling thread and its workers, which start when there first is work to share. For one caller at a time. */
public final class WorkerPool implements Workers, AutoCloseable {
    public static final int LARGEST = 1024;

    private final int size;
    private final Phaser barrier;
    private final AtomicInteger next = new AtomicInteger();
    private boolean started;

    // The barrier makes these visible to all threads.
    private int count;
    private IntConsumer task = index -> {};
    private @Nullable Throwable failure;

    public WorkerPool(int size) {
        this.size = size;
        barrier = new Phaser(size);
    }

    boolean isSingleThreaded() {
        return size == 1;
    }

    @Override
    public void forEach(int tasks, IntConsumer each) {
        if (isSingleThreaded() || tasks < 2 || barrier.isTerminated()) {
            for (int index = 0; index < tasks; index++) {
                each.accept(index);
            }
            return;
        }
        startWorkers();
        count = tasks;
        task = each;
        next.set(0);
        runTasks();
        Throwable thrown = failure;
        failure = null;
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
        }
    }

    private void startWorkers() {
        for (int worker = 1; worker < size && !started; worker++) {
            Thread thread = new Thread(
                    () -> {
                        while (!barrier.isTerminated()) {
                            runTasks();
                        }
                    },
                    "conjugo-worker-" + worker);
            thread.setDaemon(true);
            thread.start();
        }
        started = true;
    }

    private void runTasks() {
        if (barrier.arriveAndAwaitAdvance() < 0) {
            return;
        }
        try {
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                task.accept(index);
            }
        } catch (Throwable thrown) { // The caller rethrows it, and is waiting at the barrier.
            failure = thrown;
        }
        barrier.arriveAndAwaitAdvance();
    }

    @Override
    public void close() {
        barrier.forceTermination();
    }
}
