package dev.conjugo.internal.core.solve;

import static dev.conjugo.api.Vec.D;
import static dev.conjugo.api.Vec.G;
import static dev.conjugo.api.Vec.GP;
import static dev.conjugo.api.Vec.Y;
import static java.util.Objects.requireNonNull;

import dev.conjugo.api.DiagonalPreconditioner;
import dev.conjugo.api.Preconditioner;
import dev.conjugo.api.Vec;
import dev.conjugo.internal.core.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/** The run's vectors as seen through its preconditioner. A diagonal one is fused into the kernels, and none costs nothing. */
final class Metric {

    /** A direction's square that is a smaller share of its terms has lost half its digits. */
    private static final double CANCELLED = 1e-8;

    final StepVectors vectors;

    private final @Nullable Stage<Preconditioner> preconditioner;

    /** The same, unless it is diagonal. */
    private final @Nullable Stage<Preconditioner> general;

    private final Workspace space;
    private final StepProducts step;
    private final Referee referee;
    private final Kernels kernels;

    /** The length of d through P⁻¹, or NaN until someone asks. */
    private double norm;

    Metric(@Nullable Stage<Preconditioner> preconditioner, Workspace space, StepProducts step, Referee referee) {
        this.preconditioner = preconditioner;
        this.space = space;
        this.step = step;
        this.referee = referee;
        general = preconditioner != null && preconditioner.instance() instanceof DiagonalPreconditioner
                ? null
                : preconditioner;
        kernels = space.kernels;
        vectors = new StepVectors(space, step, general == null ? null : this::applyGeneral);
        fetchDiagonal();
    }

    /** Lets the preconditioner learn from the step, then restates the step's products in the new P. */
    void update() {
        if (preconditioner == null) {
            return;
        }
        Preconditioner learner = referee.call(preconditioner);
        learner.update(step, vectors);
        fetchDiagonal();
        if (vectors.diagonal.length > 0) {
            vectors.restate(step, vectors.diagonal, ((DiagonalPreconditioner) learner).hasChanged());
        } else if (general != null) {
            double[] g = space.g;
            double[] gp = space.otherG;
            double gpgp = kernels.dot(gp, preconditioned(GP));
            double[] pg = preconditioned(G);
            double gg = kernels.dot(g, pg);
            double ggp = kernels.dot(gp, pg);
            double[] py = preconditioned(Y);
            step.setGradients(gg, ggp, kernels.dot(g, py), gpgp, kernels.dot(gp, py), Kernels.dotWithY(py, g, gp));
            vectors.copy(D, space.trial);
            step.setDirections(inverseSquare(general));
        }
    }

    /** Sets d to P(a·g + c·y) + b·d, and returns its slope. */
    double form(double a, double b, double c) {
        if (general != null) {
            double[] sum = space.trial;
            kernels.direction(a, space.g, 0, space.d, c, space.otherG, sum);
            referee.call(general).apply(sum);
            if (b != 0) {
                kernels.move(sum, b, space.d, sum);
            }
            return adopt(sum);
        }
        kernels.direction(a, space.g, b, space.d, c, space.otherG, vectors.diagonal, space.d);
        measure();
        if (vectors.diagonal.length > 0 && step.k() > 0) {
            // The step's products give it without a pass, unless they cancel.
            double terms = a * a * step.dot(G, G) + b * b * step.dot(D, D) + c * c * step.dot(Y, Y);
            double square = terms + 2 * (a * b * step.dot(G, D) + a * c * step.dot(G, Y) + b * c * step.dot(D, Y));
            norm = square > CANCELLED * terms ? Math.sqrt(square) : Double.NaN;
        }
        return kernels.slope();
    }

    /** Sets d to a whole vector, and returns its slope. */
    double adopt(double[] direction) {
        kernels.direction(0, space.g, 1, direction, 0, space.g, space.d);
        measure();
        if (general != null) {
            norm = Math.sqrt(inverseSquare(general));
        }
        return kernels.slope();
    }

    /** The length of d through P⁻¹. */
    double norm() {
        if (Double.isNaN(norm) && vectors.diagonal.length > 0) {
            norm = Math.sqrt(vectors.stepUnder(vectors.diagonal).dot(D, D));
        }
        return norm;
    }

    private void measure() {
        space.length = Math.sqrt(kernels.square());
        norm = vectors.diagonal.length > 0 ? Double.NaN : space.length;
    }

    private void fetchDiagonal() {
        if (preconditioner != null && referee.call(preconditioner) instanceof DiagonalPreconditioner fused) {
            double[] entries = fused.diagonal(step.n());
            vectors.diagonal = entries.length == 0 ? entries : vectors.checked(entries);
        }
    }

    /** Of d, a copy of which must be in the trial vector. */
    private double inverseSquare(Stage<Preconditioner> stage) {
        referee.call(stage).applyInverse(space.trial);
        return kernels.dot(space.d, space.trial);
    }

    private double[] preconditioned(Vec vector) {
        vectors.copy(vector, space.trial);
        applyGeneral(space.trial);
        return space.trial;
    }

    private void applyGeneral(double[] v) {
        Stage<?> caller = referee.running();
        referee.call(requireNonNull(general)).apply(v);
        referee.call(caller);
    }
}
