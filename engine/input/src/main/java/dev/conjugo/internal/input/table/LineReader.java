package dev.conjugo.internal.input.table;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * Gives the same lines as {@link java.io.BufferedReader#readLine}. It is several times faster, because it searches with
 * {@link String#indexOf}, for which the JVM uses SIMD.
 */
final class LineReader {
    private final Reader text;
    private final char[] buffer;
    private String chunk = "";
    private int position;

    // Where the next of each is in the chunk, or its length if there is none.
    private int nextFeed = -1;
    private int nextReturn = -1;

    private boolean followsReturn;

    LineReader(Reader text, int chunkLength) {
        this.text = text;
        buffer = new char[chunkLength];
    }

    /** Null at the end of the text. */
    @Nullable
    String next() throws IOException {
        StringBuilder begun = null;
        while (position < chunk.length() || readChunk()) {
            if (followsReturn) {
                followsReturn = false;
                position += chunk.charAt(position) == '\n' ? 1 : 0;
                continue;
            }
            nextFeed = nextFeed < position ? find('\n') : nextFeed;
            nextReturn = nextReturn < position ? find('\r') : nextReturn;
            int from = position;
            int end = Math.min(nextFeed, nextReturn);
            position = end + 1;
            if (end < chunk.length()) {
                followsReturn = end == nextReturn;
                return begun == null
                        ? chunk.substring(from, end)
                        : begun.append(chunk, from, end).toString();
            }
            begun = (begun == null ? new StringBuilder() : begun).append(chunk, from, end);
        }
        return begun == null ? null : begun.toString();
    }

    private int find(char c) {
        int found = chunk.indexOf(c, position);
        return found < 0 ? chunk.length() : found;
    }

    private boolean readChunk() throws IOException {
        int length = text.read(buffer);
        chunk = new String(buffer, 0, Math.max(0, length));
        position = 0;
        nextFeed = -1;
        nextReturn = -1;
        return length > 0;
    }
}
