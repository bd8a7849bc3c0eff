package dev.conjugo.internal.core.solve;

import dev.conjugo.internal.core.bounds.Bounds;
import dev.conjugo.internal.core.step.Coefficients;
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
        kernels.measureDirection(state.gradient(), state.direction());
        state.setDirectionProducts(kernels.slope(), kernels.square());
        return false;
    }

    @Override
    public boolean formDirection(Coefficients sum, double[] diagonal, IterationState state) {
        double[] d = state.direction();
        kernels.direction(sum.a(), state.gradient(), sum.b(), d, sum.c(), state.previousGradient(), diagonal, d);
        state.setDirectionProducts(kernels.slope(), kernels.square());
        return false;
    }

    @Override
    public void fitDirectionToStep(double alpha, IterationState state, InnerProducts products) {}
}
