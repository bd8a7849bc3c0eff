package dev.conjugo.internal.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** While it is open, Ctrl-C interrupts the runs, and the process then waits for the report of those that finished. */
final class CtrlC implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 120;

    private final Thread worker = Thread.currentThread();
    private final CountDownLatch done = new CountDownLatch(1);
    private boolean running = true;

    CtrlC() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
    }

    /** From here on an interruption would only spoil the files being written. */
    synchronized void runsHaveEnded() {
        running = false;
        Thread.interrupted();
    }

    private void stop() {
        synchronized (this) {
            if (running) {
                worker.interrupt();
            }
        }
        try {
            boolean unused = done.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException hurried) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        runsHaveEnded();
        done.countDown();
    }
}
