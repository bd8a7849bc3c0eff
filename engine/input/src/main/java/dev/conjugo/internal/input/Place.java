package dev.conjugo.internal.input;

import java.nio.file.Path;

/**
 * Where something was written.
 *
 * @param source a file, or a command-line option
 * @param line from 1, or 0 if the source has no lines
 * @param folder what paths written there are relative to
 */
public record Place(String source, int line, Path folder) {
    /** A word or an option on the command line. */
    public static Place argument(String name) {
        return new Place(name, 0, Path.of(""));
    }

    public Place atLine(int number) {
        return new Place(source, number, folder);
    }

    public InputException error(String cause) {
        return new InputException(this + ": " + cause);
    }

    @Override
    public String toString() {
        return line > 0 ? source + ":" + line : source;
    }
}
