package dev.conjugo.internal.core.solve;

import static dev.conjugo.api.Vec.D;
import static dev.conjugo.api.Vec.G;
import static dev.conjugo.api.Vec.GP;
import static dev.conjugo.api.Vec.S;
import static dev.conjugo.api.Vec.Y;

import dev.conjugo.api.Step;
import dev.conjugo.api.Vec;
import dev.conjugo.api.Vectors;
import dev.conjugo.internal.core.kernel.Kernels;
import dev.conjugo.internal.core.kernel.Products;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a plugin may do with the vectors of the step just taken. */
final class StepVectors implements Vectors {
    /** The entries of a diagonal preconditioner, or none. */
    double[] diagonal = {};

    private final Workspace space;
    private final Kernels kernels;
    private final StepProducts step;

    /** Applies a preconditioner that is not diagonal. */
    private final @Nullable Consumer<double[]> general;

    private final Products weighted = new Products();
    private final StepProducts restated;
    private double[] weightedBy = {};
    private long weightedAt;

    StepVectors(Workspace space, StepProducts step, @Nullable Consumer<double[]> general) {
        this.space = space;
        this.step = step;
        this.general = general;
        kernels = space.kernels;
        restated = new StepProducts(step.n(), 0);
    }

    @Override
    public void precondition(double[] v) {
        if (general != null) {
            general.accept(checked(v));
        } else if (diagonal.length > 0) {
            kernels.scale(diagonal, checked(v));
        }
    }

    @Override
    public Step stepUnder(double[] entries) {
        restated.copy(step);
        restate(restated, entries, true);
        return restated;
    }

    /** Makes no pass if the last one was for this step and these entries. */
    void restate(StepProducts target, double[] entries, boolean changed) {
        if (changed || entries != weightedBy || step.k() != weightedAt) {
            kernels.weighted(space.g, space.otherG, space.d, checked(entries), weighted);
            weightedBy = entries;
            weightedAt = step.k();
        }
        target.setGradients(weighted.gg, weighted.ggp, weighted.gy, weighted.gpgp, weighted.gpy, weighted.yy);
        target.setDirections(weighted.dd);
    }

    @Override
    public double[] read(Vec source) {
        return switch (source) {
            case G -> space.g;
            case GP -> space.otherG;
            case D -> space.d;
            case Y, S -> throw new IllegalArgumentException(source + " is not stored, so it can only be copied");
        };
    }

    @Override
    public void copy(Vec source, double[] target) {
        switch (source) {
            case G, GP, D -> System.arraycopy(read(source), 0, target, 0, checked(target).length);
            case Y -> combine(1, space.g, -1, space.otherG, target);
            case S -> combine(step.alpha(), space.d, 0, space.d, target);
        }
    }

    @Override
    public double dot(double[] u, double[] v) {
        return kernels.dot(checked(u), checked(v));
    }

    @Override
    public void dots(double[][] many, int count, double[] v, double[] into) {
        kernels.dots(checked(many, count), count, checked(v), into);
    }

    @Override
    public void combine(double a, double[] u, double b, double[] v, double[] target) {
        kernels.combine(a, checked(u), b, checked(v), checked(target));
    }

    @Override
    public void combine(double a, double[] u, double[] weights, double[][] many, int count, double[] target) {
        kernels.combine(a, checked(u), weights, checked(many, count), count, checked(target));
    }

    @Override
    public void combineAndMeasure(
            double[] u, double[] weights, double[][] many, int count, double[] target, double[] into) {
        if (general == null) {
            kernels.combineAndMeasure(
                    checked(u), weights, checked(many, count), count, diagonal, checked(target), into);
        } else {
            combine(1, u, weights, many, count, target);
            precondition(target);
            dots(many, count, target, into);
        }
    }

    @Override
    public void inRanges(Range work) {
        kernels.inRanges(step.n(), work);
    }

    private double[][] checked(double[][] many, int count) {
        for (int i = 0; i < count; i++) {
            checked(many[i]);
        }
        return many;
    }

    double[] checked(double[] vector) {
        if (vector.length != step.n()) {
            throw new IllegalArgumentException("a vector has " + vector.length + " entries for n = " + step.n());
        }
        return vector;
    }
}
