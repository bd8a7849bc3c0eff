package dev.conjugo.internal.plugins.sif.card;

import java.nio.file.Path;

/** A file that is malformed, beyond a limit, or not of a kind that is wanted. */
public final class SifException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Why a file is refused. */
    public enum Reason {
        CONSTRAINTS,
        BOUNDS,
        NO_BOUNDS,
        INTEGER_VARIABLES,
        EXTERNAL_ROUTINES,
        /** The file is malformed, or exceeds a limit. */
        MALFORMED
    }

    private final int line;
    private final Reason reason;

    /** At a line, from 1, or 0 for the file as a whole. */
    public SifException(int line, Reason reason, String cause) {
        super(cause);
        this.line = line;
        this.reason = reason;
    }

    public static SifException at(int line, String cause) {
        return new SifException(line, Reason.MALFORMED, cause);
    }

    public Reason reason() {
        return reason;
    }

    public String describe(Path file) {
        return file + (line > 0 ? ":" + line : "") + ": " + getMessage();
    }
}
