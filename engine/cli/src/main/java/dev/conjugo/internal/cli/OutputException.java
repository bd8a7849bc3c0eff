package dev.conjugo.internal.cli;

import dev.conjugo.internal.input.InputException;
import java.io.IOException;

/** A result could not be written. The message names the file and the cause. */
final class OutputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    OutputException(String what, IOException cause, String advice) {
        super(
                what + " cannot be written: " + InputException.explain(cause) + "."
                        + (advice.isEmpty() ? "" : " " + advice),
                cause);
    }
}
