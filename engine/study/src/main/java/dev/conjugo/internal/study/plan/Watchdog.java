package dev.conjugo.internal.study.plan;

import dev.conjugo.api.Status;
import dev.conjugo.internal.core.solve.Ending;
import dev.conjugo.internal.core.solve.Observer;
import dev.conjugo.internal.core.solve.Outcome;
import dev.conjugo.internal.core.solve.Progress;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.Stream;

/** Gives up on a run that overstays its time, or an interruption, without reaching an evaluation. Java cannot stop its thread. */
final class Watchdog implements Observer {
    private static final double LEAST_GRACE = 2;

    private final Observer observer;
    private final long began = System.nanoTime();
    private volatile Progress latest = new Progress();
    private volatile boolean abandoned;

    private Watchdog(Observer observer) {
        this.observer = observer;
    }

    /** @param seconds the run's limit, which may be infinite */
    static Outcome guard(double seconds, Observer observer, Function<Observer, Outcome> run) {
        Watchdog watchdog = new Watchdog(observer);
        FutureTask<Outcome> task = new FutureTask<>(() -> run.apply(watchdog));
        Thread thread = new Thread(task, "conjugo-run");
        thread.setDaemon(true);
        thread.start();
        double patience = seconds + Math.max(LEAST_GRACE, seconds / 2);
        try {
            return task.get((long) (patience * 1e9), TimeUnit.NANOSECONDS);
        } catch (TimeoutException hung) {
            return watchdog.abandon(thread, Status.TIME_LIMIT, describeHang(thread));
        } catch (InterruptedException interrupted) {
            Outcome outcome = watchdog.cancel(thread, task);
            Thread.currentThread().interrupt();
            return outcome;
        } catch (ExecutionException impossible) {
            throw new IllegalStateException("a run turns what is thrown into its status", impossible);
        }
    }

    @Override
    public void iterated(Progress progress) {
        latest = progress;
        if (!abandoned) {
            observer.iterated(progress);
        }
    }

    /** A run that notices in time ends by itself, with its best point. */
    private Outcome cancel(Thread thread, FutureTask<Outcome> task) {
        thread.interrupt();
        try {
            return task.get((long) LEAST_GRACE, TimeUnit.SECONDS);
        } catch (TimeoutException | InterruptedException | ExecutionException stuck) {
            return abandon(thread, Status.CANCELLED, "The run's thread was interrupted. Run it again to finish.");
        }
    }

    /** With the point of its last step, which does not move while the run is stuck. */
    private Outcome abandon(Thread thread, Status status, String message) {
        abandoned = true;
        thread.interrupt();
        return new Outcome(new Ending(status, message), latest.snapshot(), (System.nanoTime() - began) / 1e9, null);
    }

    private static String describeHang(Thread thread) {
        String code = Stream.of(thread.getStackTrace())
                .map(StackTraceElement::getClassName)
                .filter(name -> !name.matches("(java|jdk|sun|dev\\.conjugo\\.(api|internal\\.(core|kernel)))\\..*"))
                .findFirst()
                .orElse("a plugin");
        // A typed formula has no author to tell, and the class made from it has no name worth showing.
        return code.startsWith("dev.conjugo.internal.")
                ? "One call took longer than the time limit, and was abandoned. Raise 'seconds', or make the problem smaller."
                : "It did not come back from " + code
                        + " within its time, and was abandoned. Tell that code's author, or raise 'seconds'.";
    }
}
