package dev.conjugo.internal.core.solve;

import dev.conjugo.api.Line;
import dev.conjugo.internal.core.difference.FiniteDifference;
import dev.conjugo.internal.core.difference.LineDiagnosis;
import dev.conjugo.internal.core.step.StepProducts;
import dev.conjugo.internal.kernel.InnerProducts;
import java.util.function.DoubleSupplier;

/**
 * φ(α) = f(x + αd), as a line search sees it. With bounds, the point is projected onto them, and so φ has a kink wherever a
 * variable arrives at one. Each gradient is followed at once by one pass over it, which gives the slope now,
 * and the step's inner products should the trial be accepted.
 */
final class LineFunction implements Line {
    private static final double NONE = Double.NaN;

    /** A step this much longer than the path is sure to reach its end in spite of rounding. */
    private static final double PAST_END = 1 + 1e-9;

    private final IterationState state;
    private final RunContext context;
    private final RunObjective objective;
    private final DoubleSupplier directionNorm;
    private final String searchName;
    private final LineHistory history;

    /** g·g at x. */
    private double gradientSquare;

    private int requests;
    /** Whether a trial on this line has brought a variable to a bound. */
    private boolean hasMetBounds;

    // The latest trial point, value and gradient, and the α at which each was computed.
    private double alphaOfPoint = NONE;
    private double alphaOfValue = NONE;
    private double alphaOfGradient = NONE;
    private double value;
    private double gradientNorm;
    private final InnerProducts products = new InnerProducts();

    LineFunction(IterationState state, RunContext context, DoubleSupplier directionNorm, String searchName) {
        this.state = state;
        this.context = context;
        this.directionNorm = directionNorm;
        this.searchName = searchName;
        objective = context.objective();
        history = new LineHistory(state);
    }

    LineHistory history() {
        return history;
    }

    /** Fills in the value and the gradient at the start, and returns g·g. */
    double evaluateStart() {
        Point start = state.current;
        double[] g = state.gradient();
        start.f = objective.valueAndGradient(start.x, g);
        start.gradientNorm = context.feasibleSet().reduceAndMeasure(start.x, g, g, g, products);
        gradientSquare = products.gg;
        state.offerAsBest(0, start.f, start.gradientNorm);
        return gradientSquare;
    }

    /** Forgets the trials along the previous direction. */
    void beginSearch() {
        state.beginSearch();
        alphaOfPoint = alphaOfValue = alphaOfGradient = NONE;
        requests = 0;
        hasMetBounds = false;
        history.clear();
    }

    /** Completes the evaluation at a chosen step, and says whether it is finite, and lowers f or at least changes g. */
    boolean isAcceptableStep(double alpha) {
        double f = valueAndSlope(alpha);
        return Double.isFinite(f) && (f < state.current.f || products.yy > 0);
    }

    /**
     * After a failed search, the lowest trial if the path has kinks from bounds, and otherwise NaN. A search may fail through no
     * fault of its own there, as no step may meet its conditions.
     */
    double lowestStepPastBound() {
        double alpha = history.alphaOfLowest();
        if (alpha <= 0 || context.bounds().isNone() || history.fallsWithoutBound()) {
            return Double.NaN;
        }
        requests = 0;
        return isAcceptableStep(alpha) && hasMetBounds ? alpha : Double.NaN;
    }

    /** Takes a step that {@link #isAcceptableStep}, and records its inner products. */
    void accept(double alpha, StepProducts step) {
        formPoint(alpha);
        state.chooseStep(alpha);
        context.feasibleSet().fitDirectionToStep(alpha, state, products);
        context.kernels()
                .deriveRemainingProducts(
                        state.trialGradient(),
                        state.gradient(),
                        state.direction(),
                        gradientSquare,
                        state.slope,
                        products);
        step.record(
                alpha,
                value,
                state.current.f,
                products,
                gradientSquare,
                state.slope,
                state.directionLength * state.directionLength);
        gradientSquare = products.gg;
        state.acceptTrial(alpha, value, gradientNorm);
    }

