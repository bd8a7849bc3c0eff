package dev.conjugo.internal.core.optimality;

import dev.conjugo.internal.core.optimality.Finding.Kind;
import dev.conjugo.internal.core.optimality.Hessian.NewtonStep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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

    private static final int MOST_NEWTON_STEPS = 8;
    private static final int MOST_BACKTRACKS = 8;

    private final Neighbourhood around;
    private final double gradientTolerance;
    private final Hessian hessian;
    private final int n;
    private final double span;

    private EvaluatedPoint point;
    private NewtonStep newton;

    private HessianCheck(Neighbourhood around, double gradientTolerance) {
        this.around = around;
        this.gradientTolerance = gradientTolerance;
        hessian = new Hessian(around);
        point = around.point;
        n = point.n();
        newton = hessian.newtonStep(point.gradient());
        span = IntStream.range(0, n)
                .mapToDouble(i -> Math.pow(around.extent(i) / hessian.unit(i), 2))
                .max()
                .orElseThrow();
    }

    /** @param gradientTolerance Newton steps go on until the gradient's norm is within this too, if they can */
    public static Finding examine(Neighbourhood around, double gradientTolerance) {
        HessianCheck check = new HessianCheck(around, gradientTolerance);
        boolean isPlain = check.doubtfulVariables().isEmpty()
                && check.hessian.doubtfulEigenvalues().isEmpty();
        return (!isPlain && around.measureNoise() ? new HessianCheck(around, gradientTolerance) : check).examine();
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
                && !variablesBeyond(ASYMPTOTE_STEP, newton.whole()).isEmpty()) {
            return finding(Kind.ASYMPTOTE, variablesBeyond(ASYMPTOTE_STEP, newton.whole()));
        }
        // Where f can still visibly fall, the Newton step comes first. Elsewhere it could only drift along a plateau.
        boolean isNear = isLostInNoise(newton.decrease());
        Optional<Finding> doubt = isNear ? scanDoubtfulDirections() : Optional.empty();
        if (doubt.isPresent() && !doubt.get().isMinimum()) {
            return doubt.get();
        }
        boolean hasSettled = takeNewtonSteps(isNear);
        if (!isNear && (hasSettled || !hasLeft())) {
            doubt = scanDoubtfulDirections();
            if (doubt.isPresent() && !doubt.get().isMinimum()) {
                return doubt.get();
            }
        }
        // The Hessian knows nothing of a variable that the Newton steps have freed from its bound.
        boolean hasFreed = IntStream.range(0, n)
                .anyMatch(i -> around.isHeld(i) && !around.evaluator.bounds().holds(i, point.x(), point.gradient()));
        if (hasSettled && !hasFreed && !areDifferencesTooCoarse()) {
            return finding(
                    doubt.map(Finding::kind).orElse(Kind.MINIMUM),
                    doubt.map(Finding::variables).orElse(List.of()));
        }
        return finding(Kind.UNSETTLED, List.of());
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
        boolean fellSteeply = point.f() > 0 && newton.decrease() > point.f() / 2;
        for (int count = 0; count < MOST_NEWTON_STEPS; count++) {
            // While each step takes nearly all that is left of f, the least value may yet prove not to be 0.
            if (isStepNegligible() && point.gradientNorm() <= gradientTolerance && !fellSteeply) {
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
            fellSteeply = count < 2 && point.f() > 0 && point.f() < 1e-3 * before;
        }
        return isStepNegligible();
    }

    private boolean isStepNegligible() {
        return IntStream.range(0, n)
                        .allMatch(i -> Math.abs(newton.determined()[i])
                                <= STEP_TOLERANCE * Math.max(around.size(i), hessian.step(i)))
                && newton.decrease() <= Math.max(VALUE_TOLERANCE * Math.abs(point.f()), around.negligibleChange(span))
                && isLostInNoise(newton.undeterminedDecrease());
    }

    private boolean isLostInNoise(double decrease) {
        return decrease <= around.negligibleChange(span);
    }

    private List<Integer> variablesBeyond(double fraction, double[] move) {
        return IntStream.range(0, n)
                .filter(i -> Math.abs(move[i]) > fraction * around.extent(i) && around.size(i) > around.extent(i) / 2)
                .boxed()
                .toList();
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

    // Saddles, plateaus and undetermined variables.

    private List<Integer> doubtfulVariables() {
        return IntStream.range(0, n)
                .filter(i ->
                        around.isHeld(i) ? !risesInward(i) : !hessian.stencil(i).risesOnBothSides(around.noise()))
                .boxed()
                .toList();
    }

    private boolean risesInward(int i) {
        boolean isOnLower =
                around.point.x()[i] == around.evaluator.bounds().lower().get(i);
        return !((isOnLower ? hessian.stencil(i).up() : hessian.stencil(i).down()) <= around.visibleChange());
    }

    /** Empty if f rises in every direction. */
    private Optional<Finding> scanDoubtfulDirections() {
        List<Integer> singular = hessian.doubtfulEigenvalues();
        for (int k : singular) {
            if (movesDown(new LineScan(around, hessian.direction(k)))) {
                return Optional.of(finding(Kind.UNSETTLED, List.of()));
            }
        }
        List<Integer> flat = new ArrayList<>();
        boolean isStillFalling = false;
        for (int i : doubtfulVariables()) {
            double[] axis = new double[n];
            axis[i] = hessian.step(i);
            LineScan scan = new LineScan(around, axis);
            if (movesDown(scan)) {
                return Optional.of(finding(Kind.UNSETTLED, List.of()));
            }
            if (scan.staysLevel()) {
                flat.add(i);
                isStillFalling |= around.point.gradient()[i] != 0 && scan.risesOnOneSide();
            }
        }
        if (!flat.isEmpty()) {
            boolean isPlateau = (isStillFalling || flat.size() == n - fixedCount()) && !around.hasReachedZero(span);
            return Optional.of(finding(isPlateau ? Kind.PLATEAU : Kind.FLAT_VARIABLES, flat));
        }
        List<Integer> together = singular.stream()
                .flatMapToInt(hessian::variablesOf)
                .distinct()
                .sorted()
                .boxed()
                .toList();
        // One variable in which f rises on both sides is determined, even without curvature.
        return together.size() < 2 ? Optional.empty() : Optional.of(finding(Kind.FLAT_DIRECTION, together));
    }

    private long fixedCount() {
        return IntStream.range(0, n).filter(around.evaluator.bounds()::fixes).count();
    }

    private boolean movesDown(LineScan scan) {
        // The scan starts where the Hessian was measured, and so finds again what the Newton steps have gained.
        Optional<EvaluatedPoint> lower = scan.pointBelow(point.f() - around.negligibleChange(span));
        lower.ifPresent(found -> point = found);
        return lower.isPresent();
    }

    private Finding finding(Kind kind, List<Integer> variables) {
        // In these scales the Hessian's diagonal is even, and a move of length 1 changes f by about what is left to
        // gain.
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
