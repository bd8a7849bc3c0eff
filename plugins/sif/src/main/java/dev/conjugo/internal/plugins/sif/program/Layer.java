package dev.conjugo.internal.plugins.sif.program;

/**
 * Like parts of the objective, in the three ways in which they are run.
 *
 * @param forward as {@code value}, and keeps or passes on derivatives
 * @param scratch how many numbers go from the forward pass to the backward one
 */
record Layer(Pass value, Pass forward, Pass backward, int scratch) {}
