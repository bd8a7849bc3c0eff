package dev.conjugo.internal.plugins.solvers;

import static dev.conjugo.api.Vec.D;
import static dev.conjugo.api.Vec.G;
import static dev.conjugo.api.Vec.GP;
import static dev.conjugo.api.Vec.S;
import static dev.conjugo.api.Vec.Y;

import dev.conjugo.api.DiagonalPreconditioner;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.api.Step;
import dev.conjugo.api.Vectors;
import java.util.Arrays;

/**
 * Gilbert and Lemaréchal's diagonal: the diagonal of a BFGS update of itself, after scaling to the latest step. That
 * factor is taken out again here, as no method depends on the size of P.
 *
 * <p>Deviation: it is used only while it predicts steps better than the identity. Where a problem's scales do not lie
 * along the axes, a diagonal is noise, and it would break the symmetries from which CG gains.
 */
final class LearnedDiagonal implements DiagonalPreconditioner, Vectors.Range {
    private static final double[] IDENTITY = {};

    /** How much of a misfit still counts after one more step. */
    private static final double MEMORY = 0.9;

    /** A challenger must have at most this share of the misfit, and be ahead by the margin too. */
    private static final double CLEAR_SHARE = 0.8;

    private static final double MARGIN = 1;

    /** Learning costs two passes. After each so many steps without a better diagonal, it skips one step more. */
    private static final int PATIENCE = 40;

    private static final int LONGEST_PAUSE = 4;

    /** Keeps each entry positive when a step lies along one axis. */
    private static final double ALMOST_ONE = 1 - 1e-12;

    /** Keeps an entry finite where f is linear. */
    private static final double LEAST_CURVATURE = 1e-100;

    private static final Parameter<Boolean> HOLD = Parameter.flag(
                    "hold", "keep P until a new one is clearly better, as conjugacy needs; this takes a second vector")
            .byDefault(true);

    static final Part<DiagonalPreconditioner> PART = Part.of(
                    DiagonalPreconditioner.class,
                    "learned-diagonal",
                    "A diagonal that tunes itself, and stays off unless it helps")
            .formula("1/Pᵢ ← 1/Pᵢ − (sᵢ/Pᵢ)²/s·P⁻¹s + yᵢ²/y·Py")
            .citation("Gilbert, Lemaréchal 1989")
            .note(
                    "A diagonal's misfit on a step is log((y·Py)(s·P⁻¹s)/(s·y)²), measured before it learns from that step.")
            .parameters(HOLD)
            .factory(arguments -> new LearnedDiagonal(arguments.get(HOLD)));

    private final boolean holds;
    private double[] learned = IDENTITY;
    private double[] kept = IDENTITY;
    private double[] inUse = IDENTITY;
    private long stepsHeld;
    private double misfitOfLearned;
    private double misfitOfIdentity;
    private double misfitOfHeld;

    // For the update under way.
    private double[] g = IDENTITY;
    private double[] gp = IDENTITY;
    private double[] d = IDENTITY;
    private double ofD;
    private double ofY;

    private LearnedDiagonal(boolean holds) {
        this.holds = holds;
    }

    @Override
    public double[] diagonal(int n) {
        return inUse;
    }

    @Override
    public boolean hasChanged() {
        return !holds || stepsHeld == 0;
    }

    @Override
    public long vectorsKept(int n) {
        return holds ? 2 : 1;
    }

    @Override
    public void update(Step step, Vectors vectors) {
        stepsHeld++;
        if (holds && step.k() % Math.min(1 + stepsHeld / PATIENCE, LONGEST_PAUSE) != 0) {
            return;
        }
        if (learned.length == 0) {
            learned = new double[step.n()];
            Arrays.fill(learned, 1);
        }
        double plain = misfit(step);
        Step seen = vectors.stepUnder(learned);
        double own = misfit(seen);
        ofD = ALMOST_ONE / seen.dot(D, D);
        ofY = 1 / seen.dot(Y, Y);
        double held = holds && inUse.length > 0 ? misfit(vectors.stepUnder(inUse)) : plain;
        if (!(step.dot(S, Y) > 0 && Double.isFinite(plain + held + own))) {
            return;
        }
        if (step.k() > 1) { // At the first step the three are one.
            misfitOfIdentity = MEMORY * misfitOfIdentity + plain;
            misfitOfHeld = MEMORY * misfitOfHeld + held;
            misfitOfLearned = MEMORY * misfitOfLearned + own;
        }
        g = vectors.read(G);
        gp = vectors.read(GP);
        d = vectors.read(D);
        vectors.inRanges(this);
        choose();
    }

    @Override
    public void run(int from, int to) {
        update(learned, g, gp, d, ofD, ofY, from, to);
    }

    /** The formula, over one denominator so that it takes one division. */
    private static void update(
            double[] p, double[] g, double[] gp, double[] d, double ofD, double ofY, int from, int to) {
        for (int i = from; i < to; i++) {
            double square = p[i] * p[i];
            double y = g[i] - gp[i];
            p[i] = square / (p[i] - ofD * d[i] * d[i] + (ofY * y * y + LEAST_CURVATURE) * square);
        }
    }

    private void choose() {
        if (!holds) {
            double share = inUse.length == 0 ? CLEAR_SHARE : 1;
            inUse = misfitOfLearned < share * misfitOfIdentity - MARGIN ? learned : IDENTITY;
        } else if (misfitOfLearned < CLEAR_SHARE * Math.min(misfitOfHeld, misfitOfIdentity) - MARGIN) {
            kept = kept.length == 0 ? new double[learned.length] : kept;
            System.arraycopy(learned, 0, kept, 0, learned.length);
            inUse = kept;
            stepsHeld = 0;
            misfitOfHeld = misfitOfLearned;
        } else if (misfitOfIdentity < misfitOfHeld) {
            inUse = IDENTITY;
            misfitOfHeld = misfitOfIdentity;
        }
    }

    /** Zero if s is a multiple of Py. */
    private static double misfit(Step step) {
        return Math.log(step.dot(Y, Y) / step.dot(S, Y) * (step.dot(S, S) / step.dot(S, Y)));
    }
}
