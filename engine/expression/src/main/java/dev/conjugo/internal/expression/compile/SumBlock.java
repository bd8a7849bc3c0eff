package dev.conjugo.internal.expression.compile;

/**
 * A compiled sum over a block of its terms, from one value of its variable to another, both included. Several threads
 * may use one instance.
 */
abstract class SumBlock extends TableReader {
    abstract double value(double[] x, double[] unused, double from, double to);

    /** Returns the value too. */
    abstract double addGradient(double[] x, double[] gradient, double from, double to);
}
