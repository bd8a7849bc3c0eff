package dev.conjugo.internal.plugins.solvers;

import static dev.conjugo.api.Vec.G;
import static dev.conjugo.api.Vec.S;
import static dev.conjugo.api.Vec.Y;

import dev.conjugo.api.Step;
import dev.conjugo.api.Vectors;

/**
 * The remembered steps. The two loops of the usual recursion run on a table of products here, which leaves three passes
 * over the vectors in place of one for each product.
 */
final class Pairs {
    private final double[][] s;
    private final double[][] y;

    /** sᵢ·yⱼ, where i is no later than j.  */
    private final double[][] sy;

    private final double[] stretches;
    private final double[] weights;
    private final double[] products;
    private double[] sg;
    private double[] earlierSg;
    private int count;
    private int newest = -1;
    private double gamma = Double.NaN;

    Pairs(int capacity) {
        s = new double[capacity][];
        y = new double[capacity][];
        sy = new double[capacity][];
        stretches = new double[capacity];
        weights = new double[capacity];
        products = new double[capacity];
        sg = new double[capacity];
        earlierSg = new double[capacity];
    }

    void forget() {
        count = 0;
        newest = -1;
    }

    /** Call after every step. */
    void learn(Step step, Vectors vectors, double stretch) {
        double[] spare = earlierSg;
        earlierSg = sg;
        sg = spare;
        boolean convex = step.dot(S, Y) > 0;
        if (convex) {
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
        if (convex) {
            for (int i = 0; i < count; i++) {
                sy[i][newest] = sg[i] - earlierSg[i];
            }
            sy[newest][newest] = step.dot(S, Y);
            stretches[newest] = stretch;
        }
    }

    /** Not finite before the first pair, which restarts the run. */
    void direction(Vectors vectors, double[] direction) {
        for (int age = 0; age < count; age++) {
            int i = slot(age);
            double product = sg[i];
            for (int later = 0; later < age; later++) {
                product += weights[slot(later)] * sy[i][slot(later)];
            }
            weights[i] = -product / sy[i][i];
        }
        vectors.combineAndMeasure(vectors.read(G), weights, y, count, direction, products);
        for (int age = count - 1; age >= 0; age--) {
            int i = slot(age);
            double product = gamma * products[i];
            for (int earlier = count - 1; earlier > age; earlier--) {
                product -= weights[slot(earlier)] * sy[slot(earlier)][i];
            }
            weights[i] = weights[i] / stretches[i] + product / sy[i][i];
        }
        vectors.combine(-gamma, direction, weights, s, count, direction);
    }

    private int slot(int age) {
        return newest >= age ? newest - age : newest - age + s.length;
    }
}
