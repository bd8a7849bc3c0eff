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
import java.util.function.Consumer;

/** What a plugin may do with the vectors of the step just taken. */
final class StepVectors implements Vectors {
    private final Workspace space;
    private final Step step;
    private final Consumer<double[]> preconditioner;

    StepVectors(Workspace space, Step step, Consumer<double[]> preconditioner) {
        this.space = space;
        this.step = step;
        this.preconditioner = preconditioner;
    }

    @Override
    public void precondition(double[] v) {
        preconditioner.accept(checked(v));
    }

    @Override
    public void copy(Vec source, double[] target) {
        int n = checked(target).length;
        switch (source) {
            case G -> System.arraycopy(space.g, 0, target, 0, n);
            case GP -> System.arraycopy(space.otherG, 0, target, 0, n);
            case D -> System.arraycopy(space.d, 0, target, 0, n);
            case Y -> Kernels.combine(1, space.g, -1, space.otherG, target);
            case S -> Kernels.combine(step.alpha(), space.d, 0, space.d, target);
        }
    }

    @Override
    public double dot(double[] u, double[] v) {
        return space.kernels.dot(checked(u), checked(v));
    }

    @Override
    public void combine(double a, double[] u, double b, double[] v, double[] target) {
        Kernels.combine(a, checked(u), b, checked(v), checked(target));
    }

    private double[] checked(double[] vector) {
        if (vector.length != step.n()) {
            throw new IllegalArgumentException("a vector has " + vector.length + " entries for n = " + step.n());
        }
        return vector;
    }
}
