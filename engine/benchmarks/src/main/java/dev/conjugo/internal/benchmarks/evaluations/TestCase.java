package dev.conjugo.internal.benchmarks.evaluations;

/**
 * A problem at one size.
 *
 * @param parameter sets a SIF file's size, as in {@code N=1000}, or is empty
 */
record TestCase(String problem, String parameter, int n) {}
