package dev.conjugo.internal.core.kernel;

import dev.conjugo.api.Workers;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The calling thread and its helpers, which start when there first is work to share. For one caller at a time. */
public final class Team implements Workers, AutoCloseable {
    public static final int LARGEST = 1024;

    private final int size;
    private final Phaser meeting;
    private final AtomicInteger next = new AtomicInteger();
    private boolean started;

    // The meetings publish these.
    private int count;
    private IntConsumer task = index -> {};
    private @Nullable Throwable failure;

    public Team(int size) {
        this.size = size;
        meeting = new Phaser(size);
    }

    boolean isAlone() {
        return size == 1;
    }

    @Override
    public void forEach(int tasks, IntConsumer each) {
        if (isAlone() || tasks < 2 || meeting.isTerminated()) {
            for (int index = 0; index < tasks; index++) {
                each.accept(index);
            }
            return;
        }
        startHelpers();
        count = tasks;
        task = each;
        next.set(0);
        takePart();
        Throwable thrown = failure;
        failure = null;
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
        }
    }

    private void startHelpers() {
        for (int helper = 1; helper < size && !started; helper++) {
            Thread thread = new Thread(
                    () -> {
                        while (!meeting.isTerminated()) {
                            takePart();
                        }
                    },
                    "conjugo-helper-" + helper);
            thread.setDaemon(true);
            thread.start();
        }
        started = true;
    }

    private void takePart() {
        if (meeting.arriveAndAwaitAdvance() < 0) {
            return;
        }
        try {
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                task.accept(index);
            }
        } catch (Throwable thrown) { // It belongs to the caller, who must also be met below.
            failure = thrown;
        }
        meeting.arriveAndAwaitAdvance();
    }

    @Override
    public void close() {
        meeting.forceTermination();
    }
}