    /** Before the run's last line is examined on both sides of x, drops the variables that would meet a bound from it. */
    void keepAwayFromBounds() {
        if (!context.bounds().isNone()) {
            state.best(); // It may lie on the present line.
            double[] d = state.direction();
            double reach = LineDiagnosis.FIRST_STEP * largeStep();
            for (int i = 0; i < d.length; i++) {
                d[i] = context.bounds().room(i, state.current.x[i]) > reach * Math.abs(d[i]) ? d[i] : 0;
            }
            state.slope = context.kernels().dot(state.gradient(), d);
            alphaOfPoint = alphaOfValue = alphaOfGradient = NONE;
        }
    }

    /** A step that moves x by about its own size. */
    private double largeStep() {
        return Math.max(state.largestEntry(), 0.1) / state.directionLength;
    }

    /** φ′(0) from values alone. */
    FiniteDifference slopeByDifferences() {
        requests = 0;
        return FiniteDifference.at(this::value, largeStep(), state.slope);
    }

    /** Why f will not fall along the line, from about 40 more values. */
    LineDiagnosis diagnose(double largestValue) {
        requests = 0;
        double alpha = largeStep();
        return LineDiagnosis.of(t -> value(t * alpha), state.current.f, state.slope * alpha, largestValue);
    }

    @Override
    public double value(double alpha) {
        if (alpha == 0) {
            return state.current.f;
        }
        return request(alpha, true, false) && Double.isFinite(value) ? value : Double.NaN;
    }

    @Override
    public double slope(double alpha) {
        if (alpha == 0) {
            return state.slope;
        }
        return request(alpha, false, true) && hasFiniteGradient() ? products.pathSlope : Double.NaN;
    }

    @Override
    public double valueAndSlope(double alpha) {
        if (alpha == 0) {
            return state.current.f;
        }
        return request(alpha, true, true) && Double.isFinite(value) && hasFiniteGradient() ? value : Double.NaN;
    }

    @Override
    public double norm() {
        return directionNorm.getAsDouble();
    }

    @Override
    public boolean hasCheapValue() {
        return objective.isSplit();
    }

    private boolean hasFiniteGradient() {
        return Double.isFinite(products.gg) && Double.isFinite(products.gd);
    }

    /** Computes what is wanted at α and not yet known. False if the point itself would not be finite. */
    private boolean request(double wanted, boolean wantsValue, boolean wantsGradient) {
        double alpha = withinPath(wanted);
        context.termination().atLineRequest(++requests, searchName);
        boolean needsValue = wantsValue && alphaOfValue != alpha;
        boolean needsGradient = wantsGradient && alphaOfGradient != alpha;
        if (needsValue || needsGradient) {
            if (!state.canReach(alpha)) {
                return false;
            }
            evaluate(alpha, needsValue || !objective.isSplit(), needsGradient || !objective.isSplit());
        }
        return true;
    }

    /** All steps beyond the end of the projected path give one point, so they share one α, and one evaluation. */
    double withinPath(double alpha) {
        if (context.bounds().isNone() || alpha <= 0) {
            return alpha;
        }
        return Math.min(alpha, PAST_END * context.bounds().pathEnd(state.current.x, state.direction(), alpha));
    }

    private void evaluate(double alpha, boolean withValue, boolean withGradient) {
        formPoint(alpha);
        double[] x = state.trialPoint();
        double[] g = state.trialGradient();
        if (withValue) {
            value = withGradient ? objective.valueAndGradient(x, g) : objective.value(x);
            alphaOfValue = alpha;
            history.addValue(alpha, value);
        } else {
            objective.gradient(x, g);
        }
        if (withGradient) {
            gradientNorm = context.feasibleSet().reduceAndMeasure(x, g, state.gradient(), state.direction(), products);
            alphaOfGradient = alpha;
            history.addSlope(alpha, products.pathSlope);
            hasMetBounds |= products.hasMetBounds;
        }
        if (alphaOfValue == alphaOfGradient) {
            state.offerAsBest(alpha, value, gradientNorm);
        }
    }

    private void formPoint(double alpha) {
        if (alphaOfPoint != alpha) {
            state.formTrialPoint(alpha);
            alphaOfPoint = alpha;
        }
    }
}
