package dev.conjugo.internal.core.optimality;

/**
 * A point with its value and gradient. Its arrays are never changed.
 *
 * @param gradientNorm as the stop rule measures it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record EvaluatedPoint(double[] x, double f, double[] gradient, double gradientNorm) {
    public int n() {
        return x.length;
    }

    public boolean isFinite() {
        return Double.isFinite(f) && Double.isFinite(gradientNorm);
    }

    /** A new array that holds x + t·direction. */
    public double[] moved(double t, double[] direction) {
        double[] moved = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            moved[i] = x[i] + t * direction[i];
        }
        return moved;
    }
}
