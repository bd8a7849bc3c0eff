package dev.conjugo.internal.core.solve;

import dev.conjugo.internal.kernel.InnerProducts;
import dev.conjugo.internal.kernel.Kernels;

/** What the classes of one run share, whichever {@link Algorithm} it uses. */
record RunContext(
        RunObjective objective,
        FeasibleSet feasibleSet,
        StopRule.Norm norm,
        Progress progress,
        Termination termination,
        ErrorAttribution attribution,
        Kernels kernels,
        boolean guardsFirstStep) {
    /** Reduces a gradient to the free variables, takes its products with gp and d, and returns the measure of stationarity. */
    double reduceAndMeasure(double[] x, double[] gradient, double[] gp, double[] d, InnerProducts products) {
        feasibleSet.reduceGradient(x, gradient);
        kernels.products(gradient, gp, d, products);
        return feasibleSet.stationarity(x, gradient, products, norm);
    }
}
