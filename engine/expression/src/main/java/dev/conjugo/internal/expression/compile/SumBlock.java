package dev.conjugo.internal.expression.compile;

/** A compiled sum over a block of its terms, from one value of its variable to another, both included. Stateless. */
interface SumBlock {
    double value(double[] x, double[] unused, double from, double to);

    /** Returns the value too. */
    double addGradient(double[] x, double[] gradient, double from, double to);
}
