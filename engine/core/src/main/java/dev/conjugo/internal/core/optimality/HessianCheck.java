package dev.conjugo.internal.core.optimality;

import dev.conjugo.internal.core.optimality.Finding.Kind;
import dev.conjugo.internal.core.optimality.Hessian.NewtonStep;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Checks a point by its whole Hessian. The Newton step is the distance to the minimum, so the point has settled when that step is
 * negligible. Short Newton steps are taken, as they cost one gradient each. Then every direction whose curvature is not clearly
 * positive is scanned for a lower value.
 */
public final class HessianCheck {
    /** The Newton step must be within this fraction of each variable's size. */
    private static final double STEP_TOLERANCE = 1e-9;
    /** Its decrease must be within this fraction of |f|, since a variable with an offset has a misleading size. */
    private static final double VALUE_TOLERANCE = 1e-13;
    /** The Hessian is trusted up to this many of its difference steps from where it was measured. */
    private static final double TRUSTED_STEPS = 30;

    /** If f has vanished, and the Newton step is still this fraction of a variable's extent, there is no minimum to reach. */
    private static final double ASYMPTOTE_STEP = 1e-3;

    /** Differences cannot place a variable if f is level over this fraction of its extent. */
    private static final double COARSE = 0.05;

    private static final int MOST_HESSIANS = 3;
    private static final int MOST_NEWTON_STEPS = 8;
    private static final int MOST_BACKTRACKS = 8;

    private final Neighbourhood around;
    private final double gradientTolerance;
    private final Hessian hessian;
    private final int n;

    private EvaluatedPoint point;
    private NewtonStep newton;

    private HessianCheck(Neighbourhood around, Hessian hessian, double gradientTolerance) {
        this.around = around;
        this.hessian = hessian;
        this.gradientTolerance = gradientTolerance;
        point = around.point;
        n = point.n();
        newton = hessian.newtonStep(point.gradient());
    }

    /** Newton steps go on until the gradient's norm is within the tolerance too, if they can. */
    public static Finding examine(Neighbourhood around, double gradientTolerance) {
        Neighbourhood centre = around;
        for (int count = 1; ; count++) {
            Hessian hessian = measure(centre);
            Finding finding = new HessianCheck(centre, hessian, gradientTolerance).examine();
            // A curvature that may come from the slope is measured again, where the Newton steps have removed that.
            if (finding.kind() != Kind.MINIMUM
                    || !hessian.mayOweCurvatureToSlope()
                    || finding.point().equals(centre.point)
                    || count == MOST_HESSIANS) {
                return finding;
            }
            centre = centre.movedTo(finding.point());
        }
    }

    /** In a plain case the noise in f does not matter, and is not measured. */
    private static Hessian measure(Neighbourhood around) {
        Hessian first = new Hessian(around);
        if (new DoubtfulDirections(around, first).isEmpty()) {
            return first;
        }
        Hessian hessian = around.measureNoise() ? new Hessian(around) : first;
        hessian.remeasureWeakCurvatures(around);
        return hessian;
    }

    private Finding examine() {
        if (!around.evaluator.isGradientTrusted()
                && !hessian.contradictedEntries(around.noise()).isEmpty()) {
            around.measureNoise();
            List<Integer> wrong = hessian.contradictedEntries(around.noise());
            if (!wrong.isEmpty()) {
                return finding(Kind.WRONG_GRADIENT, wrong);
            }
        }
        if (around.hasVanished()
                && point.gradientNorm() <= gradientTolerance
                && !growingVariables().isEmpty()) {
            return finding(Kind.ASYMPTOTE, growingVariables());
        }
        // Where f can still visibly fall, the Newton steps come first. Elsewhere they could only drift along a plateau.
        boolean isNear = isLostInNoise(newton.decrease());
        if (!isNear && !takeNewtonSteps(false)) {
            return hasLeft() ? finding(Kind.UNSETTLED, List.of()) : scan(false);
        }
        Finding scanned = scan(true);
        if (!scanned.isMinimum()) {
            return scanned;
        }
        boolean hasSettled = (!isNear || takeNewtonSteps(true)) && !hasFreedVariable() && !areDifferencesTooCoarse();
        return hasSettled ? finding(scanned.kind(), scanned.variables()) : finding(Kind.UNSETTLED, List.of());
    }

    private Finding scan(boolean mayBeMinimum) {
        Finding scanned = new DoubtfulDirections(around, hessian).scan(point);
        point = scanned.point();
        return finding(scanned.isMinimum() && !mayBeMinimum ? Kind.UNSETTLED : scanned.kind(), scanned.variables());
    }

    /** The Hessian knows nothing of a variable that the Newton steps have freed from its bound. */
    private boolean hasFreedVariable() {
        return IntStream.range(0, n)
                .anyMatch(i -> around.isHeld(i) && !around.evaluator.bounds().holds(i, point.x(), point.gradient()));
    }

