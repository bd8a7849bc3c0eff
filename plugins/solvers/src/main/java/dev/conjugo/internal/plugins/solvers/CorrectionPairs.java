package dev.conjugo.internal.plugins.solvers;

import static dev.conjugo.api.Vec.D;
import static dev.conjugo.api.Vec.G;
import static dev.conjugo.api.Vec.GP;
import static dev.conjugo.api.Vec.S;
import static dev.conjugo.api.Vec.Y;

import dev.conjugo.api.Step;
import dev.conjugo.api.Vectors;

/**
 * The last m pairs (s, y) of L-BFGS, and the two-loop recursion over them (Nocedal and Wright 2006, Algorithm 7.4).
 * Here the two loops run on stored inner products, so a direction takes three passes over the vectors, and not one pass
 * for each product. Every array is indexed by a pair's age, with the newest at 0.
 */
final class CorrectionPairs {
    private final double[][] s;
    private final double[][] y;

    /** Entry [i][k] is sⱼ·yᵢ for j = i + k. A row keeps its meaning as its pair grows older. */
    private final double[][] sy;

    private final double[] curvatureFactors;
    private final double[] weights;
    private final double[] products;

    /** sᵢ·g for each pair. Its change from one step to the next is sᵢ·y. */
    private double[] sg;

    private double[] sgp;

    /** The terms of a conjugate y, besides g. */
    private final double[][] termsOfY = new double[2][];

    private final Conjugation conjugation = new Conjugation();
    private final boolean conjugates;
    private int count;
    private double gamma = Double.NaN;
    private double decreaseByOldest;

    CorrectionPairs(int capacity, boolean conjugates) {
        this.conjugates = conjugates;
        s = new double[capacity][];
        y = new double[capacity][];
        sy = new double[capacity][];
        curvatureFactors = new double[capacity];
        weights = new double[capacity];
        products = new double[capacity];
        sg = new double[capacity];
        sgp = new double[capacity];
    }

    void clear() {
        count = 0;
    }

    int count() {
        return count;
    }

    /** The scale of the initial inverse Hessian, s·y/y·Py of the newest pair. */
    double gamma() {
        return gamma;
    }

    /** See {@link Conjugation#asymmetry}. It is that of the two newest pairs. */
    double asymmetry() {
        return conjugation.asymmetry();
    }

    /** The oldest pair's term in g·Hg, at the last {@link #direction}. */
    double decreaseByOldest() {
        return decreaseByOldest;
    }

    /**
     * Call after every step. It adds the step's pair unless s·y ≤ 0, and says whether it did.
     *
     * @param limit how many pairs to hold afterwards at most, from 2 to the capacity
     * @param scratch is overwritten
     */
    boolean update(Step step, Vectors vectors, double curvatureFactor, int limit, double[] scratch) {
        boolean hasPositiveCurvature = step.dot(S, Y) > 0;
        count = Math.min(count, hasPositiveCurvature ? limit - 1 : limit);
        double[] spare = sgp;
        sgp = sg;
        sg = spare;
        if (count > 0) {
            vectors.dots(s, count, vectors.read(G), sg);
        }
        if (hasPositiveCurvature) {
            add(step, vectors, curvatureFactor, scratch);
        }
        return hasPositiveCurvature;
    }

    private void add(Step step, Vectors vectors, double curvatureFactor, double[] scratch) {
        makeRoom(step.n());
        curvatureFactors[0] = curvatureFactor;
        gamma = step.dot(S, Y) / step.dot(Y, Y);
        sg[0] = step.dot(S, G);
        sy[0][0] = step.dot(S, Y);
        for (int age = 1; age < count; age++) {
            sy[0][age] = sg[age] - sgp[age - 1];
        }
        if (count == 1) {
            conjugation.reset();
        } else {
            // The step was −αH·gp, and H maps the previous y to its s. So s·y₁ needs no pass.
            conjugation.compare(sy[0][0], -step.alpha() * sgp[0] / curvatureFactors[1], sy[0][1], sy[1][0]);
        }
        if (conjugates && conjugation.isSafe()) {
            storeConjugate(step, vectors, scratch);
        } else {
            vectors.copy(S, s[0]);
            vectors.copy(Y, y[0]);
        }
    }

    /** Makes every pair one step older. The first arrays that are not in use become those of age 0. */
    private void makeRoom(int n) {
        if (s[count] == null) {
            s[count] = new double[n];
            y[count] = new double[n];
            sy[count] = new double[s.length];
        }
        moveToFront(s);
        moveToFront(y);
        moveToFront(sy);
        System.arraycopy(curvatureFactors, 0, curvatureFactors, 1, count);
        System.arraycopy(sg, 0, sg, 1, count);
        count++;
    }

    private void moveToFront(double[][] rows) {
        double[] moved = rows[count];
        System.arraycopy(rows, 0, rows, 1, count);
        rows[0] = moved;
    }

    /** Stores s − a·s₁ and y − b·y₁ in place of s and y, and corrects their products to match. */
    private void storeConjugate(Step step, Vectors vectors, double[] scratch) {
        double a = conjugation.multipleOfS();
        double b = conjugation.multipleOfY();
        vectors.combine(step.alpha(), vectors.read(D), -a, s[1], s[0]);
        termsOfY[0] = vectors.read(GP);
        termsOfY[1] = y[1];
        weights[0] = -1;
        weights[1] = -b;
        vectors.combine(1, vectors.read(G), weights, termsOfY, 2, y[0]);
        sg[0] -= a * sg[1];
        sy[0][0] = conjugation.curvature();
        for (int age = 1; age < count; age++) {
            sy[0][age] -= b * sy[1][age - 1];
        }
        // With two pairs the step's own γ serves as well, and the pass would be a large part of the iteration.
        if (count > 2) {
            weights[0] = 0;
            vectors.combineAndMeasure(y[0], weights, y, 1, scratch, products); // This gives y·Py.
            gamma = sy[0][0] / products[0];
        }
    }

    /** Writes −Hg. That is not finite before the first pair is stored, which makes the engine restart. */
    void direction(Vectors vectors, double[] direction) {
        // The first loop, from the newest pair to the oldest.
        System.arraycopy(sg, 0, products, 0, count);
        for (int age = 0; age < count; age++) {
            double[] row = sy[age];
            double weight = -products[age] / row[0];
            for (int older = age + 1; older < count; older++) {
                products[older] += weight * row[older - age];
            }
            weights[age] = weight;
        }
        decreaseByOldest = count < 2 ? 0 : -weights[count - 1] * products[count - 1];
        vectors.combineAndMeasure(vectors.read(G), weights, y, count, direction, products);
        // The second loop, from the oldest pair to the newest.
        for (int age = count - 1; age >= 0; age--) {
            double[] row = sy[age];
            double product = gamma * products[age];
            for (int older = count - 1; older > age; older--) {
                product -= weights[older] * row[older - age];
            }
            weights[age] = weights[age] / curvatureFactors[age] + product / row[0];
        }
        vectors.combine(-gamma, direction, weights, s, count, direction);
    }
}
