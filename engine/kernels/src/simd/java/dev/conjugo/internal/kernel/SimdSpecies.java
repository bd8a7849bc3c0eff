package dev.conjugo.internal.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vectors that the SIMD kernels use. If the JIT cannot follow a vector, it allocates every one, and the kernel stays many
 * times slower for good. So the kernels keep three rules.
 *
 * <ul>
 *   <li>A vector is cast to {@link #TYPE} when it is loaded or stored. Otherwise the JIT takes its class from profiles that the
 *       whole process shares, which may be missing or mixed.
 *   <li>A vector that is carried around a loop is never the receiver of arithmetic, so a sum is {@code term.add(sum)}.
 *   <li>No vector is kept in a field, nor passed to or from a method of ours, as the JIT may decline to inline even the shortest.
 * </ul>
 */
final class SimdSpecies {
    static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED.length() >= LaneKernels.LANES
            ? DoubleVector.SPECIES_256
            : DoubleVector.SPECIES_128;
    static final Class<? extends DoubleVector> TYPE = SPECIES.vectorType().asSubclass(DoubleVector.class);

    /** The entries of one vector. */
    static final int WIDTH = SPECIES.length();

    private SimdSpecies() {}
}
