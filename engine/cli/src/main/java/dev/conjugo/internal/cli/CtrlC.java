package dev.conjugo.internal.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** While it is open, Ctrl-C interrupts the runs, and the process then waits until what they found is printed and stored. */
final class CtrlC implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 120;
    private static final CountDownLatch COMMAND_ENDED = new CountDownLatch(1);

    private final Thread worker = Thread.currentThread();
    private boolean running = true;

    CtrlC() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
    }

    /** Call once all output is written, errors included. */
    static void allowExit() {
        COMMAND_ENDED.countDown();
    }

    private void stop() {
        synchronized (this) {
            if (running) {
                worker.interrupt();
            }
        }
        try {
            boolean unused = COMMAND_ENDED.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException hurried) {
            Thread.currentThread().interrupt();
        }
    }

    /** From here on an interruption would only spoil the files being written. */
    @Override
    public synchronized void close() {
        running = false;
        Thread.interrupted();
    }
}
