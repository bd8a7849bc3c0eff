package dev.conjugo.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One line that redraws itself on a terminal, and fits its width. Anywhere else it stays silent. */
final class StatusLine implements AutoCloseable {
    private static final long NANOS_BETWEEN_FRAMES = 100_000_000;
    private static final String CLEAR_LINE = "\r\u001b[K";
    private static final int USUAL_COLUMNS = 80;

    private final PrintWriter terminal;

    /** The launcher knows whether standard error is a terminal. Java can only tell for input and output. */
    private final boolean visible = Boolean.getBoolean("conjugo.terminal");

    private final long began = System.nanoTime();
    private long lastFrame = began;
    private int width;

    StatusLine(PrintWriter terminal) {
        this.terminal = terminal;
    }

    boolean isDue() {
        return visible && System.nanoTime() - lastFrame >= NANOS_BETWEEN_FRAMES;
    }

    double seconds() {
        return (System.nanoTime() - began) / 1e9;
    }

    /** @param text for the number of characters that there is room for, beyond which its fields, between commas, are left out */
    synchronized void draw(IntFunction<String> text) {
        if (visible) {
            // Some terminals move to the next line once the last column is filled.
            width = width > 0 ? width : Math.max(1, columns() - 1);
            String line = text.apply(width);
            // Cut between fields, as half a number would be a wrong one.
            int end = line.length() <= width ? line.length() : Math.max(0, line.lastIndexOf(", ", width));
            terminal.print(CLEAR_LINE + line.substring(0, end));
            terminal.flush();
            lastFrame = System.nanoTime();
        }
    }

    private static int columns() {
        return Stream.<Supplier<String>>of(StatusLine::askTerminal, () -> String.valueOf(System.getenv("COLUMNS")))
                .map(source -> source.get().replaceFirst("^\\d+ ", "").strip())
                .filter(columns -> columns.matches("[1-9]\\d{0,3}"))
                .mapToInt(Integer::parseInt)
                .findFirst()
                .orElse(USUAL_COLUMNS);
    }

    /** Its rows and columns. Java has no call for this. */
    private static String askTerminal() {
        try (InputStream answer = new ProcessBuilder("sh", "-c", "stty size <&2 2>/dev/null")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start()
                .getInputStream()) {
            return new String(answer.readAllBytes(), UTF_8);
        } catch (IOException noShell) {
            return "";
        }
    }

    @Override
    public synchronized void close() {
        if (width > 0) {
            terminal.print(CLEAR_LINE);
            terminal.flush();
        }
    }
}
