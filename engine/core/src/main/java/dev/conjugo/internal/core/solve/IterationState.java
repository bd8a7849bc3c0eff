package dev.conjugo.internal.core.solve;

import dev.conjugo.internal.core.step.StepVectors;
import dev.conjugo.internal.kernel.Kernels;

/**
 * The six vectors of the loop: x, g, d, the best point, and two arrays whose meaning depends on the {@link Phase}. Each meaning
 * has its own accessor, which asserts its phase.
 */
final class IterationState implements StepVectors.Source {
    /** The two halves of an iteration. */
    private enum Phase {
        /** The two arrays are {@link #previousGradient} and {@link #scratch}. */
        CHOOSING_DIRECTION,
        /** They are {@link #trialGradient} and {@link #trialPoint}. */
        SEARCHING_LINE
    }

    /** The best point is no longer on the current line, and has been copied out. */
    private static final double STORED = Double.NaN;

    /** The iterate x, with its value and its measure of stationarity. */
    final Point current;

    /** g·d. */
    double slope;

    /** ‖d‖₂, whatever the preconditioner. */
    double directionLength;

    private final FeasibleSet feasibleSet;
    private double[] direction;
    private double[] gradient;
    private double[] secondPoint;
    private double[] secondGradient;
    private Phase phase = Phase.CHOOSING_DIRECTION;

    // Their sum is at least ‖x‖∞, and is kept without a pass over x.
    private final double largestEntryAtStart;
    private double distanceTravelled;

    private final Point best;

    /** The best point is x + αd for this α, unless it is {@link #STORED}. So most iterations copy nothing. */
    private double alphaOfBest = 0;

    IterationState(double[] start, FeasibleSet feasibleSet) {
        this.feasibleSet = feasibleSet;
        int n = start.length;
        current = new Point(start);
        best = new Point(new double[n]);
        secondPoint = new double[n];
        gradient = new double[n];
        secondGradient = new double[n];
        direction = new double[n];
        largestEntryAtStart = largestEntry();
    }

    @Override
    public double[] gradient() {
        return gradient;
    }

    @Override
    public double[] direction() {
        return direction;
    }

    /** It holds nothing of use before the first step, or after a failed search. */
    @Override
    public double[] previousGradient() {
        assert phase == Phase.CHOOSING_DIRECTION;
        return secondGradient;
    }

    double[] scratch() {
        assert phase == Phase.CHOOSING_DIRECTION;
        return secondPoint;
    }

    void swapDirectionWithScratch() {
        double[] formed = scratch();
        secondPoint = direction;
        direction = formed;
    }

    double[] trialPoint() {
        assert phase == Phase.SEARCHING_LINE;
        return secondPoint;
    }

    double[] trialGradient() {
        assert phase == Phase.SEARCHING_LINE;
        return secondGradient;
    }

    void setDirectionProducts(double gd, double dd) {
        slope = gd;
        directionLength = Math.sqrt(dd);
    }

    /** ‖x‖∞. */
    double largestEntry() {
        return Kernels.largestEntry(current.x);
    }

    double largestEntryAtStart() {
        return largestEntryAtStart;
    }

    /** The summed lengths of the steps. */
    double distanceTravelled() {
        return distanceTravelled;
    }

    /** Whether x + αd is sure to be finite. */
    boolean canReach(double alpha) {
        return largestEntryAtStart + distanceTravelled + Math.abs(alpha) * directionLength < Double.MAX_VALUE / 2;
    }

    void beginSearch() {
        phase = Phase.SEARCHING_LINE;
    }

    void formTrialPoint(double alpha) {
        feasibleSet.trialPoint(current.x, alpha, direction, trialPoint());
    }

    /** Call before d is changed to fit the step α. If the best point is another on this line, it is copied out. */
    void chooseStep(double alpha) {
        if (alphaOfBest != alpha) {
            storeBest();
        }
    }

    /** Ends a search by moving to the chosen step's trial point, at which the value and the gradient are known. */
    void acceptTrial(double alpha, double f, double gradientNorm) {
        alphaOfBest = alphaOfBest == alpha ? 0 : alphaOfBest;
        double[] previousPoint = current.x;
        current.x = trialPoint();
        secondPoint = previousPoint;
        double[] previousGradient = gradient;
        gradient = trialGradient();
        secondGradient = previousGradient;
        current.f = f;
        current.gradientNorm = gradientNorm;
        distanceTravelled += alpha * directionLength;
        phase = Phase.CHOOSING_DIRECTION;
    }

    /** Ends a search without a move. */
    void abandonSearch() {
        if (alphaOfBest != 0) {
            storeBest();
        }
        phase = Phase.CHOOSING_DIRECTION;
    }

    /** Notes a point x + αd whose value and gradient are both known. */
    void offerAsBest(double alpha, double f, double gradientNorm) {
        if (best.improveTo(f, gradientNorm)) {
            alphaOfBest = alpha;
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
        if (alphaOfBest == 0) {
            System.arraycopy(current.x, 0, best.x, 0, best.x.length);
        } else if (!Double.isNaN(alphaOfBest)) {
            feasibleSet.trialPoint(current.x, alphaOfBest, direction, best.x);
        }
        alphaOfBest = STORED;
    }
}
