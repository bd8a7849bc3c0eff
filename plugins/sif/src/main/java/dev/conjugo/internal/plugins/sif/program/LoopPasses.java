package dev.conjugo.internal.plugins.sif.program;

/**
 * One compiled loop over summands of the same shape, in its three versions.
 *
 * @param value computes values only
 * @param forward also computes derivatives, and either adds them to the adjoints or stores them for {@code backward}
 * @param backward adds the stored derivatives to the adjoints
 * @param scratch how many numbers the forward pass stores
 */
record LoopPasses(Pass value, Pass forward, Pass backward, int scratch) {}
