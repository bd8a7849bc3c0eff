package dev.conjugo.internal.audit;

import dev.conjugo.api.Combination;
import dev.conjugo.api.Direction;
import dev.conjugo.api.DirectionRule;
import dev.conjugo.api.InitialStep;
import dev.conjugo.api.Line;
import dev.conjugo.api.RestartRule;
import dev.conjugo.api.Step;
import dev.conjugo.api.Vec;
import dev.conjugo.api.VectorDirection;
import dev.conjugo.api.VectorMemory;
import dev.conjugo.api.Vectors;
import dev.conjugo.internal.core.step.Coefficients;
import dev.conjugo.internal.core.step.StepProducts;
import dev.conjugo.internal.core.step.StepVectors;
import dev.conjugo.internal.core.step.StepVectors.Copies;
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

    /** Asks a rule about this step and a proposed direction, as the engine does. */
    public boolean restarts(RestartRule rule, double[] proposed, long stepsSinceRestart) {
        showVectors(rule);
        return rule.restart(step, new Proposal(proposed, stepsSinceRestart));
    }

    /** Asks a rule for its trial along the new direction, as the engine does. */
    double firstTrial(InitialStep rule, double[] direction, Line line) {
        showVectors(rule);
        rule.prepare(step, new Proposal(direction, 1));
        return rule.next(step, line);
    }

    private void showVectors(Object rule) {
        // As in a run, a rule that claims to keep no vector is shown none.
        if (rule instanceof VectorMemory memory && memory.vectorsKept(step.n()) > 0) {
            memory.update(step, vectors());
        }
    }

    private double[] form(BiConsumer<Step, Combination> terms) {
        Coefficients sum = new Coefficients(step);
        terms.accept(step, sum);
        double[] direction = new double[step.n()];
        kernels.direction(
                sum.a(), copies.gradient(), sum.b(), copies.direction(), sum.c(), copies.previousGradient(), direction);
        return direction;
    }

    private final class Proposal implements RestartRule.Proposal {
        private final double[] direction;
        private final long stepsSinceRestart;

        Proposal(double[] direction, long stepsSinceRestart) {
            this.direction = direction;
            this.stepsSinceRestart = stepsSinceRestart;
        }

        @Override
        public double slope() {
            return dot(Vec.G);
        }

        @Override
        public double norm() {
            return Math.sqrt(kernels.dot(direction, direction));
        }

        @Override
        public double dot(Vec vector) {
            double[] other = new double[step.n()];
            vectors().copy(vector, other);
            return vectors().dot(other, direction);
        }

        @Override
        public long stepsSinceRestart() {
            return stepsSinceRestart;
        }
    }
}
