package dev.conjugo.internal.core.solve;

import static dev.conjugo.api.Vec.D;
import static dev.conjugo.api.Vec.G;
import static dev.conjugo.api.Vec.GP;
import static dev.conjugo.api.Vec.Y;

import dev.conjugo.api.Preconditioner;
import dev.conjugo.api.Vec;
import dev.conjugo.api.Vectors;
import dev.conjugo.internal.core.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/** The run's vectors as seen through its preconditioner, or plainly if it has none. */
final class Metric {
    private final @Nullable Stage<Preconditioner> preconditioner;
    private final Workspace space;
    private final StepProducts step;
    private final Referee referee;
    private final Kernels kernels;
    final Vectors vectors;

    Metric(@Nullable Stage<Preconditioner> preconditioner, Workspace space, StepProducts step, Referee referee) {
        this.preconditioner = preconditioner;
        this.space = space;
        this.step = step;
        this.referee = referee;
        kernels = space.kernels;
        vectors = new StepVectors(space, step, this::precondition);
    }

    /** Lets the preconditioner learn from the step, then restates the step's products in the new P. */
    void update() {
        if (preconditioner == null) {
            return;
        }
        referee.call(preconditioner).update(step, vectors);
        double[] g = space.g;
        double[] gp = space.otherG;
        double gpgp = vectors.dot(gp, preconditioned(GP));
        double[] pg = preconditioned(G);
        double gg = vectors.dot(g, pg);
        double ggp = vectors.dot(gp, pg);
        double[] py = preconditioned(Y);

        step.setGradients(gg, ggp, vectors.dot(g, py), gpgp, vectors.dot(gp, py), Kernels.dotWithY(py, g, gp));
        step.setDirections(inverseSquare(preconditioner));
    }

    /** Sets d to P(a·g + c·y) + b·d, and returns its slope. */
    double form(double a, double b, double c) {
        if (preconditioner == null) {
            kernels.direction(a, space.g, b, space.d, c, space.otherG, space.d);
            return measured();
        }
        double[] sum = space.trial;
        kernels.direction(a, space.g, 0, space.d, c, space.otherG, sum);
        referee.call(preconditioner).apply(sum);
        if (b != 0) {
            Kernels.move(sum, b, space.d, sum);
        }
        return adopt(sum);
    }

    /** Sets d to a whole vector, and returns its slope. */
    double adopt(double[] direction) {
        kernels.direction(0, space.g, 1, direction, 0, space.g, space.d);
        return measured();
    }

    /** The length of d through P⁻¹. */
    double norm() {
        return preconditioner == null ? space.length : Math.sqrt(inverseSquare(preconditioner));
    }

    private double measured() {
        space.length = Math.sqrt(kernels.square());
        return kernels.slope();
    }

    private double inverseSquare(Stage<Preconditioner> stage) {
        vectors.copy(D, space.trial);
        referee.call(stage).applyInverse(space.trial);
        return vectors.dot(space.d, space.trial);
    }

    private double[] preconditioned(Vec vector) {
        vectors.copy(vector, space.trial);
        precondition(space.trial);
        return space.trial;
    }

    private void precondition(double[] v) {
        if (preconditioner != null) {
            Stage<?> caller = referee.running();
            referee.call(preconditioner).apply(v);
            referee.call(caller);
        }
    }
}
