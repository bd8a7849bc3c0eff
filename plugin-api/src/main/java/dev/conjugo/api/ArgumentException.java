package dev.conjugo.api;

/**
 * Signals that a user gave a bad value for a parameter. Conjugo shows the message with the file and line of that value.
 * A factory gets an instance from {@link Parameter#refuse}.
 */
public final class ArgumentException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String parameter;

    private final String entry;

    ArgumentException(String parameter, String entry, String reason) {
        super(parameter + (entry.isEmpty() ? "" : "." + entry) + " " + reason);
        this.entry = entry;
        this.parameter = parameter;
    }

    /** Returns the name of the parameter whose value is bad. */
    public String parameter() {
        return parameter;
    }

    /** Returns the key that was passed to {@link Parameter#refuseEntry}, or "" if the whole value is bad. */
    public String entry() {
        return entry;
    }
}
