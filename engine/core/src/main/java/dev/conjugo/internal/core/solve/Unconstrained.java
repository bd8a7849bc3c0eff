package dev.conjugo.internal.core.solve;

import dev.conjugo.internal.kernel.InnerProducts;
import dev.conjugo.internal.kernel.Kernels;

/** The whole space, in which every variable is free. */
final class Unconstrained implements FeasibleSet {
    @Override
    public void project(double[] x) {}

    @Override
    public void trialPoint(double[] x, double alpha, double[] d, double[] target, Kernels kernels) {
        kernels.move(x, alpha, d, target);
    }

    @Override
    public void reduceGradient(double[] x, double[] gradient) {}

    @Override
    public boolean reduceDirection(double[] x, double[] gradient, double[] direction) {
        return false;
    }

    @Override
    public double stationarity(double[] x, double[] gradient, InnerProducts products, StopRule.Norm norm) {
        if (norm == StopRule.Norm.TWO) {
            return Kernels.norm(gradient, products);
        }
        return Double.isNaN(products.gg) ? Double.NaN : products.largest;
    }
}
