package dev.conjugo.internal.core.optimality;

import dev.conjugo.internal.core.bounds.Bounds;
import dev.conjugo.internal.core.optimality.Finding.Kind;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Checks a point of many variables with a few gradients, each after a small random move of all variables. The change in entry i of
 * the gradient shows how large row i of the Hessian is. Variable i has settled if its entry is far smaller than that change: a
 * tiny relative move would cancel it. This is the componentwise backward error, which does not depend on any units.
 */
public final class SampledCheck {
    /** Each variable moves by up to this fraction of its size. */
    private static final double MOVE = 1e-6;
    /** A relative move of this size must be enough to cancel each entry of the gradient. */
    private static final double TOLERANCE = 1e-7;
    /** The terms of a row may cancel by chance, so a variable gets this many moves to show that it has settled. */
    private static final int MOST_SAMPLES = 3;
    /** A variable whose size is no guide moves by at most this fraction of the largest size. */
    private static final double LONGEST_MOVE = 1e-3;
    /** A method that stops while a variable needs a relative move of this size is taken to need better scales. */
    private static final double FAR_OFF = 1e-2;

    private final Neighbourhood around;
    private final EvaluatedPoint point;
    private final int n;
    private final boolean isCrawling;
    private final HessianProducts products;
    /** The move of each variable. */
    private final double[] moves;
    /** The largest change that the moves made in each entry of the gradient. */
    private final double[] changes;

    private final BitSet unsettled = new BitSet();

    private SampledCheck(Neighbourhood around, boolean isCrawling) {
        this.isCrawling = isCrawling;
        this.around = around;
        point = around.point;
        n = point.n();
        products = new HessianProducts(around);
        moves = new double[n];
        changes = new double[n];
    }

    /**
     * @param curvatureSteps how many gradients may go to the search for negative curvature
     * @param isCrawling whether f has all but reached 0, and the method gains next to nothing though x still moves
     */
    public static Finding examine(Neighbourhood around, int curvatureSteps, boolean isCrawling) {
        return new SampledCheck(around, isCrawling).examine(curvatureSteps);
    }

