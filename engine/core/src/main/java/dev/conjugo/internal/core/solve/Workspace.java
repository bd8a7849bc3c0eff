package dev.conjugo.internal.core.solve;

import dev.conjugo.internal.core.kernel.Kernels;
import dev.conjugo.internal.core.kernel.Team;

/** The six vectors of a run, and the best point so far. */
final class Workspace {
    private static final double ELSEWHERE = Double.NaN;

    final Kernels kernels;
    final Point current;
    /** A trial point during a line search, and scratch between searches. */
    double[] trial;

    double[] g;
    /** A trial's gradient during a line search, and gp between searches. */
    double[] otherG;

    final double[] d;
    /** ‖d‖₂, whatever the preconditioner. */
    double length;
    /** At least ‖x‖∞, kept without a pass over x. */
    double extent;

    private final Point best;
    /** The best point is x + αd for this α, or else stored. So most iterations copy nothing. */
    private double bestAlpha = 0;

    Workspace(double[] start, Team team) {
        kernels = new Kernels(team);
        int n = start.length;
        current = new Point(start);
        best = new Point(new double[n]);
        trial = new double[n];
        g = new double[n];
        otherG = new double[n];
        d = new double[n];
        extent = largestEntry();
    }

    double largestEntry() {
        return Kernels.largestEntry(current.x);
    }

    void pointAt(double alpha, double[] into) {
        kernels.move(current.x, alpha, d, into);
    }

    /** Notes a point x + αd whose value and gradient are both known. */
    void offer(double alpha, double f, double gradientNorm) {
        if (best.improveTo(f, gradientNorm)) {
            bestAlpha = alpha;
        }
    }

    /** Moves to the trial point x + αd, whose gradient is in {@link #otherG}. */
    void advance(double alpha, double f, double gradientNorm) {
        if (bestAlpha == alpha) {
            bestAlpha = 0;
        } else {
            storeBest();
        }
        double[] left = current.x;
        current.x = trial;
        trial = left;
        double[] previous = g;
        g = otherG;
        otherG = previous;
        current.f = f;
        current.gradientNorm = gradientNorm;
        extent += alpha * length;
    }

    /** Call before d changes without a move. */
    void leaveLine() {
        if (bestAlpha != 0) {
            storeBest();
        }
    }

    Point best() {
        storeBest();
        return Double.isNaN(best.f) ? current : best;
    }

    double bestValue() {
        return best.f;
    }

    private void storeBest() {
        if (bestAlpha == 0) {
            System.arraycopy(current.x, 0, best.x, 0, best.x.length);
        } else if (!Double.isNaN(bestAlpha)) {
            pointAt(bestAlpha, best.x);
        }
        bestAlpha = ELSEWHERE;
    }
}
