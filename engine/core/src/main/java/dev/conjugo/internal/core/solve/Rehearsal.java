package dev.conjugo.internal.core.solve;

import dev.conjugo.api.Combination;
import dev.conjugo.api.Direction;
import dev.conjugo.api.DirectionRule;
import dev.conjugo.api.Step;
import dev.conjugo.api.VectorDirection;
import dev.conjugo.api.Vectors;
import dev.conjugo.internal.core.kernel.Kernels;
import dev.conjugo.internal.core.kernel.Products;
import dev.conjugo.internal.core.kernel.Team;
import java.util.Arrays;
import java.util.function.BiConsumer;

/** A step given by whole vectors, on the engine's own kernels, so that a part can be examined without a problem. */
public final class Rehearsal {
    private final Workspace space;
    private final StepProducts step;

    public Rehearsal(long k, double alpha, double f, double fp, double[] g, double[] gp, double[] d) {
        space = new Workspace(new double[g.length], new Team(1));
        System.arraycopy(g, 0, space.g, 0, g.length);
        System.arraycopy(gp, 0, space.otherG, 0, g.length);
        System.arraycopy(d, 0, space.d, 0, g.length);
        Kernels kernels = space.kernels;
        Products products = new Products();
        kernels.products(g, gp, d, products);
        double gpgp = kernels.dot(gp, gp);
        double gpd = kernels.dot(gp, d);
        kernels.complete(g, gp, d, gpgp, gpd, products);
        step = new StepProducts(g.length, k - 1);
        step.record(alpha, f, fp, products, gpgp, gpd, kernels.dot(d, d));
    }

    public Step step() {
        return step;
    }

    public Vectors vectors() {
        return new StepVectors(space, step, null);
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
        space.kernels.direction(sum.a(), space.g, sum.b(), space.d, sum.c(), space.otherG, direction);
        return direction;
    }
}
