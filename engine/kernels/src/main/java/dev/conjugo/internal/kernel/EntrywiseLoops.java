package dev.conjugo.internal.kernel;

/**
 * Loops that compute each entry by itself. They have no SIMD twin, because the JIT vectorises a short loop without sums whose
 * arrays all share one index. The output may be any of the inputs.
 */
final class EntrywiseLoops {
    private EntrywiseLoops() {}

    /** Sets out = a·u + b·v. */
    static void combine(double a, double[] u, double b, double[] v, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = a * u[i] + b * v[i];
        }
    }

    /** Sets out = a·u + Σ weights[j]·many[j] over the first few, adding from the left. */
    static void combine(
            double a, double[] u, double[] weights, double[][] many, int count, double[] out, int from, int to) {
        if (count == 0) {
            combine(a, u, 0, u, out, from, to);
        }
        for (int j = 0; j < count; j += 4) {
            double factor = j == 0 ? a : 1;
            double[] sum = j == 0 ? u : out;
            if (j + 1 == count) {
                combine(factor, sum, weights[j], many[j], out, from, to);
            } else {
                addFour(factor, sum, weights, many, j, count - 1, out, from, to);
            }
        }
    }

    /** A group of two or three is filled up with its last vector and a weight of 0. Loads set the pace, so that is nearly free. */
    private static void addFour(
            double a,
            double[] u,
            double[] weights,
            double[][] many,
            int first,
            int last,
            double[] out,
            int from,
            int to) {
        double[] v0 = many[first], v1 = many[first + 1];
        double[] v2 = many[Math.min(first + 2, last)], v3 = many[Math.min(first + 3, last)];
        double w0 = weights[first], w1 = weights[first + 1];
        double w2 = first + 2 <= last ? weights[first + 2] : 0, w3 = first + 3 <= last ? weights[first + 3] : 0;
        for (int i = from; i < to; i++) {
            out[i] = u[i] * a + v0[i] * w0 + v1[i] * w1 + v2[i] * w2 + v3[i] * w3;
        }
    }

    /** Multiplies out by the diagonal p. */
    static void scale(double[] p, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] *= p[i];
        }
    }
}
