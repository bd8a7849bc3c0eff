package dev.conjugo.internal.input;

import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.LoggerFactory;

/**
 * Where something was written.
 *
 * @param source a file, or a command-line option
 * @param line from 1, or 0 if the source has no lines
 * @param folder what paths written there are relative to
 */
public record Place(String source, int line, Path folder) {
    private static final Set<String> WARNINGS_GIVEN = ConcurrentHashMap.newKeySet();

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

    /** Logs each distinct warning once, because one command may read a file several times. */
    public void warn(String cause) {
        String warning = this + ": " + cause;
        if (WARNINGS_GIVEN.add(warning)) {
            LoggerFactory.getLogger(Place.class).warn("{}", warning.replaceAll("\\p{Cc}", " "));
        }
    }

    @Override
    public String toString() {
        return line > 0 ? source + ":" + line : source;
    }
}
