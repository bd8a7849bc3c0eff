package dev.conjugo.internal.expression.compile;

/** A sum's terms from one value of its variable to another, both included. Stateless. */
interface Stretch {
    double value(double[] x, double[] unused, double from, double to);

    /** Returns the value too. */
    double addGradient(double[] x, double[] gradient, double from, double to);
}
