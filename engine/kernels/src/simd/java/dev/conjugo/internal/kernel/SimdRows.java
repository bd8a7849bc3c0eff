package dev.conjugo.internal.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Loads and stores for the SIMD kernels.
 *
 * <p>The JIT keeps a vector in a register only if it knows the vector's exact class. Left to itself it takes that from profiles
 * that the whole process shares. If those are missing or mixed, it allocates every vector, and the kernel stays many times slower
 * for good. The casts here state the class. For the same reason a kernel writes {@code term.add(sum)}, so that a vector that is
 * carried around a loop is never the receiver.
 */
final class SimdRows {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED.length() >= LaneKernels.LANES
            ? DoubleVector.SPECIES_256
            : DoubleVector.SPECIES_128;
    private static final Class<? extends DoubleVector> TYPE =
            SPECIES.vectorType().asSubclass(DoubleVector.class);

    /** The entries of one vector. */
    static final int WIDTH = SPECIES.length();

    private SimdRows() {}

    static DoubleVector zero() {
        return TYPE.cast(DoubleVector.zero(SPECIES));
    }

    static DoubleVector load(double[] array, int i) {
        return TYPE.cast(DoubleVector.fromArray(SPECIES, array, i));
    }

    static void store(DoubleVector vector, double[] array, int i) {
        TYPE.cast(vector).intoArray(array, i);
    }
}
