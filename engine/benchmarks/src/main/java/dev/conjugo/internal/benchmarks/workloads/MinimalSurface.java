package dev.conjugo.internal.benchmarks.workloads;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The area of a surface over the unit square, with its rim fixed. Each cell of a regular grid is two flat triangles. The variables
 * are the heights at the inner nodes.
 */
final class MinimalSurface extends FusedObjective {
    private final int inner;
    private final int side;
    private final double spacing;
    /** With the rim. */
    private final double[] heights;

    private final double[] derivatives;

    /** There are inner² variables. The rim's height is a function of the two coordinates. */
    MinimalSurface(int inner, DoubleBinaryOperator rim) {
        this.inner = inner;
        side = inner + 2;
        spacing = 1.0 / (inner + 1);
        heights = new double[side * side];
        derivatives = new double[side * side];
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                heights[row * side + column] = rim.applyAsDouble(column * spacing, row * spacing);
            }
        }
    }

    @Override
    double evaluate(double[] x, double @Nullable [] g) {
        for (int row = 0; row < inner; row++) {
            System.arraycopy(x, row * inner, heights, (row + 1) * side + 1, inner);
        }
        if (g != null) {
            Arrays.fill(derivatives, 0);
        }
        double area = 0;
        for (int row = 0; row <= inner; row++) {
            for (int node = row * side; node <= row * side + inner; node++) {
                area += triangle(node, node + 1, node + side, g != null)
                        + triangle(node + side + 1, node + side, node + 1, g != null);
            }
        }
        for (int row = 0; g != null && row < inner; row++) {
            System.arraycopy(derivatives, (row + 1) * side + 1, g, row * inner, inner);
        }
        return area;
    }

    /** Seen from above, it has a right angle at the corner. */
    private double triangle(int corner, int first, int second, boolean withDerivatives) {
        double p = heights[first] - heights[corner];
        double q = heights[second] - heights[corner];
        double root = Math.sqrt(spacing * spacing + p * p + q * q);
        if (withDerivatives) {
            double factor = spacing / 2 / root;
            derivatives[corner] -= factor * (p + q);
            derivatives[first] += factor * p;
            derivatives[second] += factor * q;
        }
        return spacing / 2 * root;
    }
}
