package dev.conjugo.internal.plugins.solvers;

import static dev.conjugo.api.Vec.G;
import static dev.conjugo.api.Vec.S;
import static dev.conjugo.api.Vec.Y;

import dev.conjugo.api.Step;
import dev.conjugo.api.Vectors;

/**
 * The last m pairs (s, y) of L-BFGS, in a ring buffer, and the two-loop recursion over them (Nocedal and Wright 2006,
 * Algorithm 7.4). Here the two loops run on stored inner products, so a direction takes three passes over the vectors,
 * and not one pass for each product.
 */
final class CorrectionPairs {
    private final double[][] s;
    private final double[][] y;

    /** sᵢ·yⱼ, where pair i is no newer than pair j. */
    private final double[][] sy;

    private final double[] curvatureFactors;
    private final double[] weights;
    private final double[] products;
    /** sᵢ·g for each pair. Its change from one step to the next is sᵢ·y. */
    private double[] sg;

    private double[] previousSg;
    private int count;
    private int newest = -1;
    private double gamma = Double.NaN;

    CorrectionPairs(int capacity) {
        s = new double[capacity][];
        y = new double[capacity][];
        sy = new double[capacity][];
        curvatureFactors = new double[capacity];
        weights = new double[capacity];
        products = new double[capacity];
        sg = new double[capacity];
        previousSg = new double[capacity];
    }

    void clear() {
        count = 0;
        newest = -1;
    }

    /** Call after every step. */
    void update(Step step, Vectors vectors, double curvatureFactor) {
        double[] spare = previousSg;
        previousSg = sg;
        sg = spare;
        boolean hasPositiveCurvature = step.dot(S, Y) > 0;
        if (hasPositiveCurvature) {
            newest = (newest + 1) % s.length;
            count = Math.min(count + 1, s.length);
            if (s[newest] == null) {
                s[newest] = new double[step.n()];
                y[newest] = new double[step.n()];
                sy[newest] = new double[s.length];
            }
            vectors.copy(S, s[newest]);
            vectors.copy(Y, y[newest]);
            gamma = step.dot(S, Y) / step.dot(Y, Y);
        }
        vectors.dots(s, count, vectors.read(G), sg);
        if (hasPositiveCurvature) {
            for (int i = 0; i < count; i++) {
                sy[i][newest] = sg[i] - previousSg[i];
            }
            sy[newest][newest] = step.dot(S, Y);
            curvatureFactors[newest] = curvatureFactor;
        }
    }

    /** Writes −Hg. That is not finite before the first pair is stored, which makes the engine restart. */
    void direction(Vectors vectors, double[] direction) {
        // The first loop, from the newest pair to the oldest.
        for (int age = 0; age < count; age++) {
            int i = slot(age);
            double product = sg[i];
            for (int later = 0; later < age; later++) {
                product += weights[slot(later)] * sy[i][slot(later)];
            }
            weights[i] = -product / sy[i][i];
        }
        vectors.combineAndMeasure(vectors.read(G), weights, y, count, direction, products);
        // The second loop, from the oldest pair to the newest.
        for (int age = count - 1; age >= 0; age--) {
            int i = slot(age);
            double product = gamma * products[i];
            for (int earlier = count - 1; earlier > age; earlier--) {
                product -= weights[slot(earlier)] * sy[slot(earlier)][i];
            }
            weights[i] = weights[i] / curvatureFactors[i] + product / sy[i][i];
        }
        vectors.combine(-gamma, direction, weights, s, count, direction);
    }

    private int slot(int age) {
        return newest >= age ? newest - age : newest - age + s.length;
    }
}
