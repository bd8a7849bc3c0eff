package dev.conjugo.internal.core.solve;

import dev.conjugo.api.InitialStep;
import dev.conjugo.internal.core.kernel.Team;

/** The conjugate gradient loop. It allocates nothing per iteration. */
final class Loop implements Search {
    private final Method.Stages stages;
    private final Referee referee;
    private final Stage<Observer> watcher;
    private final Progress progress;
    private final Workspace space;
    private final StepProducts step;
    private final Steering steering;
    private final Ray line;
    private final Diagnosis diagnosis;

    Loop(
            Method.Stages stages,
            double[] start,
            CountedObjective objective,
            Referee referee,
            Observer observer,
            Team team) {
        this.stages = stages;
        this.referee = referee;
        watcher = new Stage<>(observer, "listener", "listener");
        progress = referee.progress();
        space = new Workspace(start, team);
        step = new StepProducts(start.length, 0);
        steering = new Steering(stages, space, step, referee);
        diagnosis = new Diagnosis(space, stages.lineSearch().name(), referee);
        line = new Ray(space, objective, referee.stop().norm(), diagnosis, steering::norm);
    }

    @Override
    public void run() {
        line.evaluateStart();
        reportAndStopIfDone();
        steering.begin();
        while (true) {
            double alpha = search(progress.iterations == 0);
            if (Double.isNaN(alpha) && !steering.isSteepest() && !diagnosis.isUnbounded()) {
                steering.fallBack("line-search-failed");
                alpha = search(true);
            }
            if (Double.isNaN(alpha)) {
                throw diagnosis.afterFailedSearch(line);
            }
            line.accept(alpha, step);
            steering.recordStep(alpha);
            reportAndStopIfDone();
            steering.turn();
        }
    }

    @Override
    public Point result(boolean converged) {
        return converged ? space.current : space.best();
    }

    /** A step along the current direction to a finite value and gradient, or NaN. */
    private double search(boolean afresh) {
        line.aim(steering.slope());
        InitialStep initialStep = referee.call(stages.initialStep());
        double trial = afresh ? initialStep.first(line) : initialStep.next(step, line);
        double alpha = referee.call(stages.lineSearch()).search(line, isStep(trial) ? trial : 1 / line.norm());
        referee.rethrowHalt();
        return isStep(alpha) && line.leadsSomewhere(alpha) ? alpha : Double.NaN;
    }

    private static boolean isStep(double alpha) {
        return alpha > 0 && alpha < Double.POSITIVE_INFINITY;
    }

    private void reportAndStopIfDone() {
        progress.f = space.current.f;
        progress.gradientNorm = space.current.gradientNorm;
        progress.x = space.current.x;
        referee.call(watcher).iterated(progress);
        referee.haltIfConverged(progress.gradientNorm);
        referee.haltIfCancelled();
        referee.haltAtIterationLimit();
        diagnosis.haltIfStalled();
    }
}
