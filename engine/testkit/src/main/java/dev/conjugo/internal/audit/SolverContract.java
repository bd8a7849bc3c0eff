package dev.conjugo.internal.audit;

import dev.conjugo.api.Solver;
import dev.conjugo.api.Status;
import dev.conjugo.internal.core.bounds.Bounds;
import dev.conjugo.internal.core.solve.Method;
import dev.conjugo.internal.core.solve.Outcome;
import dev.conjugo.internal.core.solve.PartInstance;
import dev.conjugo.internal.core.solve.StopRule;
import java.util.Arrays;
import java.util.List;

/** The requirements for a solver that brings its own loop, tested on a small quadratic. */
record SolverContract(Subject subject) {
    private static final int N = 6;

    List<Requirement> requirements() {
        return List.of(
                new Requirement("minimises a quadratic, with its own stop tests off", this::solves),
                new Requirement("ends when the budget is spent", this::obeysTheBudget),
                new Requirement("gives the same answers in every run", this::isDeterministic),
                new Requirement("minimises a quadratic within bounds, if it accepts them", this::solvesWithinBounds));
    }

    /** At the minimum, one variable is on its lower bound, one on its upper, one is fixed, and three are free. */
    private void solvesWithinBounds() {
        if (!subject.create(Solver.class).acceptsBounds()) {
            return;
        }
        double none = Double.POSITIVE_INFINITY;
        Bounds bounds = Bounds.of(
                new double[] {0.5, -3, 2, -1, -none, -none}, new double[] {none, -0.25, 2, 2, 5, none}, N, List.of());
        Outcome outcome = run(StopRule.DEFAULT.cost(), bounds);
        ContractViolation.require(
                outcome.status() == Status.CONVERGED,
                () -> "On Σ i·xᵢ² with bounds it ended with: " + outcome.message());
    }

    private void solves() {
        Outcome outcome = run(StopRule.DEFAULT.cost());
        ContractViolation.require(
                outcome.status() == Status.CONVERGED, () -> "On Σ i·xᵢ² it ended with: " + outcome.message());
        ContractViolation.require(outcome.progress().iterations > 0, () -> "It counted no iteration.");
    }

    private void obeysTheBudget() {
        Outcome outcome = run(5);
        ContractViolation.require(
                outcome.status() == Status.EVALUATION_LIMIT, () -> "It ended with: " + outcome.message());
    }

    private void isDeterministic() {
        ContractViolation.require(
                Arrays.equals(run(50).progress().x, run(50).progress().x),
                () -> "Two runs on one problem ended at different points.");
    }

    private Outcome run(double cost) {
        return run(cost, Bounds.NONE);
    }

    private Outcome run(double cost, Bounds bounds) {
        String name = subject.part().name();
        Method method = new Method.WholeSolver(
                PartInstance.ofCaller(subject.create(Solver.class), name, "solver '" + name + "'"));
        StopRule stop = StopRule.of(1e-6, StopRule.NO_LIMIT, cost, 0);
        return TrialRuns.run(method, TrialRuns.quadratic(N), bounds, stop);
    }
}
