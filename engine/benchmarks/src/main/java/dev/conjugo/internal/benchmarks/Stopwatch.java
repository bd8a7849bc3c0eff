package dev.conjugo.internal.benchmarks;

import java.util.function.DoubleSupplier;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Times a subject and its baseline alternately within one JMH iteration, so that the machine's drift hits both alike. */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.EVENTS)
public class Stopwatch {
    public long subject;
    public long baseline;
    public long calls;

    /** JMH makes one instance for each fork. */
    public Stopwatch() {}

    @Setup(Level.Iteration)
    public void reset() {
        subject = baseline = calls = 0;
    }

    /** Each side should take some tens of microseconds at least. Returns the sum of their results. */
    double time(DoubleSupplier subjectSide, DoubleSupplier baselineSide) {
        boolean subjectFirst = calls++ % 2 == 0;
        long start = System.nanoTime();
        double first = (subjectFirst ? subjectSide : baselineSide).getAsDouble();
        long middle = System.nanoTime();
        double second = (subjectFirst ? baselineSide : subjectSide).getAsDouble();
        long end = System.nanoTime();
        subject += subjectFirst ? middle - start : end - middle;
        baseline += subjectFirst ? end - middle : middle - start;
        return first + second;
    }
}
