package dev.conjugo.internal.core.solve;

import dev.conjugo.api.Solver;
import dev.conjugo.internal.kernel.InnerProducts;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs a solver that has its own loop, under the engine's counting and stop rule. */
final class SolverSession implements Algorithm, Solver.Session {
    private final PartInstance<Solver> solver;
    private final double[] start;
    private final RunContext context;
    private final RunObjective objective;
    private final Progress progress;
    private final Termination termination;
    private final PartInstance<Observer> observer;
    private final InnerProducts products = new InnerProducts();
    private final Point best;

    // The latest point. Solvers often ask for its value and gradient in two calls.
    private final Point latest;
    private final double[] latestGradient;
    /** The solver is given the whole gradient, and the stop rule this one, which is 0 for the variables that a bound holds. */
    private final double[] reducedGradient;

    private boolean hasValue;
    private boolean hasGradient;

    /** Requests in a row that needed no evaluation. */
    private int idleRequests;

    SolverSession(PartInstance<Solver> solver, double[] start, RunContext context, PartInstance<Observer> observer) {
        this.solver = solver;
        this.start = start;
        this.context = context;
        this.observer = observer;
        objective = context.objective();
        progress = context.progress();
        termination = context.termination();
        best = new Point(start.clone());
        latest = new Point(start.clone());
        latestGradient = new double[start.length];
        reducedGradient = context.bounds().isNone() ? latestGradient : new double[start.length];
    }

    @Override
    public Ending run() {
        context.attribution().enter(solver);
        Optional<Ending> refusal = Termination.beforeSolver(solver, context.bounds());
        if (refusal.isPresent()) {
            return refusal.get();
        }
        request(start, true, true);
        Optional<Ending> ending = Termination.atStart(latest, latest.gradientNorm);
        if (ending.isPresent()) {
            return ending.get();
        }
        report(best);
        context.attribution().enter(solver);
        solver.instance().minimize(this);
        return termination.afterSolverReturned(solver.name());
    }

    @Override
    public Point current() {
        return latest;
    }

    @Override
    public double @Nullable [] currentGradient() {
        return hasValue && hasGradient ? reducedGradient : null;
    }

    @Override
    public Point best() {
        return Double.isNaN(best.f) ? latest : best;
    }

    @Override
    public double[] start() {
        return start.clone();
    }

    @Override
    public double[] lowerBounds() {
        return IntStream.range(0, start.length)
                .mapToDouble(context.bounds().lower()::get)
                .toArray();
    }

    @Override
    public double[] upperBounds() {
        return IntStream.range(0, start.length)
                .mapToDouble(context.bounds().upper()::get)
                .toArray();
    }

    @Override
    public void iterated() {
        termination.throwIfEnded();
        progress.iterations++;
        report(best);
    }

    @Override
    public double value(double[] x) {
        request(x, true, false);
        return latest.f;
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        request(x, false, true);
        System.arraycopy(latestGradient, 0, gradient, 0, start.length);
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        request(x, true, true);
        gradient(x, gradient);
        return latest.f;
    }

    private void report(Point iterate) {
        progress.moveTo(iterate);
        PartInstance<?> caller = context.attribution().current();
        context.attribution().enter(observer);
        observer.instance().iterated(progress);
        context.attribution().enter(caller);
        termination.atSolverIterate();
    }

    private void request(double[] x, boolean wantsValue, boolean wantsGradient) {
        termination.throwIfEnded();
        if (!Arrays.equals(x, latest.x)) {
            moveTo(x);
        }
        boolean needsValue = wantsValue && !hasValue;
        boolean needsGradient = wantsGradient && !hasGradient;
        idleRequests = needsValue || needsGradient ? 0 : idleRequests + 1;
        termination.atSolverRequest(idleRequests, solver.name());
        if (needsValue || needsGradient) {
            evaluate(needsValue || !objective.isSplit(), needsGradient || !objective.isSplit());
        }
    }

    private void moveTo(double[] x) {
        System.arraycopy(x, 0, latest.x, 0, start.length);
        boolean finite = context.bounds().contains(latest.x);
        for (double entry : latest.x) {
            finite &= Double.isFinite(entry);
        }
        // The objective never sees a point that is not finite, or is out of bounds: there, all is known to be NaN.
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
            if (!context.bounds().isNone()) {
                System.arraycopy(latestGradient, 0, reducedGradient, 0, start.length);
            }
            latest.gradientNorm = context.feasibleSet()
                    .reduceAndMeasure(latest.x, reducedGradient, reducedGradient, reducedGradient, products);
            hasGradient = true;
        }
        if (best.improveTo(latest.f, latest.gradientNorm)) {
            System.arraycopy(latest.x, 0, best.x, 0, start.length);
        }
        if (!termination.endsSolver(latest.gradientNorm)) {
            return;
        }
        if (!hasValue) {
            evaluate(true, false);
        } else if (Double.isFinite(latest.f)) {
            // The run converges within an iteration, so count that iteration. The start is none.
            progress.iterations += Arrays.equals(latest.x, start) ? 0 : 1;
            report(latest);
            termination.atSolverCandidate();
        }
    }
}
