package dev.conjugo.internal.core.solve;

import static dev.conjugo.api.Vec.D;
import static dev.conjugo.api.Vec.G;
import static dev.conjugo.api.Vec.Y;

import dev.conjugo.api.Direction;
import dev.conjugo.api.DirectionRule;
import dev.conjugo.api.Preconditioner;
import dev.conjugo.api.RestartRule;
import dev.conjugo.api.Step;
import dev.conjugo.api.VectorDirection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses each direction: the rule proposes, the restart rules may object, and the safeguard has the last word. */
final class Steering {
    private static final String NO_RESTART = "";

    private final Method.Stages stages;
    private final Workspace space;
    private final Step step;
    private final Referee referee;
    private final Metric metric;
    private final Coefficients coefficients;
    private final RestartRule.Proposal proposal = new Proposed();
    private final @Nullable DirectionRule rule;
    private final @Nullable VectorDirection vectorRule;
    private double slope;
    private double proposedNorm;
    private long stepsSinceRestart;
    private String restart = NO_RESTART;

    Steering(Method.Stages stages, Workspace space, StepProducts step, Referee referee) {
        this.stages = stages;
        this.space = space;
        this.step = step;
        this.referee = referee;
        metric = new Metric(stages.preconditioner(), space, step, referee);
        coefficients = new Coefficients(step);
        Direction direction = stages.direction().instance();
        rule = direction instanceof DirectionRule combining ? combining : null;
        vectorRule = direction instanceof VectorDirection whole ? whole : null;
    }

    /** Points d along −g. */
    void begin() {
        coefficients.setAll(0);
        coefficients.add(-1, G);
        form();
        if (!isDownhill()) {
            Stage<Preconditioner> preconditioner = stages.preconditioner();
            throw preconditioner == null || slope == 0
                    ? Endings.precisionLimit(space.best().gradientNorm)
                    : Endings.indefinitePreconditioner(preconditioner.name());
        }
    }

    /** Chooses the direction that follows a step. */
    void turn() {
        metric.update();
        propose();
        restart = objection();
        if (rule != null) {
            if (!restart.isEmpty()) {
                coefficients.setAll(0);
                referee.call(stages.direction());
                rule.restart(step, coefficients);
            }
            form();
        } else if (!restart.isEmpty()) {
            fallBack(restart);
        }
        if (!isDownhill()) {
            boolean finite = Double.isFinite(slope) && Double.isFinite(space.length);
            if (!stages.safeguard()) {
                throw Endings.notDescent(stages.direction().name(), finite ? "not downhill" : "not finite");
            }
            fallBack(finite ? "not-descent" : "not-finite");
        }
    }

    /** Restarts along −g. */
    void fallBack(String reason) {
        space.leaveLine();
        restart = reason;
        if (vectorRule != null) {
            referee.call(stages.direction());
            vectorRule.restarted();
        }
        begin();
    }

    /** Books a finished step along the current direction. */
    void recordStep(double alpha) {
        Progress progress = referee.progress();
        progress.iterations++;
        progress.alpha = alpha;
        progress.a = coefficients.a();
        progress.b = coefficients.b();
        progress.c = coefficients.c();
        progress.restart = restart;
        if (!restart.isEmpty()) {
            progress.restarts++;
            stepsSinceRestart = 0;
        }
        stepsSinceRestart++;
    }

    boolean isSteepest() {
        return coefficients.b() == 0 && coefficients.c() == 0;
    }

    double slope() {
        return slope;
    }

    double norm() {
        return metric.norm();
    }

    /** A combination is judged by the step's products, so that a rejected one costs no pass over the vectors. */
    private void propose() {
        referee.call(stages.direction());
        if (rule != null) {
            coefficients.setAll(0);
            rule.next(step, coefficients);
            slope = coefficients.dot(G);
            double square = coefficients.a() * slope
                    + coefficients.b() * coefficients.dot(D)
                    + coefficients.c() * coefficients.dot(Y);
            proposedNorm = Math.sqrt(Math.max(0, square));
        } else if (vectorRule != null) {
            coefficients.setAll(Double.NaN);
            vectorRule.next(step, metric.vectors, space.trial);
            slope = metric.adopt(space.trial);
        }
    }

    /** The name of the first rule that asks for a restart. All are asked, as they may keep state. */
    private String objection() {
        String reason = NO_RESTART;
        List<Stage<RestartRule>> restarts = stages.restarts();
        for (int i = 0; i < restarts.size(); i++) { // An iterator might be allocated.
            if (referee.call(restarts.get(i)).restart(step, proposal) && reason.isEmpty()) {
                reason = restarts.get(i).name();
            }
        }
        return reason;
    }

    private void form() {
        slope = metric.form(coefficients.a(), coefficients.b(), coefficients.c());
    }

    private boolean isDownhill() {
        return slope < 0 && Double.isFinite(slope) && space.length > 0 && Double.isFinite(space.length);
    }

    private final class Proposed implements RestartRule.Proposal {
        @Override
        public double slope() {
            return slope;
        }

        @Override
        public double norm() {
            return rule != null ? proposedNorm : metric.norm();
        }

        @Override
        public long stepsSinceRestart() {
            return stepsSinceRestart;
        }
    }
}
