package dev.conjugo.internal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Remembers a failure to write, which a {@link java.io.PrintWriter} would swallow. */
final class StandardOutput extends OutputStream {
    private final OutputStream out = new FileOutputStream(FileDescriptor.out);
    private @Nullable IOException failure;

    @Override
    public void write(int oneByte) {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
        try {
            if (failure == null) {
                out.write(bytes, from, length);
            }
        } catch (IOException thrown) {
            failure = thrown;
        }
    }

    /** A reader that has seen enough, as {@code head} has, is none. */
    Optional<IOException> failure() {
        return Optional.ofNullable(failure)
                .filter(thrown -> !String.valueOf(thrown.getMessage()).contains("Broken pipe"));
    }
}
