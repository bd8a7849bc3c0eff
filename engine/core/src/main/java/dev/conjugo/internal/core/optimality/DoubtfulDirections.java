package dev.conjugo.internal.core.optimality;

import dev.conjugo.internal.core.bounds.Bounds;
import dev.conjugo.internal.core.difference.Stencil;
import dev.conjugo.internal.core.optimality.Finding.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Looks along each direction in which the Hessian's samples do not show f to rise. That tells a saddle, a plateau and a
 * valley apart.
 */
final class DoubtfulDirections {
    private final Neighbourhood around;
    private final Bounds bounds;
    private final Hessian hessian;
    private final int n;

    DoubtfulDirections(Neighbourhood around, Hessian hessian) {
        this.around = around;
        this.hessian = hessian;
        bounds = around.evaluator.bounds();
        n = around.point.n();
    }

    boolean isEmpty() {
        return variables().isEmpty() && hessian.doubtfulEigenvalues().isEmpty();
    }

    private List<Integer> variables() {
        return IntStream.range(0, n)
                .filter(i -> !bounds.fixes(i) && !rises(i))
                .boxed()
                .toList();
    }

    private boolean rises(int i) {
        Stencil stencil = hessian.stencil(i);
        if (!around.isHeld(i)) {
            return stencil.risesOnBothSides(around.noise());
        }
        double inward = around.inward(i) > 0 ? stencil.up() : stencil.down();
        return !(inward <= around.visibleChange());
    }

    private Optional<EvaluatedPoint> scanInward(double[] direction, double lowEnough) {
        around.measureNoise();
        return new LineScan(around, direction).pointBelow(lowEnough);
    }

    /** A way down for the variables on a bound, which the Hessian leaves out. */
    private Optional<EvaluatedPoint> lowerPointInside(List<Integer> flat, double lowEnough) {
        double[] steps = IntStream.range(0, n).mapToDouble(hessian::step).toArray();
        Optional<EvaluatedPoint> lower =
                new CornerSearch(around, steps).descent().flatMap(direction -> scanInward(direction, lowEnough));
        // A variable that f ignores on its own has a step far too long for that search, so those are also moved
        // together.
        List<Integer> held = flat.stream().filter(around::isHeld).toList();
        if (lower.isPresent() || held.size() < 2) {
            return lower;
        }
        double[] inward = new double[n];
        held.forEach(i -> inward[i] = around.inward(i) * steps[i]);
        return scanInward(inward, lowEnough);
    }

    /**
     * The finding is unsettled if a lower point turns up. Otherwise it is what the point would be, were it stationary.
     *
     * @param point the best one so far, which Newton steps may have moved from where the Hessian was measured
     */
    Finding scan(EvaluatedPoint point) {
        double lowEnough = point.f() - around.negligibleChange(hessian.span());
        List<Integer> singular = hessian.doubtfulEigenvalues();
        for (int k : singular) {
            Optional<EvaluatedPoint> lower = new LineScan(around, hessian.direction(k)).pointBelow(lowEnough);
            if (lower.isPresent()) {
                return Finding.of(Kind.UNSETTLED, lower.get(), List.of());
            }
        }
        List<Integer> flat = new ArrayList<>();
        boolean isStillFalling = false;
        for (int i : variables()) {
            double[] axis = new double[n];
            axis[i] = hessian.step(i);
            LineScan scan = new LineScan(around, axis);
            Optional<EvaluatedPoint> lower = scan.pointBelow(lowEnough);
            if (lower.isPresent()) {
                return Finding.of(Kind.UNSETTLED, lower.get(), List.of());
            }
            if (scan.staysLevel()) {
                flat.add(i);
                isStillFalling |= around.point.gradient()[i] != 0 && scan.risesOnOneSide();
            }
        }
        Optional<EvaluatedPoint> inside = lowerPointInside(flat, lowEnough);
        if (inside.isPresent()) {
            return Finding.of(Kind.UNSETTLED, inside.get(), List.of());
        }
        if (!flat.isEmpty()) {
            boolean isAllFlat = flat.size()
                    == IntStream.range(0, n).filter(i -> !bounds.fixes(i)).count();
            boolean isPlateau = (isStillFalling || (isAllFlat && !flat.stream().allMatch(around::isHeld)))
                    && !around.hasReachedZero(hessian.span());
            return Finding.of(isPlateau ? Kind.PLATEAU : Kind.FLAT_VARIABLES, point, flat);
        }
        List<Integer> together = singular.stream()
                .flatMapToInt(hessian::variablesOf)
                .distinct()
                .sorted()
                .boxed()
                .toList();
        // One variable in which f rises on both sides is determined, even without curvature.
        return together.size() < 2
                ? Finding.of(Kind.MINIMUM, point, List.of())
                : Finding.of(Kind.FLAT_DIRECTION, point, together);
    }
}