    /** Those that are about as large as they have ever been, and that the Newton step would move a good way further out. */
    private List<Integer> growingVariables() {
        return IntStream.range(0, n)
                .filter(i -> newton.whole()[i] * Math.signum(point.x()[i]) > ASYMPTOTE_STEP * around.extent(i)
                        && around.size(i) > around.extent(i) / 2)
                .boxed()
                .toList();
    }

    /** Whether f is rounded so coarsely that differences can place no variable. */
    private boolean areDifferencesTooCoarse() {
        return around.evaluator.isGradientByDifferences()
                && IntStream.range(0, n)
                        .allMatch(i -> around.extent(i) > 0
                                && hessian.unit(i) * Math.sqrt(around.visibleChange()) > COARSE * around.extent(i)
                                && around.noise() / hessian.step(i) > gradientTolerance);
    }

    // Newton steps.

    /** Says whether the point has settled. */
    private boolean takeNewtonSteps(boolean isNear) {
        // While each step takes nearly all that is left of f, the least value may yet prove not to be 0.
        boolean needsStep = hessian.mayOweCurvatureToSlope() || (point.f() > 0 && newton.decrease() > point.f() / 2);
        for (int count = 0; count < MOST_NEWTON_STEPS; count++) {
            if (isStepNegligible() && point.gradientNorm() <= gradientTolerance && !needsStep) {
                return true;
            }
            double before = point.f();
            if (!takeNewtonStep(isNear || isLostInNoise(newton.undeterminedDecrease()))) {
                around.measureNoise();
                return isStepNegligible() || isLostInNoise(newton.decrease());
            }
            if (hasLeft()) {
                return false;
            }
            needsStep = count < 2 && point.f() > 0 && point.f() < 1e-3 * before;
        }
        return isStepNegligible();
    }

    private boolean isStepNegligible() {
        return IntStream.range(0, n)
                        .allMatch(i -> Math.abs(newton.determined()[i])
                                <= STEP_TOLERANCE * Math.max(around.size(i), hessian.step(i)))
                && newton.decrease()
                        <= Math.max(VALUE_TOLERANCE * Math.abs(point.f()), around.negligibleChange(hessian.span()))
                && isLostInNoise(newton.undeterminedDecrease());
    }

    private boolean isLostInNoise(double decrease) {
        return decrease <= around.negligibleChange(hessian.span());
    }

    /** Moves if that visibly lowers f, or brings the point nearer to the minimum by the gradient's account. */
    private boolean takeNewtonStep(boolean isDeterminedPartEnough) {
        double[] direction = isDeterminedPartEnough ? newton.determined() : newton.whole();
        double alpha = 1;
        for (int i = 0; i < n; i++) {
            alpha = Math.min(alpha, Math.max(around.size(i), 1e3 * hessian.step(i)) / Math.abs(direction[i]));
        }
        for (int count = 0; count < MOST_BACKTRACKS; count++, alpha /= 4) {
            double[] x = around.evaluator.bounds().project(point.moved(alpha, direction));
            if (Arrays.equals(x, point.x())) {
                return false;
            }
            EvaluatedPoint next = around.evaluator.evaluate(x);
            if (next.isFinite()) {
                NewtonStep after = hessian.newtonStep(next.gradient());
                boolean isNearer = after.decrease() - after.undeterminedDecrease()
                        < 0.9 * (newton.decrease() - newton.undeterminedDecrease());
                if (isNearer && next.f() > point.f() + around.visibleChange()) {
                    around.measureNoise();
                }
                if (next.f() < point.f() + (isNearer ? 1 : -1) * around.visibleChange()) {
                    point = next;
                    newton = after;
                    return true;
                }
            }
            if (alpha * newton.decrease() <= around.visibleChange()) {
                return false;
            }
        }
        return false;
    }

    /** Whether the point is too far from where the Hessian was measured for that to hold. */
    private boolean hasLeft() {
        double[] move = new double[n];
        Arrays.setAll(move, i -> point.x()[i] - around.point.x()[i]);
        return hessian.stepsIn(move) > TRUSTED_STEPS;
    }

    private Finding finding(Kind kind, List<Integer> variables) {
        // In these scales the Hessian's diagonal is even, and a move of length 1 gains about what is left.
        double left = Math.min(newton.decrease(), around.largestValue());
        double change = Math.max(Math.max(left, around.point.f() - point.f()), 1e3 * around.visibleChange());
        double[] scales = new double[n];
        for (int i = 0; i < n; i++) {
            double extent = Math.max(Math.max(around.extent(i), Math.abs(point.x()[i])), hessian.step(i));
            boolean hasCurvature = Math.pow(hessian.step(i) / hessian.unit(i), 2) > around.visibleChange();
            scales[i] = Math.min(hessian.unit(i) * Math.sqrt(change), hasCurvature ? Double.MAX_VALUE : extent);
        }
        return new Finding(kind, point, variables, scales);
    }
}
