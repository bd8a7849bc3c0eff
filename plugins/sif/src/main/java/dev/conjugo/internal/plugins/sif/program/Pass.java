package dev.conjugo.internal.plugins.sif.program;

/** One loop over its rows. Stateless. */
@FunctionalInterface
interface Pass {
    /** Returns what it adds to f. */
    double run(double[] values, double[] adjoints, double[] scratch);
}
