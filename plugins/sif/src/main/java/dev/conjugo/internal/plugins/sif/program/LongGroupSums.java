package dev.conjugo.internal.plugins.sif.program;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The arguments of the groups that have too many terms for straight-line code. */
final class LongGroupSums {
    private final IntStream.Builder targets = IntStream.builder();
    private final IntStream.Builder starts = IntStream.builder();
    private final IntStream.Builder sources = IntStream.builder();
    private final DoubleStream.Builder weights = DoubleStream.builder();
    private int size;

    void begin(int target) {
        targets.add(target);
        starts.add(size);
    }

    void add(int source, double weight) {
        sources.add(source);
        weights.add(weight);
        size++;
    }

    LoopPasses compile() {
        Matrix matrix = new Matrix(
                targets.build().toArray(),
                starts.add(size).build().toArray(),
                sources.build().toArray(),
                weights.build().toArray());
        return new LoopPasses(matrix::gather, matrix::gather, matrix::scatter, 0);
    }

    @SuppressWarnings({"ArrayRecordComponent", "UnusedVariable"
    }) // Never compared, and each pass needs one of its arrays.
    private record Matrix(int[] targets, int[] starts, int[] sources, double[] weights) {
        double gather(double[] values, double[] adjoints, double[] scratch) {
            for (int row = 0; row < targets.length; row++) {
                // Two accumulators, so that each addition need not wait for the one before.
                double even = 0;
                double odd = 0;
                int entry = starts[row];
                for (int end = starts[row + 1] - 1; entry < end; entry += 2) {
                    even += weights[entry] * values[sources[entry]];
                    odd += weights[entry + 1] * values[sources[entry + 1]];
                }
                values[targets[row]] =
                        even + odd + (entry < starts[row + 1] ? weights[entry] * values[sources[entry]] : 0);
            }
            return 0;
        }

        double scatter(double[] values, double[] adjoints, double[] scratch) {
            for (int row = 0; row < targets.length; row++) {
                double adjoint = adjoints[targets[row]];
                for (int entry = starts[row], end = starts[row + 1]; entry < end; entry++) {
                    adjoints[sources[entry]] += weights[entry] * adjoint;
                }
            }
            return 0;
        }
    }
}
