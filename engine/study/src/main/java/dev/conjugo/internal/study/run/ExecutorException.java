package dev.conjugo.internal.study.run;

import org.jspecify.annotations.Nullable;

/** An executor gave up before the study was finished. */
public final class ExecutorException extends RuntimeException {
    private static final long serialVersionUID = 1;

    ExecutorException(String cause, @Nullable Throwable thrown) {
        super("the executor stopped: " + cause, thrown);
    }
}
