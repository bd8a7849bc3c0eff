package dev.conjugo.internal.expression.syntax;

/** A mistake in a formula. The message gives the column and the cause, and points at the place. */
public final class FormulaException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String key;

    FormulaException(String key, String message) {
        super(message);
        this.key = key;
    }

    /** The entry of {@code where} at fault, or empty. */
    public String key() {
        return key;
    }
}
