package dev.conjugo.internal.plugins.spark.submitted;

import java.util.Base64;
import java.util.Optional;
import java.util.function.BiConsumer;

/** The lines that the driver prints for Conjugo, among whatever else Spark and its scripts print. */
public final class Protocol {
    /** A name and not a class literal, because that class loads only where Spark is on the class path. */
    public static final String DRIVER = Protocol.class.getPackageName() + ".Driver";

    private static final String ANSWER = "conjugo-answer ";
    private static final String FAILURE = "conjugo-failure ";
    /** So that a line which a dying driver cuts short is not taken for an answer. */
    private static final String END = " end";

    private Protocol() {}

    static String answer(int index, byte[] answer) {
        return ANSWER + index + " " + Base64.getEncoder().encodeToString(answer) + END;
    }

    /** Whether the line was an answer, which it then passes on. */
    public static boolean readAnswer(String line, BiConsumer<Integer, byte[]> receiver) {
        if (!line.startsWith(ANSWER)) {
            return false;
        }
        if (line.endsWith(END)) {
            String[] words = line.split(" ", -1);
            receiver.accept(Integer.valueOf(words[1]), Base64.getDecoder().decode(words[2]));
        }
        return true;
    }

    static String failure(String cause) {
        return FAILURE + cause.lines().findFirst().orElse("");
    }

    public static Optional<String> readFailure(String line) {
        return line.startsWith(FAILURE) ? Optional.of(line.substring(FAILURE.length())) : Optional.empty();
    }
}
