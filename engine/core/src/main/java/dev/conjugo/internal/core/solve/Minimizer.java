package dev.conjugo.internal.core.solve;

import dev.conjugo.api.Problem;
import dev.conjugo.api.Status;
import dev.conjugo.internal.core.kernel.Team;
import org.jspecify.annotations.Nullable;

/** Runs one method on one problem. Never throws: whatever goes wrong becomes the outcome's status. */
public final class Minimizer {
    private Minimizer() {}

    public static Outcome minimize(Method method, Stage<Problem> problem, int n, StopRule stop, Observer observer) {
        return minimize(method, problem, n, stop, observer, 1);
    }

    /** The number of threads changes nothing but the time. */
    public static Outcome minimize(
            Method method, Stage<Problem> problem, int n, StopRule stop, Observer observer, int threads) {
        Referee referee = new Referee(problem, n, stop);
        Search search = null;
        try (Team team = new Team(threads)) {
            double[] x = start(problem.instance(), n);
            CountedObjective objective = new CountedObjective(problem.instance().objective(n, team), referee);
            search = method instanceof Method.Foreign foreign
                    ? new ForeignSearch(foreign.solver(), x, objective, referee, observer)
                    : new Loop((Method.Stages) method, x, objective, referee, observer, team);
            search.run();
            throw new IllegalStateException("a search returned without an ending");
        } catch (Throwable thrown) { // Plugins may throw anything, and must harm only their own run.
            Halt ending = referee.ending(thrown);
            return outcome(ending, search, referee, ending.status() == Status.ERROR ? thrown : null);
        }
    }

    private static double[] start(Problem problem, int n) {
        double[] start = problem.start(n);
        if (start.length != n) {
            throw new IllegalStateException("the start has " + start.length + " entries for n = " + n);
        }
        for (int i = 0; i < n; i++) {
            if (!Double.isFinite(start[i])) {
                throw Endings.startNotFinite(i, start[i]);
            }
        }
        return start.clone();
    }

    private static Outcome outcome(Halt ending, @Nullable Search search, Referee referee, @Nullable Throwable cause) {
        Point point = search == null ? new Point(new double[0]) : search.result(ending.status() == Status.CONVERGED);
        Progress progress = referee.progress();
        double tolerance = referee.stop().gradient();
        // The best point may be a trial that no search accepted, and meet the test all the same.
        boolean lucky = ending.status() != Status.CONVERGED
                && cause == null
                && Double.isFinite(point.f)
                && point.gradientNorm <= tolerance;
        Halt verdict = lucky ? Endings.converged(point.gradientNorm, tolerance, progress.iterations) : ending;
        return new Outcome(
                verdict.status(),
                String.valueOf(verdict.getMessage()),
                point.x,
                point.f,
                point.gradientNorm,
                progress.iterations,
                progress.valueEvaluations,
                progress.gradientEvaluations,
                progress.restarts,
                referee.seconds(),
                cause);
    }
}
