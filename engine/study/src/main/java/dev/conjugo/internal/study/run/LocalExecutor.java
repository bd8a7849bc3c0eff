package dev.conjugo.internal.study.run;

import dev.conjugo.api.Executor;
import dev.conjugo.api.RunRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The default executor: threads of this process, each taking the next run when it is free. */
public final class LocalExecutor implements Executor {
    private final int jobs;

    public LocalExecutor(int jobs) {
        this.jobs = jobs;
    }

    @Override
    public void execute(Workload workload) throws InterruptedException {
        AtomicInteger next = new AtomicInteger();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        AtomicBoolean stopped = new AtomicBoolean();
        List<Thread> threads = new ArrayList<>();
        for (int job = 1; job <= Math.min(jobs, workload.size()); job++) {
            Thread thread = new Thread(() -> work(workload, next, stopped), "conjugo-job-" + job);
            thread.setDaemon(true);
            thread.setUncaughtExceptionHandler((dead, thrown) -> {
                failure.compareAndSet(null, thrown);
                next.set(workload.size());
            });
            thread.start();
            threads.add(thread);
        }
        try {
            for (Thread thread : threads) {
                thread.join();
            }
        } catch (InterruptedException interrupted) {
            next.set(workload.size());
            stopped.set(true);
            threads.forEach(Thread::interrupt);
            throw interrupted;
        }
        Throwable thrown = failure.get();
        if (thrown != null) {
            throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
        }
    }

    private static void work(Workload workload, AtomicInteger next, AtomicBoolean stopped) {
        for (int index = next.getAndIncrement(); index < workload.size(); index = next.getAndIncrement()) {
            RunRecord record = workload.run(index);
            // A plugin that interrupts its thread cancels its own run, and not the next.
            Thread.interrupted();
            if (!stopped.get()) {
                workload.finish(index, record);
            }
        }
    }
}
