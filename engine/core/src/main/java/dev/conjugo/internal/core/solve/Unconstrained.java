package dev.conjugo.internal.core.solve;

import dev.conjugo.internal.core.bounds.Bounds;
import dev.conjugo.internal.kernel.InnerProducts;
import dev.conjugo.internal.kernel.Kernels;

/** The whole space, in which every variable is free. */
record Unconstrained(Kernels kernels, StopRule.Norm norm) implements FeasibleSet {
    @Override
    public Bounds bounds() {
        return Bounds.NONE;
    }

    @Override
    public void trialPoint(double[] x, double alpha, double[] d, double[] target) {
        kernels.move(x, alpha, d, target);
    }

    @Override
    public double reduceAndMeasure(double[] x, double[] gradient, double[] gp, double[] d, InnerProducts products) {
        kernels.products(gradient, gp, d, products);
        if (norm == StopRule.Norm.TWO) {
            return Kernels.norm(gradient, products);
        }
        return Double.isNaN(products.gg) ? Double.NaN : products.largest;
    }

    @Override
    public boolean reduceDirection(IterationState state) {
        return false;
    }

    @Override
    public void fitDirectionToStep(double alpha, IterationState state, InnerProducts products) {}
}
