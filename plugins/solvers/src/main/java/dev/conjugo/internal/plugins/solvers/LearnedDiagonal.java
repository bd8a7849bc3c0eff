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
 * The diagonal preconditioner P of Gilbert and Lemaréchal (1989). After each step, P is scaled to that step and
 * replaced by the diagonal of its BFGS update. The scaling is then undone, as no method depends on the size of P.
 *
 * <p>Deviation: P is used only while it fits the secant equation s = Py better than the identity does, by a decaying
 * sum of {@link #misfit}s. If a problem's bad scaling is not along the axes, a diagonal cannot correct it, and would
 * break the symmetries, such as repeated eigenvalues, from which CG gains.
 */
final class LearnedDiagonal implements DiagonalPreconditioner, Vectors.Range {
    private static final double[] IDENTITY = {};

    /** The factor by which the sums of misfits decay at each step. */
    private static final double MISFIT_DECAY = 0.9;

    /** The learned diagonal is adopted when its misfit is below this fraction of the present one, less the margin. */
    private static final double SWITCH_RATIO = 0.8;

    private static final double SWITCH_MARGIN = 1;

    /** A diagonal that is off is unpromising while its misfit is above this fraction of the identity's. */
    private static final double PROMISING_RATIO = 0.97;

    /**
     * An update costs two passes over the vectors. So the interval between updates grows while the P in use stays the same.
     *
     * @param trialSteps after so many such steps, an unpromising diagonal is updated at every third step at most
     * @param stepsPerSlowdown each run of so many adds one step to the interval
     */
    private record Schedule(int trialSteps, int stepsPerSlowdown, int maxInterval) {
        static final Schedule HELD = new Schedule(10, 40, 4);

        /** Here a P in use changes at every step, so only one that is off is slowed down. */
        static final Schedule NOT_HELD = new Schedule(4, 100, 8);

        long interval(long stepsHeld, boolean isUnpromising) {
            int least = isUnpromising && stepsHeld > trialSteps ? 3 : 1;
            return Math.min(least + stepsHeld / stepsPerSlowdown, maxInterval);
        }
    }

    /** Keeps each entry positive when a step lies along one axis. */
    private static final double ALMOST_ONE = 1 - 1e-12;

    /** Keeps an entry finite where f is linear. */
    private static final double MIN_CURVATURE = 1e-100;

    private static final Parameter<Boolean> HOLD = Parameter.flag(
                    "hold",
                    "whether P stays fixed until a new estimate is clearly better, which"
                            + " CG needs for conjugacy; this stores a second vector")
            .byDefault(true);

    static final Part<DiagonalPreconditioner> PART = Part.of(
                    DiagonalPreconditioner.class,
                    "learned-diagonal",
                    "A diagonal estimated from the steps, used only while it fits them better than the identity does")
            .formula("1/Pᵢ ← 1/Pᵢ − (sᵢ/Pᵢ)²/s·P⁻¹s + yᵢ²/y·Py")
            .citation("Gilbert, Lemaréchal 1989")
            .note("The error of P on a step is log((y·Py)(s·P⁻¹s)/(s·y)²), which is 0 if s is a"
                    + " multiple of Py. It is measured before P is updated with that step.")
            .parameters(HOLD)
            .factory(arguments -> new LearnedDiagonal(arguments.get(HOLD)));

    /** Whether the P in use is a fixed copy of the learned one, replaced only by a clearly better one. */
    private final boolean holds;

    private double[] learned = IDENTITY;
    private double[] heldCopy = IDENTITY;
    private double[] inUse = IDENTITY;

    /** The steps since the P in use last changed. */
    private long stepsHeld;

    private double misfitOfLearned;
    private double misfitOfIdentity;
    private double misfitOfHeld;

    // For the update under way.
    private double[] g = IDENTITY;
    private double[] gp = IDENTITY;
    private double[] d = IDENTITY;
    private double dWeight;
    private double yWeight;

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
        boolean isUnpromising = inUse.length == 0 && misfitOfLearned > PROMISING_RATIO * misfitOfIdentity;
        if (step.k() % (holds ? Schedule.HELD : Schedule.NOT_HELD).interval(stepsHeld, isUnpromising) != 0) {
            return;
        }
        if (learned.length == 0) {
            learned = new double[step.n()];
            Arrays.fill(learned, 1);
        }
        double identityMisfit = misfit(step);
        Step preconditioned = vectors.stepUnder(learned);
        double learnedMisfit = misfit(preconditioned);
        dWeight = ALMOST_ONE / preconditioned.dot(D, D);
        yWeight = 1 / preconditioned.dot(Y, Y);
        double heldMisfit = holds && inUse.length > 0 ? misfit(vectors.stepUnder(inUse)) : identityMisfit;
        if (!(step.dot(S, Y) > 0 && Double.isFinite(identityMisfit + heldMisfit + learnedMisfit))) {
            return;
        }
        if (step.k() > 1) { // At the first step all three diagonals are the identity.
            misfitOfIdentity = MISFIT_DECAY * misfitOfIdentity + identityMisfit;
            misfitOfHeld = MISFIT_DECAY * misfitOfHeld + heldMisfit;
            misfitOfLearned = MISFIT_DECAY * misfitOfLearned + learnedMisfit;
        }
        g = vectors.read(G);
        gp = vectors.read(GP);
        d = vectors.read(D);
        vectors.inRanges(this);
        chooseDiagonal();
    }

    @Override
    public void run(int from, int to) {
        update(learned, g, gp, d, dWeight, yWeight, from, to);
    }

    /** The update in {@link #PART}'s formula, over one denominator so that it takes one division. */
    private static void update(
            double[] p, double[] g, double[] gp, double[] d, double dWeight, double yWeight, int from, int to) {
        for (int i = from; i < to; i++) {
            double square = p[i] * p[i];
            double y = g[i] - gp[i];
            p[i] = square / (p[i] - dWeight * d[i] * d[i] + (yWeight * y * y + MIN_CURVATURE) * square);
        }
    }

    private void chooseDiagonal() {
        if (!holds) {
            double ratio = inUse.length == 0 ? SWITCH_RATIO : 1;
            inUse = misfitOfLearned < ratio * misfitOfIdentity - SWITCH_MARGIN ? learned : IDENTITY;
            stepsHeld = inUse.length == 0 ? stepsHeld : 0;
        } else if (misfitOfLearned < SWITCH_RATIO * Math.min(misfitOfHeld, misfitOfIdentity) - SWITCH_MARGIN) {
            heldCopy = heldCopy.length == 0 ? new double[learned.length] : heldCopy;
            System.arraycopy(learned, 0, heldCopy, 0, learned.length);
            inUse = heldCopy;
            stepsHeld = 0;
            misfitOfHeld = misfitOfLearned;
        } else if (misfitOfIdentity < misfitOfHeld) {
            inUse = IDENTITY;
            misfitOfHeld = misfitOfIdentity;
        }
    }

    /** −log cos² of the angle between s and y in the preconditioned variables. It is zero if s is a multiple of Py. */
    private static double misfit(Step step) {
        return Math.log(step.dot(Y, Y) / step.dot(S, Y) * (step.dot(S, S) / step.dot(S, Y)));
    }
}
