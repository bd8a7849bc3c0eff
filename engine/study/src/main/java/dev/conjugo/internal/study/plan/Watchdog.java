package dev.conjugo.internal.study.plan;

import dev.conjugo.api.Status;
import dev.conjugo.internal.core.solve.Observer;
import dev.conjugo.internal.core.solve.Outcome;
import dev.conjugo.internal.core.solve.Progress;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.Stream;

/** Gives up on a run that overstays its time without reaching an evaluation. Java cannot stop its thread. */
final class Watchdog implements Observer {
    private static final double LEAST_GRACE = 2;

    private final Observer observer;
    private volatile Progress latest = new Progress();
    private volatile boolean abandoned;

    private Watchdog(Observer observer) {
        this.observer = observer;
    }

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
            return watchdog.abandon(
                    thread,
                    Status.TIME_LIMIT,
                    "It did not come back from " + whereIs(thread)
                            + " within its time, and was abandoned. Tell that code's author, or raise 'seconds'.",
                    patience);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return watchdog.abandon(
                    thread, Status.CANCELLED, "The run's thread was interrupted. Run it again to finish.", 0);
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

    private Outcome abandon(Thread thread, Status status, String message, double seconds) {
        abandoned = true;
        thread.interrupt();
        Progress at = latest;
        return new Outcome(
                status,
                message,
                new double[0],
                at.f,
                at.gradientNorm,
                at.iterations,
                at.valueEvaluations,
                at.gradientEvaluations,
                at.restarts,
                seconds,
                null);
    }

    private static String whereIs(Thread thread) {
        return Stream.of(thread.getStackTrace())
                .map(StackTraceElement::getClassName)
                .filter(name -> !name.matches("(java|jdk|sun|dev\\.conjugo\\.(api|internal\\.core))\\..*"))
                .findFirst()
                .orElse("a plugin");
    }
}
