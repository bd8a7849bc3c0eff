package dev.conjugo.internal.study.results;

import dev.conjugo.internal.core.solve.Observer;
import dev.conjugo.internal.core.solve.Progress;
import dev.conjugo.internal.study.plan.Csv;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a row for the start and for each step of one run. */
public final class Trace implements Observer, Closeable {
    static final String HEADER = Csv.line(
            List.of("iteration", "f_evals", "g_evals", "restarts", "f", "gnorm", "alpha", "a", "b", "c", "restart"));

    private final Writer out;
    /** Kept for {@link #close}: thrown into the run, it would be blamed on a plugin. */
    private @Nullable IOException failure;

    public Trace(Path file) throws IOException {
        this(Files.newBufferedWriter(file));
    }

    public Trace(Writer out) throws IOException {
        this.out = out;
        out.write(HEADER);
    }

    /** Whether writing here would replace anything but an earlier trace. */
    public static boolean wouldDestroy(Path file) throws IOException {
        return Files.isRegularFile(file) && ResultFolder.isForeign(file, HEADER);
    }

    @Override
    public void iterated(Progress at) {
        if (failure != null) {
            return;
        }
        try {
            out.write(Csv.line(List.of(
                    at.iterations,
                    at.valueEvaluations,
                    at.gradientEvaluations,
                    at.restarts,
                    at.f,
                    at.gradientNorm,
                    ifKnown(at.alpha),
                    ifKnown(at.a),
                    ifKnown(at.b),
                    ifKnown(at.c),
                    at.restart)));
        } catch (IOException thrown) {
            failure = thrown;
        }
    }

    private static Object ifKnown(double value) {
        return Double.isNaN(value) ? "" : (Object) value;
    }

    @Override
    public void close() throws IOException {
        out.close();
        if (failure != null) {
            throw failure;
        }
    }
}
