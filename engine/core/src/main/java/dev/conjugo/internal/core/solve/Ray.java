package dev.conjugo.internal.core.solve;

import dev.conjugo.api.Line;
import dev.conjugo.internal.core.kernel.Products;
import java.util.function.DoubleSupplier;

/**
 * The objective along the current direction. Each gradient is followed at once by the fused pass over it, which gives
 * the slope now and the step's products should the trial be accepted.
 */
final class Ray implements Line {
    private static final double NONE = Double.NaN;
    private static final double LARGEST_SAFE_COORDINATE = Double.MAX_VALUE / 2;

    private final Workspace space;
    private final CountedObjective objective;
    private final StopRule.Norm stopNorm;
    private final Diagnosis diagnosis;
    private final DoubleSupplier norm;
    private final Products products = new Products();
    private double originSlope;
    private double originSquare;

    // The α of the trial point, of the latest value and of the latest gradient.
    private double pointAt = NONE;
    private double valueAt = NONE;
    private double gradientAt = NONE;
    private double value;
    private double gradientNorm;

    Ray(Workspace space, CountedObjective objective, StopRule.Norm stopNorm, Diagnosis diagnosis, DoubleSupplier norm) {
        this.norm = norm;
        this.space = space;
        this.objective = objective;
        this.stopNorm = stopNorm;
        this.diagnosis = diagnosis;
    }

    void evaluateStart() {
        Point start = space.current;
        start.f = objective.valueAndGradient(start.x, space.g);
        space.kernels.products(space.g, space.g, space.g, products);
        start.gradientNorm = stopNorm.of(space.g, products);
        originSquare = products.gg;
        if (!Double.isFinite(start.f) || !Double.isFinite(products.gg)) {
            throw Endings.notFiniteAtStart(start.f, start.gradientNorm);
        }
        space.offer(0, start.f, start.gradientNorm);
    }

    /** Begins a search along a new d. */
    void aim(double slope) {
        originSlope = slope;
        pointAt = valueAt = gradientAt = NONE;
        diagnosis.beginLine(slope);
    }

    /** Completes the evaluation at a chosen step, and says whether the run can go on from there. */
    boolean leadsSomewhere(double alpha) {
        double f = valueAndSlope(alpha);
        return Double.isFinite(f) && (f < space.current.f || products.yy > 0);
    }

    /** Takes a step that {@link #leadsSomewhere}, and describes it. */
    void accept(double alpha, StepProducts step) {
        place(alpha);
        space.kernels.complete(space.otherG, space.g, space.d, originSquare, originSlope, products);
        step.record(alpha, value, space.current.f, products, originSquare, originSlope, space.length * space.length);
        originSquare = products.gg;
        space.advance(alpha, value, gradientNorm);
    }

    @Override
    public double value(double alpha) {
        if (alpha == 0) {
            return space.current.f;
        }
        return reach(alpha, true, false) && Double.isFinite(value) ? value : Double.NaN;
    }

    @Override
    public double slope(double alpha) {
        if (alpha == 0) {
            return originSlope;
        }
        return reach(alpha, false, true) && hasFiniteGradient() ? products.gd : Double.NaN;
    }

    @Override
    public double valueAndSlope(double alpha) {
        if (alpha == 0) {
            return space.current.f;
        }
        return reach(alpha, true, true) && Double.isFinite(value) && hasFiniteGradient() ? value : Double.NaN;
    }

    @Override
    public double norm() {
        return norm.getAsDouble();
    }

    @Override
    public boolean hasCheapValue() {
        return objective.isSplit();
    }

    private boolean hasFiniteGradient() {
        return Double.isFinite(products.gg) && Double.isFinite(products.gd);
    }

    /** Computes what is wanted at α and not yet known. False if the point itself would not be finite. */
    private boolean reach(double alpha, boolean wantsValue, boolean wantsGradient) {
        diagnosis.countRequest();
        boolean needsValue = wantsValue && valueAt != alpha;
        boolean needsGradient = wantsGradient && gradientAt != alpha;
        if (needsValue || needsGradient) {
            if (!(space.extent + Math.abs(alpha) * space.length < LARGEST_SAFE_COORDINATE)) {
                return false;
            }
            evaluate(alpha, needsValue || !objective.isSplit(), needsGradient || !objective.isSplit());
        }
        return true;
    }

    private void evaluate(double alpha, boolean withValue, boolean withGradient) {
        place(alpha);
        if (withValue) {
            value = withGradient ? objective.valueAndGradient(space.trial, space.otherG) : objective.value(space.trial);
            valueAt = alpha;
            diagnosis.sawValue(alpha, value);
        } else {
            objective.gradient(space.trial, space.otherG);
        }
        if (withGradient) {
            space.kernels.products(space.otherG, space.g, space.d, products);
            gradientNorm = stopNorm.of(space.otherG, products);
            gradientAt = alpha;
            diagnosis.sawSlope(alpha, products.gd);
        }
        if (valueAt == gradientAt) {
            space.offer(alpha, value, gradientNorm);
        }
    }

    private void place(double alpha) {
        if (pointAt != alpha) {
            space.pointAt(alpha, space.trial);
            pointAt = alpha;
        }
    }
}
