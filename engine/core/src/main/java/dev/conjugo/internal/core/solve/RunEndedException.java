package dev.conjugo.internal.core.solve;

/** Unwinds a plugin's call when a limit is reached within it. {@link Termination} holds the reason. */
final class RunEndedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    RunEndedException(Ending ending) {
        super(ending.message(), null, false, false);
    }
}