    private Finding examine(int curvatureSteps) {
        double largest = 0;
        double smallest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < n; i++) {
            largest = Math.max(largest, around.size(i));
            smallest = around.size(i) > 0 ? Math.min(smallest, around.size(i)) : smallest;
        }
        double sizeAtZero = largest > 0 ? smallest : 1;
        double move = MOVE;
        if (around.evaluator.isGradientByDifferences() && around.largestValue() > 0) {
            // A gradient from differences is noisy, and shows a change only over a move as long as its own steps.
            move = Math.max(MOVE, Math.cbrt(around.noise() / around.largestValue()));
        }
        double fraction = move;
        Arrays.setAll(moves, i -> fraction * (around.size(i) > 0 ? around.size(i) : sizeAtZero));
        unsettled.set(0, n);
        for (int count = 0; count < MOST_SAMPLES && !unsettled.isEmpty(); count++) {
            int before = unsettled.cardinality();
            if (!products.sampleRows(moves, changes)) {
                return finding(Kind.UNSETTLED, point, List.of());
            }
            clearSettled(TOLERANCE / MOVE, changes);
            if (count > 0 && unsettled.cardinality() > before / 2) {
                break;
            }
        }
        if (!unsettled.isEmpty()) {
            clearThoseWithNothingToGain(LONGEST_MOVE * (largest > 0 ? largest : 1));
        }
        if (!unsettled.isEmpty()) {
            return unsettledFinding();
        }
        Optional<EvaluatedPoint> lower =
                products.negativeCurvature(moves, changes, curvatureSteps).flatMap(this::scan);
        return lower.isPresent() ? finding(Kind.UNSETTLED, lower.get(), List.of()) : checkFlatVariables();
    }

    private void clearSettled(double fraction, double[] change) {
        for (int i = unsettled.nextSetBit(0); i >= 0; i = unsettled.nextSetBit(i + 1)) {
            unsettled.set(i, !(Math.abs(point.gradient()[i]) <= fraction * change[i]));
        }
    }

    /**
     * A variable at a singular minimum, or one that is 0 but for rounding, never passes a relative test. So each that is left
     * moves just far enough to lower f negligibly. If that would cancel its slope, it has nothing more to give.
     */
    private void clearThoseWithNothingToGain(double longestMove) {
        double[] move = new double[n];
        double[] change = new double[n];
        double gain = negligible();
        for (int count = 0; count < MOST_SAMPLES && !unsettled.isEmpty(); count++) {
            Arrays.setAll(
                    move, i -> unsettled.get(i) ? Math.min(gain / Math.abs(point.gradient()[i]), longestMove) : 0);
            int before = unsettled.cardinality();
            if (!products.sampleRows(move, change)) {
                return;
            }
            clearSettled(1, change);
            if (unsettled.cardinality() > before / 2) {
                return;
            }
        }
    }

    private double negligible() {
        // A variable that can gain only a small share of the little that is left is not what holds a crawling method
        // back.
        return Math.max(around.negligibleChange(span()), isCrawling ? 1e-3 * Math.abs(point.f()) : 0);
    }

    private double span() {
        double span = 0;
        for (int i = 0; i < n; i++) {
            span += changes[i] / moves[i] * around.extent(i) * around.extent(i);
        }
        return span;
    }

    private Finding unsettledFinding() {
        if (around.hasVanished()) {
            return finding(Kind.ASYMPTOTE, point, unsettled.stream().boxed().toList());
        }
        // Variables that still slope, but by too little to change f over their whole size, are on a plateau or in tiny
        // units.
        double[] direction = new double[n];
        boolean isLevel = true;
        for (int i = unsettled.nextSetBit(0); i >= 0; i = unsettled.nextSetBit(i + 1)) {
            direction[i] = -Math.copySign(moves[i], point.gradient()[i]);
            isLevel &= Math.abs(point.gradient()[i]) * around.size(i) <= around.visibleChange();
        }
        if (isLevel) {
            around.measureNoise();
            LineScan scan = new LineScan(around, direction);
            Optional<EvaluatedPoint> lower = scan.pointBelow(point.f() - negligible());
            if (lower.isPresent()) {
                return finding(Kind.UNSETTLED, lower.get(), List.of());
            }
            if (scan.risesOnOneSide()) {
                return finding(Kind.PLATEAU, point, unsettled.stream().boxed().toList());
            }
        }
        boolean isFarOff =
                unsettled.stream().anyMatch(i -> Math.abs(point.gradient()[i]) > FAR_OFF / MOVE * changes[i]);
        double[] scales = isFarOff ? products.equilibrate(moves) : Finding.SAME_SCALES;
        return new Finding(Kind.UNSETTLED, point, List.of(), scales);
    }

    private Finding checkFlatVariables() {
        Optional<EvaluatedPoint> inside = lowerPointInside();
        if (inside.isPresent()) {
            return finding(Kind.UNSETTLED, inside.get(), List.of());
        }
        double[] direction = new double[n];
        BitSet flat = new BitSet();
        for (int i = 0; i < n; i++) {
            flat.set(i, changes[i] == 0 && !around.isHeld(i));
            direction[i] = flat.get(i) ? Math.copySign(moves[i], point.x()[i]) : 0;
        }
        if (flat.isEmpty()) {
            return finding(isCrawling ? Kind.FLAT_VALLEY : Kind.MINIMUM, point, List.of());
        }
        Optional<EvaluatedPoint> lower = scan(direction);
        if (lower.isPresent()) {
            return finding(Kind.UNSETTLED, lower.get(), List.of());
        }
        Kind kind = flat.cardinality() == n && !around.hasReachedZero(span()) ? Kind.PLATEAU : Kind.FLAT_VARIABLES;
        return finding(kind, point, flat.stream().boxed().toList());
    }

    /** A gradient of 0 on a bound counts as held, but may be a saddle, as a start of zeros often is. So all held variables move inward. */
    private Optional<EvaluatedPoint> lowerPointInside() {
        Bounds bounds = around.evaluator.bounds();
        if (IntStream.range(0, n).noneMatch(i -> around.isHeld(i) && !bounds.fixes(i))) {
            return Optional.empty();
        }
        double[] inward = new double[n];
        Arrays.setAll(
                inward,
                i -> !around.isHeld(i) ? 0 : point.x()[i] == bounds.lower().get(i) ? moves[i] : -moves[i]);
        return around.evaluator.value(point.moved(1, inward)) > point.f() + 1e3 * around.visibleChange()
                ? Optional.empty()
                : scan(inward);
    }

    private Optional<EvaluatedPoint> scan(double[] direction) {
        around.measureNoise();
        return new LineScan(around, direction).pointBelow(point.f() - negligible());
    }

    private static Finding finding(Kind kind, EvaluatedPoint at, List<Integer> variables) {
        return new Finding(kind, at, variables, Finding.SAME_SCALES);
    }
}
