package dev.conjugo.internal.audit;

import dev.conjugo.api.Combination;
import dev.conjugo.api.Direction;
import dev.conjugo.api.DirectionRule;
import dev.conjugo.api.Step;
import dev.conjugo.api.VectorDirection;
import dev.conjugo.api.Vectors;
import dev.conjugo.internal.core.step.Coefficients;
import dev.conjugo.internal.core.step.StepProducts;
import dev.conjugo.internal.core.step.StepVectors;
import dev.conjugo.internal.kernel.InnerProducts;
import dev.conjugo.internal.kernel.Kernels;
import dev.conjugo.internal.kernel.WorkerPool;
import java.util.Arrays;
import java.util.function.BiConsumer;

/** A step given by whole vectors, on the engine's own kernels, so that a part can be examined without a problem. */
public final class SyntheticStep {
    private final Kernels kernels = new Kernels(new WorkerPool(1));
    private final Copies copies;
    private final StepProducts step;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Copies(double[] gradient, double[] previousGradient, double[] direction)
            implements StepVectors.Source {}

    public SyntheticStep(long k, double alpha, double f, double fp, double[] g, double[] gp, double[] d) {
        copies = new Copies(g.clone(), gp.clone(), d.clone());
        InnerProducts products = new InnerProducts();
        kernels.products(g, gp, d, products);
        double gpgp = kernels.dot(gp, gp);
        double gpd = kernels.dot(gp, d);
        kernels.deriveRemainingProducts(g, gp, d, gpgp, gpd, products);
        step = new StepProducts(g.length, k - 1);
        step.record(alpha, f, fp, products, gpgp, gpd, kernels.dot(d, d));
    }

    public Step step() {
        return step;
    }

    public Vectors vectors() {
        return new StepVectors(copies, kernels, step, null);
    }

    /** Entries that the rule leaves unwritten are NaN. */
    public double[] next(Direction rule) {
        if (rule instanceof DirectionRule combining) {
            return form(combining::next);
        }
        double[] direction = new double[step.n()];
        Arrays.fill(direction, Double.NaN);
        ((VectorDirection) rule).next(step, vectors(), direction);
        return direction;
    }

    public double[] restart(DirectionRule rule) {
        return form(rule::restart);
    }

    private double[] form(BiConsumer<Step, Combination> terms) {
        Coefficients sum = new Coefficients(step);
        terms.accept(step, sum);
        double[] direction = new double[step.n()];
        kernels.direction(
                sum.a(), copies.gradient, sum.b(), copies.direction, sum.c(), copies.previousGradient, direction);
        return direction;
    }
}
