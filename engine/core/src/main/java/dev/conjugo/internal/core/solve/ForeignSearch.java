package dev.conjugo.internal.core.solve;

import dev.conjugo.api.Solver;
import dev.conjugo.internal.core.kernel.Kernels;
import dev.conjugo.internal.core.kernel.Products;
import dev.conjugo.internal.core.kernel.Team;
import java.util.Arrays;

/** Runs a foreign solver under the engine's counting and stop rule. */
final class ForeignSearch implements Search, Solver.Session {
    /** A solver that stands still spends no budget, and would never end. */
    private static final int MOST_FREE_REQUESTS = 1000;

    private final Stage<Solver> solver;
    private final double[] start;
    private final CountedObjective objective;
    private final Referee referee;
    private final Observer observer;
    private final Kernels kernels = new Kernels(new Team(1));
    private final Products products = new Products();
    private final Point best;

    // The latest point. Solvers often ask for its value and gradient in two calls.
    private final Point latest;
    private final double[] latestGradient;
    private int freeRequests;
    private boolean hasValue;
    private boolean hasGradient;

    ForeignSearch(
            Stage<Solver> solver, double[] start, CountedObjective objective, Referee referee, Observer observer) {
        this.solver = solver;
        this.start = start;
        this.objective = objective;
        this.referee = referee;
        this.observer = observer;
        best = new Point(start.clone());
        latest = new Point(start.clone());
        latestGradient = new double[start.length];
    }

    @Override
    public void run() {
        reach(start, true, true);
        if (Double.isNaN(best.f)) {
            throw Endings.notFiniteAtStart(latest.f, latest.gradientNorm);
        }
        report();
        referee.call(solver).minimize(this);
        throw Endings.solverReturned(solver.name());
    }

    @Override
    public Point result(boolean converged) {
        return converged || Double.isNaN(best.f) ? latest : best;
    }

    @Override
    public double[] start() {
        return start.clone();
    }

    @Override
    public void iterated() {
        referee.rethrowHalt();
        referee.progress().iterations++;
        report();
    }

    @Override
    public double value(double[] x) {
        reach(x, true, false);
        return latest.f;
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        reach(x, false, true);
        System.arraycopy(latestGradient, 0, gradient, 0, start.length);
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        reach(x, true, true);
        gradient(x, gradient);
        return latest.f;
    }

    private void report() {
        referee.progress().f = best.f;
        referee.progress().gradientNorm = best.gradientNorm;
        referee.progress().x = best.x;
        observer.iterated(referee.progress());
        referee.haltIfCancelled();
        referee.haltAtIterationLimit();
    }

    private void reach(double[] x, boolean wantsValue, boolean wantsGradient) {
        referee.rethrowHalt();
        if (!Arrays.equals(x, latest.x)) {
            moveTo(x);
        }
        boolean needsValue = wantsValue && !hasValue;
        boolean needsGradient = wantsGradient && !hasGradient;
        freeRequests = needsValue || needsGradient ? 0 : freeRequests + 1;
        if (freeRequests > MOST_FREE_REQUESTS) {
            throw referee.halt(Endings.solverStuck(solver.name()));
        }
        if (needsValue || needsGradient) {
            evaluate(needsValue || !objective.isSplit(), needsGradient || !objective.isSplit());
        }
    }

    private void moveTo(double[] x) {
        System.arraycopy(x, 0, latest.x, 0, start.length);
        boolean finite = true;
        for (double entry : latest.x) {
            finite &= Double.isFinite(entry);
        }
        // The objective never sees a point that is not finite: there, all is known to be NaN.
        hasValue = hasGradient = !finite;
        latest.f = latest.gradientNorm = Double.NaN;
        if (!finite) {
            Arrays.fill(latestGradient, Double.NaN);
        }
    }

    private void evaluate(boolean withValue, boolean withGradient) {
        if (withValue) {
            latest.f = withGradient ? objective.valueAndGradient(latest.x, latestGradient) : objective.value(latest.x);
            hasValue = true;
        } else {
            objective.gradient(latest.x, latestGradient);
        }
        if (withGradient) {
            kernels.products(latestGradient, latestGradient, latestGradient, products);
            latest.gradientNorm = referee.stop().norm().of(latestGradient, products);
            hasGradient = true;
        }
        if (best.improveTo(latest.f, latest.gradientNorm)) {
            System.arraycopy(latest.x, 0, best.x, 0, start.length);
        }
        if (!hasValue && latest.gradientNorm <= referee.stop().gradient()) {
            evaluate(true, false);
        } else if (Double.isFinite(latest.f)) {
            finishIfConverged();
        }
    }

    private void finishIfConverged() {
        if (latest.gradientNorm <= referee.stop().gradient()) {
            // The iteration under way is cut short, and counts, unless this is still the start.
            Progress progress = referee.progress();
            progress.iterations += Arrays.equals(latest.x, start) ? 0 : 1;
            progress.f = latest.f;
            progress.gradientNorm = latest.gradientNorm;
            progress.x = latest.x;
            observer.iterated(progress);
            referee.haltIfConverged(latest.gradientNorm);
        }
    }
}
